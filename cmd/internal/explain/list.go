package explain

import (
	"cmp"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// List says how the list of a grid was read, in full. It is nil if there is none.
func List(g *scenarios.Grid, l i18n.Lang) []Fact {
	r := g.Reading(l.Tag())
	if r == nil {
		return nil
	}
	return append(reading(r, l), firstBeam(r, l))
}

// ListInBrief is List for a terminal: only the first rows that were left out, and
// not the carried columns, which a note has named.
func ListInBrief(g *scenarios.Grid, l i18n.Lang) []Fact {
	r := g.Reading(l.Tag())
	if r == nil {
		return nil
	}
	return append(ReadingInBrief(r, l), firstBeam(r, l))
}

// ReadingInBrief is ListInBrief without the first beam, for a list of any kind. It shortens r.
func ReadingInBrief(r *scenarios.Reading, l i18n.Lang) []Fact {
	const mostRows = 5
	r.Carried = nil
	r.LeftOut = r.LeftOut[:min(len(r.LeftOut), mostRows)]
	return reading(r, l)
}

func reading(r *scenarios.Reading, l i18n.Lang) []Fact {
	leftOut := strings.Join(r.LeftOut, "; ")
	if more := r.Omitted - int64(len(r.LeftOut)); more > 0 {
		leftOut += l.T("; and %s more", "; e mais %s", l.Count(more))
	}
	return Filled(
		Fact{Label: l.T("Read", "Colunas lidas"), Text: strings.Join(r.Columns, "; ")},
		Fact{Label: l.T("Not read", "Não lidas"), Text: strings.Join(r.Carried, "; ")},
		Fact{Label: l.T("Defaults", "Padrões"), Text: strings.Join(r.Defaults, "; ")},
		Fact{Label: l.T("Left out", "Fora do cálculo"), Text: leftOut},
	)
}

func firstBeam(r *scenarios.Reading, l i18n.Lang) Fact {
	name := cmp.Or(r.FirstName, l.T("line %d", "linha %d", r.FirstLine))
	height := l.T("height to be found", "altura a determinar")
	if r.First.Height > 0 {
		height = l.T("height %v cm", "altura de %v cm", r.First.Height)
	}
	shape := l.List([]string{Beam(&study.Result{Scenario: r.First}, nil, l), height})
	text := l.T("%s: %s. Load: %s", "%s: %s. Carga: %s", name, shape, Load(&r.First, r.First.Height, l))
	return Fact{Label: l.T("First beam", "Primeira viga"), Text: text}
}
