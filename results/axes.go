package results

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// axes are some of the axes of a grid. A view takes from them one role at a time:
// its rows, its columns and so on. A take that finds nothing returns nil.
type axes []scenarios.Axis

// size is the number of their combinations.
func (a axes) size() int64 {
	n := int64(1)
	for _, axis := range a {
		n *= int64(len(axis.Values))
	}
	return n
}

func (a axes) names(l i18n.Lang) string {
	names := make([]string, len(a))
	for i, axis := range a {
		names[i] = axis.Param.Words(l.Tag())
	}
	return strings.Join(names, " × ")
}

// take removes and returns the first axis that suits.
func (a *axes) take(suits func(scenarios.Axis) bool) axes {
	i := slices.IndexFunc(*a, suits)
	if i < 0 {
		return nil
	}
	taken := (*a)[i]
	*a = slices.Delete(slices.Clone(*a), i, i+1) // a copy, since other axes may share the storage
	return axes{taken}
}

// takeNamed removes and returns those of the named parameters that vary.
func (a *axes) takeNamed(names ...string) (taken axes) {
	for _, name := range names {
		p, _ := scenarios.Lookup(name)
		named := func(axis scenarios.Axis) bool { return axis.Param == p }
		taken = append(taken, a.take(named)...)
	}
	return taken
}

// takeFirst removes and returns an axis that suits: the first of the preferred names, or else any.
func (a *axes) takeFirst(suits func(scenarios.Axis) bool, preferred ...string) axes {
	for _, name := range preferred {
		wanted := func(axis scenarios.Axis) bool { return axis.Param.Name() == name && suits(axis) }
		if taken := a.take(wanted); taken != nil {
			return taken
		}
	}
	return a.take(suits)
}

func anyAxis(scenarios.Axis) bool { return true }

// upTo suits an axis with no more than so many values.
func upTo(values int64) func(scenarios.Axis) bool {
	return func(axis scenarios.Axis) bool { return int64(len(axis.Values)) <= values }
}

// takeLead removes and returns the axis that reads best along a table's rows or
// a chart's x: the load, or else the one with most numbers.
func (a *axes) takeLead() axes {
	if taken := a.take(isLoadCurve); taken != nil {
		return taken
	}
	best := 0
	for _, axis := range *a {
		best = max(best, leadScore(axis))
	}
	return a.take(func(axis scenarios.Axis) bool { return leadScore(axis) == best })
}

// isLoadCurve suits the load, if it has enough values to make a curve.
func isLoadCurve(axis scenarios.Axis) bool {
	name := axis.Param.Name()
	return (name == "floors" || name == "load") && len(axis.Values) > 2
}

// leadScore favours numbers over names, and then the longer axis.
func leadScore(axis scenarios.Axis) int {
	const numericBonus = 100
	if axis.Param.Numeric() {
		return numericBonus + len(axis.Values)
	}
	return len(axis.Values)
}

// pick returns every combination of the axes or, if they are more than most, that
// many or fewer, with the values that Axis.Thin keeps of each axis.
// No axes give one slice, which fixes nothing.
func (a axes) pick(most int) []slice {
	counts := a.share(most)
	picked := []slice{{}}
	for i, axis := range a {
		var kept []slice
		for _, index := range axis.Thin(counts[i]) {
			value := []scenarios.Value{axis.Values[index]}
			kept = append(kept, slice{axes: axes{axis}, values: value, offset: int64(index) * axis.Stride})
		}
		picked = cross(picked, kept)
	}
	return picked
}

// middle is the slice at the one value that stands for each axis: midspan, the default, or one near the middle.
func (a axes) middle() slice { return a.pick(1)[0] }

// share says how many values of each axis to show. The axes gain one each in
// turn, for as long as their combinations stay within most.
func (a axes) share(most int) []int {
	counts := slices.Repeat([]int{1}, len(a))
	combinations := 1
	for grew := true; grew; {
		grew = false
		for i, axis := range a {
			withOneMore := combinations / counts[i] * (counts[i] + 1)
			if counts[i] < len(axis.Values) && withOneMore <= most {
				counts[i]++
				combinations = withOneMore
				grew = true
			}
		}
	}
	return counts
}
