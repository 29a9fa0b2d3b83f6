package page

import (
	"html/template"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/study"
)

// cards are an answer with what only the page adds to it: drawings and links.
type cards struct {
	*answer.Answer
	Kicker   string // the claim, to stand above the headline
	Options  []choice
	Drawings []template.HTML
	Whole    []template.HTML // the elevation and the diagrams; empty for a span alone
	Truss    []template.HTML // empty unless the truss has some weight
	Gauges   []gauge
	Chart    *report.Image // nil if it would be empty
	Notes    []string

	Sheet, CSV, BrazilianCSV, API string // addresses
}

// choice is an alternative with the address that adopts it, if it can be adopted.
type choice struct {
	answer.Alternative
	Address string
	Best    bool // by some objective, so its steel ratio is shown
}

// gauge shows how much of a limit is used.
type gauge struct {
	answer.Check
	Label   string
	Width   float64 // per cent
	Governs bool
}

func newCards(q *request, l i18n.Lang) (*cards, error) {
	found, err := advice.For(q.scenario)
	if err != nil {
		return nil, err
	}
	a := answer.WithAlternatives(found, l)
	r := a.Result
	curves, err := chart(r, l)
	if err != nil {
		return nil, err
	}
	tag := l.Tag()
	return &cards{
		Answer:   a,
		Kicker:   explain.Capital(a.Claim),
		Options:  choices(a, q),
		Drawings: report.Drawings(plots.Sections(r, tag)...),
		Whole:    wholeBeam(r, l),
		Truss:    report.Drawings(plots.Truss(r, tag)),
		Gauges:   gauges(a),
		Chart:    curves,
		Notes:    slices.Concat(q.grid.Notes(tag), a.Cautions),

		Sheet:        q.address("/sheet.html", l, nil),
		CSV:          q.address("/results.csv", l, nil),
		BrazilianCSV: q.address("/results.csv", l, map[string]string{"csv_dialect": "br"}),
		API:          q.address("/api/size", l, nil),
	}, nil
}

// wholeBeam draws a continuous beam from end to end.
func wholeBeam(r *study.Result, l i18n.Lang) []template.HTML {
	if !r.Scenario.Continuous() {
		return nil
	}
	tag := l.Tag()
	return report.Drawings(
		plots.Elevation(r, tag),
		plots.Diagram(r, plots.Moment, tag),
		plots.Diagram(r, plots.Shear, tag),
		plots.Diagram(r, plots.Deflection, tag),
	)
}

func choices(a *answer.Answer, q *request) []choice {
	var all []choice
	for i, alternative := range a.Alternatives.All() {
		c := choice{Alternative: alternative, Best: i < len(a.Alternatives.Best)}
		if len(alternative.Settings) > 0 {
			c.Address = q.address("/", a.Lang, asTyped(alternative.Settings, a.Lang))
		}
		all = append(all, c)
	}
	return all
}

// asTyped gives settings the decimal mark of a language, since they end up in the form.
func asTyped(settings map[string]string, l i18n.Lang) map[string]string {
	typed := map[string]string{}
	for name, text := range settings {
		typed[name] = l.Decimal(text)
	}
	return typed
}

func gauges(a *answer.Answer) []gauge {
	if a.Design == nil {
		return nil
	}
	var all []gauge
	for _, c := range a.Design.Checks {
		used := min(1, c.Source.Utilization())
		all = append(all, gauge{
			Check:   c,
			Label:   explain.Capital(c.Name),
			Width:   math.Round(100 * used),
			Governs: c.Source.Rule() == a.Result.Governs,
		})
	}
	return all
}
