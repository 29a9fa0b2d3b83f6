package results

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/scenarios"
)

// axes are some of the axes of a grid.
type axes []scenarios.Axis

// size is the number of their combinations.
func (a axes) size() int64 {
	n := int64(1)
	for _, axis := range a {
		n *= int64(len(axis.Values))
	}
	return n
}

// take removes and returns the first axis that suits.
func (a *axes) take(suits func(scenarios.Axis) bool) axes {
	i := slices.IndexFunc(*a, suits)
	if i < 0 {
		return nil
	}
	taken := (*a)[i]
	*a = slices.Delete(slices.Clone(*a), i, i+1)
	return axes{taken}
}

// takeNamed removes and returns those of the named parameters that vary.
func (a *axes) takeNamed(names ...string) (taken axes) {
	for _, name := range names {
		p, _ := scenarios.Lookup(name)
		taken = append(taken, a.take(func(axis scenarios.Axis) bool { return axis.Param == p })...)
	}
	return taken
}

// takeFirst removes and returns the first of the named axes that varies or, failing that, the first that suits.
func (a *axes) takeFirst(suits func(scenarios.Axis) bool, names ...string) axes {
	for _, name := range names {
		if taken := a.take(func(axis scenarios.Axis) bool { return axis.Param.Name() == name && suits(axis) }); taken != nil {
			return taken
		}
	}
	return a.take(suits)
}

func anyAxis(scenarios.Axis) bool { return true }

func upTo(values int64) func(scenarios.Axis) bool {
	return func(axis scenarios.Axis) bool { return int64(len(axis.Values)) <= values }
}

// takeLead removes and returns the axis that reads best along a table's rows or
// a chart's x: the load, or else the one with most numbers.
func (a *axes) takeLead() axes {
	most := 0
	for _, axis := range *a {
		most = max(most, weight(axis))
	}
	isLoad := func(axis scenarios.Axis) bool {
		return (axis.Param.Name() == "floors" || axis.Param.Name() == "load") && len(axis.Values) > 2
	}
	if taken := a.take(isLoad); taken != nil {
		return taken
	}
	return a.take(func(axis scenarios.Axis) bool { return weight(axis) == most })
}

func weight(axis scenarios.Axis) int {
	if axis.Param.Numeric() {
		return 100 + len(axis.Values)
	}
	return len(axis.Values)
}

// slice is one value for each of some axes. The offsets of slices that cover
// every axis once add up to the index of one beam, so nothing is ever merged.
type slice struct {
	axes   axes
	values []scenarios.Value
	offset int64
}

// pick returns every combination of the axes or, if they are more than most, that
// many or fewer, spread evenly over each axis from its first value to its last.
func (a axes) pick(most int) []slice {
	counts := make([]int, len(a))
	for i := range counts {
		counts[i] = 1
	}
	for total, grew := 1, true; grew; {
		grew = false
		for i := range a {
			if next := total / counts[i] * (counts[i] + 1); counts[i] < len(a[i].Values) && next <= most {
				counts[i], total, grew = counts[i]+1, next, true
			}
		}
	}
	picked := []slice{{axes: a}}
	for i, axis := range a {
		var grown []slice
		for _, s := range picked {
			for k := range counts[i] {
				j := (len(axis.Values) - 1) / 2
				if counts[i] > 1 {
					j = (2*k*(len(axis.Values)-1) + counts[i] - 1) / (2 * (counts[i] - 1))
				}
				grown = append(grown, slice{a, append(slices.Clip(s.values), axis.Values[j]), s.offset + int64(j)*axis.Stride})
			}
		}
		picked = grown
	}
	return picked
}

// symbolic are the parameters whose name is the symbol that people know.
var symbolic = []string{"bw", "bf", "hf", "fck"}

// labels describe each value for people, as in "Span 5.3 m".
func (s *slice) labels(l i18n.Lang) []string {
	labels := make([]string, len(s.axes))
	for i, axis := range s.axes {
		p := axis.Param
		name, value := p.Label(l.Tag()), cmp.Or(p.Describe(s.values[i], l.Tag()), "–")
		switch {
		case slices.Contains(symbolic, p.Name()):
			labels[i] = p.Name() + " " + value
		case p.Numeric():
			labels[i] = strings.Replace(name+" "+value, "/ ", "/", 1)
		default:
			labels[i] = name + ": " + value
		}
	}
	return labels
}

func (s *slice) label(l i18n.Lang) string { return strings.Join(s.labels(l), " · ") }

// key describes the values for programs, as in "span_m=5.3 bw_cm=30".
func (s *slice) key() string {
	var parts []string
	for i, axis := range s.axes {
		cell := valueCell(axis.Param, s.values[i])
		parts = append(parts, axis.Param.Column()+"="+cmp.Or(cell.Number.String(), cell.Raw, axis.Param.Text(s.values[i]), "none"))
	}
	return strings.Join(parts, " ")
}

// stem describes the values in a file name, as in "_span-5p3_fck-35".
func (s *slice) stem() string {
	var b strings.Builder
	for i, axis := range s.axes {
		text := strings.ReplaceAll(cmp.Or(axis.Param.Text(s.values[i]), "none"), ".", "p")
		b.WriteString("_" + axis.Param.Name() + "-" + strings.Join(spelling.Split(text), "-"))
	}
	return b.String()
}

func (a axes) names() string {
	names := make([]string, len(a))
	for i, axis := range a {
		names[i] = axis.Param.Name()
	}
	return strings.Join(names, " × ")
}

func axisLabel(p *scenarios.Param, l i18n.Lang) string { return withUnit(p.Label(l.Tag()), p.Unit()) }

// titled joins a title and the values that it holds for.
func titled(title, values string) string {
	if values == "" {
		return title
	}
	return title + " — " + values
}
