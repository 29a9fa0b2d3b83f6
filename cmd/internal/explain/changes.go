package explain

import (
	"math"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// AlsoChanges says what an option changes in the chosen beam besides what its label names.
func AlsoChanges(o *advice.Option, chosen *study.Result, l i18n.Lang) (changes []string) {
	from, to := &chosen.Scenario, &o.Scenario
	if to.Span != from.Span || to.ClearSpan != from.ClearSpan {
		changes = append(changes, movedColumns(advice.ColumnPlaces(chosen), advice.ColumnPlaces(&o.Result), l))
	}
	if !slices.Equal(to.MoreLoads, from.MoreLoads) {
		changes = append(changes, l.T("the further loads move with the span", "as outras cargas acompanham o vão"))
	}
	if from.Hf > 0 && to.Hf == 0 {
		changes = append(changes, l.T("the slab is no longer a flange", "a laje deixa de ser mesa"))
	}
	if to.MaxHeight != from.MaxHeight && o.Name != "max_height" {
		changes = append(changes, l.T("the greatest depth becomes %v cm", "a altura máxima passa a %v cm",
			math.Round(to.MaxHeight)))
	}
	if to.MinHeight != from.MinHeight {
		changes = append(changes, l.T("the least depth tried becomes %v cm", "a altura mínima passa a %v cm", to.MinHeight))
	}
	return slices.DeleteFunc(changes, func(text string) bool { return text == "" })
}

// movedColumns says where the columns stand on a shorter span. It is empty if none moves.
func movedColumns(before, after []float64, l i18n.Lang) string {
	var from, to []string
	for i := range before {
		if math.Abs(after[i]-before[i]) >= beam.CM/2 {
			from = append(from, l.F("%.2f", before[i]/beam.M))
			to = append(to, l.F("%.2f", after[i]/beam.M))
		}
	}
	and := l.T(" and ", " e ")
	switch len(to) {
	case 0:
		return ""
	case 1:
		return l.T("the column moves from %s to %s m from the left support",
			"o pilar passa de %s para %s m do apoio esquerdo", from[0], to[0])
	default:
		return l.T("the columns move to %s m from the left support",
			"os pilares passam a %s m do apoio esquerdo", strings.Join(to, and))
	}
}
