package page

import (
	"html/template"
	"maps"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/report"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// cards are an answer with what only the page adds to it: drawings and links.
type cards struct {
	*answer.Answer
	Kicker string // the claim, to stand above the headline
	Glance string // the verdict in a word or two
	Chosen *link  // back from a chosen height; nil if the height was found

	NeedsRemedy bool
	Options     choices // the remedies if it needs one, or else the alternatives

	Storey   []template.HTML
	Drawings []template.HTML
	Whole    []template.HTML // the elevation and the diagrams; empty if one section tells it all
	Truss    []template.HTML // empty unless the truss has some weight
	Gauges   []gauge
	Costs    *chart // nil if it would be empty
	Floors   *chart // likewise
	Notes    []string

	Downloads downloads
}

type choices []choice

// choice is an alternative with the address that adopts it, if it can be adopted.
type choice struct {
	answer.Alternative
	Address string
	Best    bool // by some objective, so its steel ratio is shown
}

// Adoptable reports whether any of them can be adopted.
func (all choices) Adoptable() bool {
	return slices.ContainsFunc(all, func(c choice) bool { return c.Address != "" })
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
	costs, err := costChart(r, q, l)
	if err != nil {
		return nil, err
	}
	tag := l.Tag()
	c := &cards{
		Answer:      a,
		Kicker:      i18n.Capital(a.Claim),
		Glance:      glance(a),
		NeedsRemedy: advice.NeedsRemedy(r),
		Options:     newChoices(a, q),
		Storey:      report.Drawings(plots.Storey(r, tag)),
		Gauges:      gauges(a),
		Costs:       costs,
		Floors:      floorsChart(r, l),
		Notes:       slices.Concat(q.grid.Notes(tag), a.Cautions),
		Downloads:   newDownloads(q, l),
	}
	if a.Design != nil { // a hopeless section has no bars to draw
		c.Drawings = report.Drawings(plots.Sections(r, tag)...)
		c.Whole = wholeBeam(a)
		c.Truss = report.Drawings(plots.Truss(r, tag))
	}
	if r.Scenario.Height > 0 {
		c.Kicker = l.T("The depth that you chose", "A altura que você escolheu")
		c.Chosen = wayBack(q, l)
	}
	return c, nil
}

// wayBack lets go of a chosen height.
func wayBack(q *request, l i18n.Lang) *link {
	text := l.T("Back to the least depth", "Voltar à menor altura")
	if q.settings.Base().Objective != scenarios.LeastHeight {
		text = l.T("Back to the calculated depth", "Voltar à altura calculada")
	}
	return &link{Text: text, Address: q.address(l, map[string]string{"height": ""})}
}

// glance is empty where the headline says it all.
func glance(a *answer.Answer) string {
	r := a.Result
	l := a.Lang
	switch {
	case r.Height == 0:
		return ""
	case r.Status != study.OK:
		return l.T("Not adequate", "Não atende")
	case a.Tone == answer.Bad:
		return l.T("Does not fit", "Não cabe")
	case r.HasProviso():
		return l.T("With a proviso", "Com ressalvas")
	case a.Tone == answer.Wary:
		return l.T("See the remarks", "Veja as observações")
	case r.Scenario.AsksHeadroom():
		return l.T("Fits", "Cabe")
	default:
		return l.T("Adequate", "Atende")
	}
}

// wholeBeam draws from end to end a beam that has several sections.
func wholeBeam(a *answer.Answer) []template.HTML {
	if len(a.Whole.Sections) == 1 {
		return nil
	}
	return report.Lengthwise(a)
}

func newChoices(a *answer.Answer, q *request) choices {
	listed := a.Alternatives.All()
	best := len(a.Alternatives.Best)
	if advice.NeedsRemedy(a.Result) {
		listed = a.Alternatives.Remedies
		best = 0
	}
	var all choices
	for i, alternative := range listed {
		c := choice{Alternative: alternative, Best: i < best}
		if len(alternative.Settings) > 0 {
			c.Address = q.address(a.Lang, adopting(&alternative, a.Result))
		}
		all = append(all, c)
	}
	return all
}

// adopting is the change that adopts an alternative. One that a lower max_height holds to the headroom is
// adopted by its depth: nobody asked for that limit, and it would outlast the headroom that gave it.
func adopting(alternative *answer.Alternative, chosen *study.Result) map[string]string {
	limit, limits := number.Scan(alternative.Settings["max_height"])
	if !limits || limit.Value >= chosen.Scenario.MaxHeight {
		return alternative.Settings
	}
	changes := maps.Clone(alternative.Settings)
	delete(changes, "max_height")
	delete(changes, "objective")
	changes["height"] = number.Exact(alternative.Height)
	return changes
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
			Label:   i18n.Capital(c.Name),
			Width:   math.Round(100 * used),
			Governs: c.Source.Rule() == a.Result.Governs,
		})
	}
	return all
}
