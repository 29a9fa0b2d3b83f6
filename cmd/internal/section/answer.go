package section

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Question is one of the section commands.
type Question struct {
	Name    string
	Summary i18n.Message
	Example string
	answer  func(*Input, *Answer)
}

// Questions are all of them.
var Questions = []Question{
	{"flexure", i18n.New("The steel for a design moment", "A armadura para um momento de cálculo"),
		"--md 270kNm --bw 20 --height 50 --d 43.74 --dprime 4.13 --fck 35", flexure},
	{"capacity", i18n.New("The moment that given steel resists", "O momento que uma armadura dada resiste"),
		"--bars 5x16 --stirrup 6.3 --bw 20 --height 45 --fck 70", capacity},
	{"shear", i18n.New("The stirrups for a shear, or the shear that stirrups resist", "Os estribos para um cortante, ou o cortante que eles resistem"),
		"--vsd 140kN --bw 12 --d 46 --fck 20", shear},
	{"service", i18n.New("Cracking moment, cracked stiffness and crack width", "Momento de fissuração, rigidez fissurada e abertura de fissuras"),
		"--ma 92.5kNm --as 12.6 --bar 20 --bw 22 --height 40 --d 35.9 --fck 25", service},
	{"table", i18n.New("The x–Md–As table through the strain domains", "A tabela x–Md–As pelos domínios de deformação"),
		"--md 100kNm --bw 20 --height 50 --d 40 --fck 25", table},
	{"strengthen", i18n.New("The capacity before and after adding steel under load", "A capacidade antes e depois de um reforço sob carga"),
		"--as 16 --as-added 8 --ma 142.1kNm --bw 25 --d 50 --dprime 5 --fck 25", strengthen},
}

// Answer is what was found about a section.
type Answer struct {
	Scenario *scenarios.Scenario
	Checks   []study.Check
	Notes    []i18n.Message // what was assumed, or not used

	figures []figure
	sweep   *sweep
}

// figure is one value of an answer, in the unit that its key ends with.
type figure struct {
	key   string
	label i18n.Message
	unit  string
	value results.Number
	text  string
}

// Ask answers the question, or reports all that is wrong with the input.
func (q *Question) Ask(in *Input) (*Answer, error) {
	var a Answer
	if q.answer(in, &a); in.errs != nil {
		return nil, in.err()
	}
	if a.Notes = in.notes; in.unused() != nil {
		a.Notes = append(a.Notes, i18n.New("%s has no use here for %s", "%s não usa aqui %s", q.Name, strings.Join(in.unused(), ", ")))
	}
	return &a, nil
}

// Passed reports whether every check passes.
func (a *Answer) Passed() bool {
	return !slices.ContainsFunc(a.Checks, func(c study.Check) bool { return !c.Passed() })
}

// add takes a value in kN and cm. Its key is the name and the unit.
func (a *Answer) add(name string, label i18n.Message, value float64, unit number.Unit) {
	a.maybe(true, name, label, value, unit)
}

func (a *Answer) maybe(exists bool, name string, label i18n.Message, value float64, unit number.Unit) {
	key := strings.TrimSuffix(name+"_"+unit.Suffix, "_")
	a.figures = append(a.figures, figure{key: key, label: label, unit: unit.Symbol, value: results.Number{Value: number.Round(value/unit.Scale, 4), Valid: exists}})
}

func (a *Answer) check(limit study.Limit, demand, capacity float64) {
	a.Checks = append(a.Checks, study.Check{Limit: limit, Demand: demand, Capacity: capacity})
}

// describe starts the answer with the section itself.
func (a *Answer) describe(s *subject) {
	c := &s.section
	a.Scenario = s.Scenario
	a.add("bw", i18n.New("Width bw", "Largura bw"), c.Bw, number.CM)
	a.maybe(s.Height > 0, "h", i18n.New("Height h", "Altura h"), c.H, number.CM)
	a.maybe(c.Hf > 0, "bf", i18n.New("Flange width bf", "Largura da mesa bf"), c.Bf, number.CM)
	a.maybe(c.Hf > 0, "hf", i18n.New("Flange thickness hf", "Espessura da mesa hf"), c.Hf, number.CM)
	a.add("d", i18n.New("Effective depth d", "Altura útil d"), c.D, number.CM)
	a.add("fck", i18n.Plain("fck"), s.Fck, number.MPa)
}

func (a *Answer) axis(s *subject, x float64, exists bool) {
	a.maybe(exists, "x", i18n.New("Neutral axis x", "Linha neutra x"), x, number.CM)
	a.maybe(exists, "x_over_d", i18n.Plain("x/d"), x/s.section.D, number.None)
	domain := figure{key: "domain", label: i18n.New("Domain", "Domínio")}
	if exists {
		domain.text = string(s.m.Domain(x / s.section.D))
	}
	a.figures = append(a.figures, domain)
}

func (a *Answer) steelCap(in *Input, s *subject, steel float64) {
	in.use("max_steel_ratio")
	ratio := steel / (s.Bw * s.section.H)
	a.add("steel_ratio", i18n.New("Steel ratio", "Taxa de armadura"), ratio, number.Percent)
	a.check(study.SteelCap, ratio, s.MaxSteelRatio)
}

// Figures lists the values that exist, for people.
func (a *Answer) Figures(l i18n.Lang) (facts []explain.Fact) {
	for _, f := range a.figures {
		if decimals := 2; f.value.Valid {
			switch {
			case f.value.Value < 1:
				decimals = 3
			case f.value.Value >= 1e4:
				decimals = 0
			}
			f.text = strings.TrimSpace(l.F("%v %s", number.Round(f.value.Value, decimals), f.unit))
		}
		facts = append(facts, explain.Fact{Label: f.label.In(l), Text: f.text})
	}
	return explain.Filled(facts...)
}

// JSON is one flat object, with the checks and any rows as lists.
func (a *Answer) JSON() ([]byte, error) {
	var o orderedjson.Object
	status := study.OK
	if !a.Passed() {
		status = study.Fails
	}
	o.Add("rules", a.Scenario.Rules.String())
	o.Add("status", status)
	for _, f := range a.figures {
		if f.text != "" {
			o.Add(f.key, f.text)
		} else {
			o.Add(f.key, f.value)
		}
	}
	checks := []results.Check{}
	for _, c := range a.Checks {
		checks = append(checks, results.NewCheck(c))
	}
	if o.Add("checks", checks); a.sweep != nil {
		o.Add("rows", a.sweep.json())
	}
	return o.Indented()
}

// Units that only a section has.
var (
	cm4     = number.Unit{Symbol: "cm⁴", Scale: 1, Suffix: "cm4"}
	kNm2    = number.Unit{Symbol: "kNm²", Scale: beam.KNm * beam.M, Suffix: "knm2"}
	labelMd = i18n.New("Design moment Md", "Momento de cálculo Md")
)
