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
	"github.com/transferbeam/transferbeam/study"
)

// sweep is a section at failure, for one neutral axis after another.
type sweep struct {
	*subject
	states []beam.State
}

func table(in *Input, a *Answer) {
	s := in.bending()
	md, given := in.optional("md")
	if in.limitDuctility(s); in.errs != nil {
		return
	}
	c := &s.section
	end2a, end2b, end3 := s.m.DomainLimits()
	ratios := []float64{end2a, end2b, end3, s.m.MaxXOverD}
	for step := 1.0; step <= 45; step++ {
		ratios = append(ratios, step/50)
	}
	slices.Sort(ratios)
	a.sweep = &sweep{subject: s}
	for _, ratio := range slices.CompactFunc(ratios, func(p, q float64) bool { return math.Abs(p-q) < 1e-9 }) {
		a.sweep.states = append(a.sweep.states, s.m.State(c, ratio*c.D))
	}

	minimum, knee, limit := s.m.Minimum(&c.Shape), s.m.State(c, end2a*c.D), s.m.State(c, s.m.MaxXOverD*c.D)
	least, _ := s.m.LinearAs(c, minimum.Md)
	a.describe(s)
	a.add("md_min", labelMdMin, minimum.Md, number.KNm)
	a.add("as_min", i18n.New("Minimum As, linearised", "As mínima, linearizada"), max(least, minimum.As), number.CM2)
	a.add("md_2a2b", i18n.New("Md between 2a and 2b", "Md entre 2a e 2b"), knee.Md, number.KNm)
	a.add("as_2a2b", i18n.New("As between 2a and 2b", "As entre 2a e 2b"), knee.As, number.CM2)
	a.add("md_limit", i18n.New("Md at the x/d limit", "Md no limite de x/d"), limit.Md, number.KNm)
	a.add("as_limit", i18n.New("As at the x/d limit", "As no limite de x/d"), limit.As, number.CM2)
	linear, within := s.m.LinearAs(c, md)
	designed, _ := s.m.Flexure(c, md)
	a.maybe(given, "md", labelMd, md, number.KNm)
	a.maybe(given && within, "as_linear", i18n.New("As, linearised", "As linearizada"), linear, number.CM2)
	a.maybe(given && within, "as_calc", i18n.New("As, as designed", "As de dimensionamento"), designed.As, number.CM2)
	a.maybe(given && within && md > 0, "as_linear_error", i18n.New("Error of the line", "Erro da linearização"), linear/max(designed.As, 1e-9)-1, number.Percent)
	if given {
		a.check(study.NeutralAxisAlone, s.m.SingleAxis(c, md)/c.D, s.m.MaxXOverD)
	}
}

func (s *sweep) table(l i18n.Lang) *results.Table {
	t := &results.Table{Stub: 1, Notes: []string{
		"KMD = Md/(bw d² fcd);  KZ = z/d;  KS = As fyd/(bw d fcd)",
		l.T("Rows past x/d = %v are not ductile and must not be used for design.", "As linhas além de x/d = %v não são dúcteis e não servem para projeto.", s.m.MaxXOverD),
	}}
	for _, c := range [][3]string{
		{"x_cm", "x", "cm"}, {"x_over_d", "x/d", ""}, {"domain", l.T("dom.", "dom."), ""}, {"eps_c_permil", "εc", "‰"}, {"eps_s_permil", "εs", "‰"},
		{"md_knm", "Md", "kNm"}, {"as_cm2", "As", "cm²"}, {"kmd", "KMD", ""}, {"kz", "KZ", ""}, {"ks", "KS", ""},
		{"as_linear_cm2", "As lin.", "cm²"}, {"as_linear_error_pct", l.T("error", "erro"), "%"},
	} {
		t.Columns = append(t.Columns, results.Heading{Key: c[0], Labels: []string{c[1], c[2]}})
	}
	cell := func(value float64, decimals int) results.Cell {
		return results.Cell{Number: results.Number{Value: number.Round(value, decimals+2), Valid: true}, Text: l.F("%.*f", decimals, value)}
	}
	d := s.section.D
	force := s.Bw * d * s.m.Fcd
	for _, st := range s.states {
		row := []results.Cell{
			cell(st.X, 2), cell(st.X/d, 3), {Raw: string(st.Domain), Text: string(st.Domain)}, cell(1000*st.EpsC, 2), cell(1000*st.EpsS, 2),
			cell(st.Md/beam.KNm, 1), cell(st.As, 2), cell(st.Md/(force*d), 3), cell(st.Z/d, 3), cell(st.As*s.m.Steel.Fyd/force, 3), {}, {},
		}
		if linear, within := s.m.LinearAs(&s.section, st.Md); within {
			row[10], row[11] = cell(linear, 2), cell(100*(linear/st.As-1), 1)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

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

// Table is the x–Md–As table, or nil if that was not the question.
func (a *Answer) Table(l i18n.Lang) *results.Table {
	if a.sweep == nil {
		return nil
	}
	return a.sweep.table(l)
}

// Chart draws As against Md for the table, a curve for each domain. It stops
// early in domain 4, where the area grows without bound.
func (a *Answer) Chart(l i18n.Lang) *results.Chart {
	s := a.sweep
	end2a, _, end3 := s.m.DomainLimits()
	point := func(st beam.State) results.Point {
		return results.Point{X: st.Md / beam.KNm, Y: results.Number{Value: st.As, Valid: true}}
	}
	var series []results.Series
	for i, st := range s.states {
		if st.X > (end3+0.07)*s.section.D {
			break
		}
		if i == 0 || st.Domain != s.states[i-1].Domain {
			series = append(series, results.Series{Label: l.T("domain %s", "domínio %s", st.Domain), Points: []results.Point{point(s.states[max(0, i-1)])}})
		}
		series[len(series)-1].Points = append(series[len(series)-1].Points, point(st))
	}
	series = append(series, results.Series{Label: l.T("linearised", "linearizada"), Points: []results.Point{
		point(beam.State{}), point(s.m.State(&s.section, end2a*s.section.D)), point(s.m.State(&s.section, s.m.MaxXOverD*s.section.D)),
	}})
	return &results.Chart{
		Title: l.F("bw %v cm · d %v cm · fck %v MPa", s.Bw, s.section.D, s.Fck/beam.MPa), YLabel: "As (cm²)",
		Panels: []results.Panel{{XLabel: "Md (kNm)", Series: series}}, Notes: []string{glossary.Edition(s.Rules.String(), l)},
	}
}
