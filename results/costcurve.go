package results

import (
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// CostCurve is what one beam costs at each height. X is the height in cm, and Y the cost in R$ of the
// bars taken there, if any pass. The Series has no Label, and no Points if no height passes.
// Its Cheapest is chosen with the lightest layouts, so with SpareSteel another point may lie a little lower.
type CostCurve struct {
	Series
	Proviso bool // some height passes only provided that a warning is put right
}

// How far a cost curve goes past its cheapest height: the greater of the two.
const (
	sharePastCheapest = 0.25 // of that height
	stepsPastCheapest = 3
)

// NewCostCurve prices a beam at every step from its least height to somewhat past its cheapest, within MaxHeight.
// It sets aside the scenario's own height, given reinforcement and objective.
func NewCostCurve(scenario *scenarios.Scenario) (CostCurve, error) {
	if err := scenario.Validate(); err != nil {
		return CostCurve{}, err
	}
	s := scenario.LeftToDesign()

	s.Objective = scenarios.LeastCost
	cheapest, err := study.Size(&s)
	if err != nil || cheapest.Status != study.OK {
		return CostCurve{}, err
	}
	s.Objective = scenarios.LeastHeight
	least, err := study.Size(&s)
	if err != nil {
		return CostCurve{}, err
	}

	past := max(sharePastCheapest*cheapest.Height, stepsPastCheapest*s.Step)
	last := min(cheapest.Height+past, s.MaxHeight)
	curve, err := priceHeights(s, least.Height, last)
	if err != nil {
		return CostCurve{}, err
	}
	curve.Least = new(curve.Points[0]) // under Strict, that is above a least height that has a proviso
	curve.Cheapest = new(costPoint(&cheapest))
	return curve, nil
}

// priceHeights checks each step between two heights. The curve starts and ends at one that passes.
func priceHeights(s scenarios.Scenario, first, last float64) (curve CostCurve, err error) {
	end := 0 // of the points, after the last that passes
	for step := 0.0; ; step++ {
		s.Height = exact(first + step*s.Step).Value
		if s.Height > exact(last).Value {
			break
		}
		r, err := study.Size(&s)
		if err != nil {
			return CostCurve{}, err
		}

		switch {
		case r.Status == study.OK:
			curve.Points = append(curve.Points, costPoint(&r))
			curve.Proviso = curve.Proviso || r.HasProviso()
			end = len(curve.Points)
		case end > 0:
			curve.Points = append(curve.Points, Point{X: s.Height})
		}
	}
	curve.Points = curve.Points[:end]
	return curve, nil
}

func costPoint(r *study.Result) Point {
	return Point{X: r.Height, Y: round(r.Quantities.Cost, 2)}
}
