package results

import (
	"cmp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/scenarios"
)

// slice is one value for each of some axes. The offsets of slices that cover
// every axis once add up to the index of one beam, so nothing is ever merged.
type slice struct {
	axes   axes
	values []scenarios.Value
	offset int64
}

// join is the slice that has the values of both.
func (s slice) join(other slice) slice {
	return slice{
		axes:   slices.Concat(s.axes, other.axes),
		values: slices.Concat(s.values, other.values),
		offset: s.offset + other.offset,
	}
}

// cross joins each of the first with each of the second, which vary fastest.
func cross(first, second []slice) (joined []slice) {
	for _, a := range first {
		for _, b := range second {
			joined = append(joined, a.join(b))
		}
	}
	return joined
}

// symbolic are the parameters whose name is the symbol that people know.
var symbolic = []string{"bw", "bf", "hf", "fck"}

// labels describe each value for people, as in "Span 5.3 m".
func (s *slice) labels(l i18n.Lang) []string {
	labels := make([]string, len(s.axes))
	for i, axis := range s.axes {
		p := axis.Param
		name := p.Label(l.Tag())
		value := cmp.Or(p.Describe(s.values[i], l.Tag()), l.T("none", "nenhum"))
		switch {
		case slices.Contains(symbolic, p.Name()):
			labels[i] = p.Name() + " " + value
		case p.Numeric():
			labels[i] = strings.Replace(name+" "+value, "/ ", "/", 1) // as in "span/250"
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
		parts = append(parts, axis.Param.Column()+"="+valueKey(axis.Param, s.values[i]))
	}
	return strings.Join(parts, " ")
}

// stem describes the values in a file name, as in "_span-5p3_fck-35".
func (s *slice) stem() string {
	var b strings.Builder
	for i, axis := range s.axes {
		value := cmp.Or(axis.Param.Text(s.values[i]), noKey)
		words := spelling.Split(strings.ReplaceAll(value, ".", "p"))
		b.WriteString("_" + axis.Param.Name() + "-" + strings.Join(words, "-"))
	}
	return b.String()
}

// axisLabel names a parameter for people, with its unit.
func axisLabel(p *scenarios.Param, l i18n.Lang) string {
	return withUnit(p.Label(l.Tag()), p.Unit())
}

// valueLabel shows a value that stands under its axisLabel.
func valueLabel(p *scenarios.Param, v scenarios.Value, l i18n.Lang) string {
	return cmp.Or(p.Show(v, l.Tag()), l.T("none", "nenhum"))
}

// valueKey writes a value for programs. It spells auto and none out.
func valueKey(p *scenarios.Param, v scenarios.Value) string {
	return cmp.Or(paramCell(p, v).Number.String(), p.Text(v), noKey)
}

// valueCell holds a value that stands under its paramHeading.
func valueCell(p *scenarios.Param, v scenarios.Value, l i18n.Lang) Cell {
	cell := paramCell(p, v)
	cell.Text = valueLabel(p, v, l)
	if !v.Given() {
		cell.Raw = valueKey(p, v)
	}
	return cell
}

// paramHeading names a column that holds the values of a parameter.
func paramHeading(p *scenarios.Param, l i18n.Lang) Heading {
	if p.Numeric() {
		return numberHeading(p.Column(), axisLabel(p, l))
	}
	return textHeading(p.Column(), axisLabel(p, l))
}

// titled joins a title and the values that it holds for.
func titled(title, values string) string {
	if values == "" {
		return title
	}
	return title + " — " + values
}
