package page

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

const (
	mostDots = 26   // about, so that a pointer can tell them apart
	thousand = 1000 // R$, the unit of the axis
)

// costChart draws the cost against the depth, with a link that adopts each depth. It is nil if no depth passes.
func costChart(r *study.Result, q *request, l i18n.Lang) (*chart, error) {
	curve, err := results.NewCostCurve(&r.Scenario)
	if err != nil || len(curve.Points) == 0 {
		return nil, err
	}
	c := &chart{
		Title:  l.T("Cost against depth", "Custo em função da altura"),
		XLabel: l.T("Depth (cm)", "Altura (cm)"),
		YLabel: l.T("Cost (R$ thousand)", "Custo (R$ mil)"),
		Note:   l.T("Choose a depth to adopt it.", "Escolha uma altura para adotá-la."),
		Legend: marks(&curve, l),
	}
	undercuts := func(p results.Point) bool { return p.Y.Valid && p.Y.Value < curve.Cheapest.Y.Value }
	if slices.ContainsFunc(curve.Points, undercuts) {
		c.Note += l.T(" The cheapest is chosen with the lightest bars; the costs are of the bars taken.",
			" A mais econômica é escolhida com a armadura mais leve; os custos são os das barras adotadas.")
	}
	if curve.Proviso {
		c.Note += l.T(" Some are adequate only with a proviso.", " Algumas só atendem com ressalvas.")
	}

	points := inThousands(curve.Points)
	across, up := extents(points)
	available, limited := r.Scenario.AvailableDepth()
	if limited && available <= 2*across.High { // further off, it would only squeeze the curve
		across.Add(available)
	}
	c.frame(across, up, l)
	c.addLine("own", points)
	if limited {
		c.addLimit(available, l)
	}
	for _, p := range thinned(&curve, r.Height) {
		c.Dots = append(c.Dots, dot{
			X:       c.pixelX(p.X),
			Y:       c.pixelY(p.Y.Value / thousand),
			Class:   dotClass(p.X, &curve),
			Current: p.X == r.Height,
			Label:   l.F("%v", p.X),
			Text:    priced(p, l),
			Address: q.address(l, map[string]string{"height": heightSetting(p.X, &curve, &r.Scenario)}),
		})
	}
	c.spreadStrips()
	return c, nil
}

// marks are the keys to the least and the cheapest depth.
func marks(curve *results.CostCurve, l i18n.Lang) []key {
	cheapest := priced(*curve.Cheapest, l)
	if curve.Least.X == curve.Cheapest.X {
		return []key{{Class: "cheapest", Text: l.T("least and cheapest: %s", "menor e mais econômica: %s", cheapest)}}
	}
	return []key{
		{Class: "least", Text: l.T("least: %s", "menor: %s", priced(*curve.Least, l))},
		{Class: "cheapest", Text: l.T("cheapest: %s", "mais econômica: %s", cheapest)},
	}
}

func priced(p results.Point, l i18n.Lang) string {
	return l.F("%v cm, %s", p.X, explain.Money(p.Y.Value, l))
}

func inThousands(points []results.Point) []results.Point {
	scaled := slices.Clone(points)
	for i := range scaled {
		scaled[i].Y.Value /= thousand
	}
	return scaled
}

func (c *chart) addLimit(available float64, l i18n.Lang) {
	c.Legend = append(c.Legend, key{Class: "limit", Text: l.T("available: %v cm", "disponível: %v cm", available)})
	if available <= c.x.High {
		x := c.pixelX(available)
		c.Limit = &limit{X: x, Width: math.Round(chartRight - x)}
	}
}

// thinned are the points that get a dot: evenly chosen, with the marked ones and that of the beam itself.
func thinned(curve *results.CostCurve, own float64) []results.Point {
	stride := 1 + (len(curve.Points)-1)/mostDots
	var kept []results.Point
	for i, p := range curve.Points {
		if p.Y.Valid && (i%stride == 0 || p.X == curve.Cheapest.X || p.X == own) {
			kept = append(kept, p)
		}
	}
	return kept
}

func dotClass(height float64, curve *results.CostCurve) string {
	switch height {
	case curve.Cheapest.X:
		return "cheapest"
	case curve.Least.X:
		return "least"
	default:
		return ""
	}
}

// heightSetting adopts a height. It is empty for the one that the search finds anyway.
func heightSetting(height float64, curve *results.CostCurve, s *scenarios.Scenario) string {
	foundAsLeast := s.Objective == scenarios.LeastHeight && height == curve.Least.X && !s.Strict
	foundAsCheapest := s.Objective == scenarios.LeastCost && height == curve.Cheapest.X
	if foundAsLeast || foundAsCheapest {
		return ""
	}
	return number.Format(height)
}

// spreadStrips gives each dot the part of the chart that is nearer to it than to another, within a finger's reach.
func (c *chart) spreadStrips() {
	const reach = 24 // px
	for i := range c.Dots {
		d := &c.Dots[i]
		left := d.X - reach
		right := d.X + reach
		if i > 0 {
			left = max(left, (c.Dots[i-1].X+d.X)/2)
		}
		if i+1 < len(c.Dots) {
			right = min(right, (d.X+c.Dots[i+1].X)/2)
		}
		d.StripX = math.Round(left)
		d.StripWidth = math.Round(right) - d.StripX
	}
}
