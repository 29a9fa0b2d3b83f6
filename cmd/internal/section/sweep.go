package section

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
)

// sweep is a section at failure, for one neutral axis after another.
type sweep struct {
	*subject
	states []beam.State

	// The linearised As runs from the origin through these: the end of domain 2a, and the limit of x/d.
	knee, limit beam.State
}

// newSweep steps x/d from 0.02 to 0.90, and adds the ends of the domains and the ductility limit.
func newSweep(s *subject) *sweep {
	const (
		stepsInD = 50
		lastStep = 45
	)
	m, c := &s.materials, &s.section
	end2a, end2b, end3 := m.DomainLimits()
	ratios := []float64{end2a, end2b, end3, m.MaxXOverD}
	for step := 1.0; step <= lastStep; step++ {
		ratios = append(ratios, step/stepsInD)
	}
	slices.Sort(ratios)
	ratios = slices.CompactFunc(ratios, func(p, q float64) bool { return math.Abs(p-q) < 1e-9 })

	var states []beam.State
	for _, ratio := range ratios {
		states = append(states, m.State(c, ratio*c.D))
	}
	return &sweep{
		subject: s,
		states:  states,
		knee:    m.State(c, end2a*c.D),
		limit:   m.State(c, m.MaxXOverD*c.D),
	}
}

// Table is the x–Md–As table, or nil if that was not the question.
func (a *Answer) Table(l i18n.Lang) *results.Table {
	if a.sweep == nil {
		return nil
	}
	return a.sweep.table(l)
}

// table has the columns that row fills.
func (s *sweep) table(l i18n.Lang) *results.Table {
	heading := func(key, label, unit string) results.Heading {
		return results.Heading{Key: key, Labels: []string{label, unit}}
	}
	t := &results.Table{
		Stub: 1,
		Columns: []results.Heading{
			heading("x_cm", "x", "cm"),
			heading("x_over_d", "x/d", ""),
			heading("domain", l.T("dom.", "dom."), ""),
			heading("eps_c_permil", "εc", "‰"),
			heading("eps_s_permil", "εs", "‰"),
			heading("md_knm", "Md", "kN·m"),
			heading("as_cm2", "As", "cm²"),
			heading("kmd", "KMD", ""),
			heading("kz", "KZ", ""),
			heading("ks", "KS", ""),
			heading("as_linear_cm2", "As lin.", "cm²"),
			heading("as_linear_error_pct", l.T("error", "erro"), "%"),
		},
		Notes: []string{
			"KMD = Md/(bw d² fcd);  KZ = z/d;  KS = As fyd/(bw d fcd)",
			l.T("Rows past x/d = %v are not ductile and must not be used for design.",
				"As linhas além de x/d = %v não são dúcteis e não servem para projeto.",
				s.materials.MaxXOverD),
		},
	}
	for _, state := range s.states {
		t.Rows = append(t.Rows, s.row(state, l))
	}
	return t
}

func (s *sweep) row(state beam.State, l i18n.Lang) []results.Cell {
	// A file keeps two more decimals than people see.
	cell := func(value float64, decimals int) results.Cell {
		return results.Cell{
			Number: results.Number{Value: number.Round(value, decimals+2), Valid: true},
			Text:   l.F("%.*f", decimals, value),
		}
	}

	m, c := &s.materials, &s.section
	force := s.Bw * c.D * m.Fcd
	kmd := state.Md / (force * c.D)
	kz := state.Z / c.D
	ks := state.As * m.Steel.Fyd / force

	var linearAs, linearError results.Cell // empty past the ductility limit
	if linear, within := m.LinearAs(c, state.Md); within {
		linearAs = cell(linear, 2)
		linearError = cell(100*(linear/state.As-1), 1)
	}
	return []results.Cell{
		cell(state.X, 2),
		cell(state.X/c.D, 3),
		{Raw: string(state.Domain), Text: string(state.Domain)},
		cell(1000*state.EpsC, 2),
		cell(1000*state.EpsS, 2),
		cell(state.Md/beam.KNm, 1),
		cell(state.As, 2),
		cell(kmd, 3),
		cell(kz, 3),
		cell(ks, 3),
		linearAs,
		linearError,
	}
}

// json is the table as an object for each row.
func (s *sweep) json() (rows []*orderedjson.Object) {
	t := s.table(i18n.EN)
	for _, cells := range t.Rows {
		row := new(orderedjson.Object)
		for i, cell := range cells {
			if cell.Raw != "" {
				row.Add(t.Columns[i].Key, cell.Raw)
			} else {
				row.Add(t.Columns[i].Key, cell.Number)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

// Chart draws As against Md for the table, a curve for each domain. Only an
// answer that has a Table has a chart.
func (a *Answer) Chart(l i18n.Lang) *results.Chart {
	s := a.sweep
	origin := beam.State{}
	linearised := results.Series{
		Label:  l.T("linearised", "linearizada"),
		Points: []results.Point{statePoint(origin), statePoint(s.knee), statePoint(s.limit)},
	}
	series := append(s.domainCurves(l), linearised)
	return &results.Chart{
		Title:  l.F("bw %v cm · d %v cm · fck %v MPa", s.Bw, s.section.D, s.Fck/beam.MPa),
		YLabel: "As (cm²)",
		Panels: []results.Panel{{XLabel: "Md (kN·m)", Series: series}},
		Notes:  []string{glossary.Edition(s.Rules.String(), l)},
	}
}

// domainCurves stops early in domain 4, where the area grows without bound.
func (s *sweep) domainCurves(l i18n.Lang) (curves []results.Series) {
	const intoDomain4 = 0.07 // of x/d
	_, _, end3 := s.materials.DomainLimits()
	lastX := (end3 + intoDomain4) * s.section.D

	for i, state := range s.states {
		if state.X > lastX {
			break
		}
		previous := s.states[max(0, i-1)]
		if i == 0 || state.Domain != previous.Domain { // a curve starts where the one before it ends
			curves = append(curves, results.Series{
				Label:  l.T("domain %s", "domínio %s", state.Domain),
				Points: []results.Point{statePoint(previous)},
			})
		}
		current := &curves[len(curves)-1]
		current.Points = append(current.Points, statePoint(state))
	}
	return curves
}

func statePoint(state beam.State) results.Point {
	return results.Point{X: state.Md / beam.KNm, Y: results.Number{Value: state.As, Valid: true}}
}
