package section

import (
	"math"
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

// Answer is what was found about a section.
type Answer struct {
	Scenario *scenarios.Scenario
	Checks   []study.Check
	Notes    []i18n.Message // what was assumed, or not used

	figures []figure // in the order in which they are shown
	sweep   *sweep   // for the table only
	hogging bool
}

// figure is one value of an answer, in the unit that its key ends with.
type figure struct {
	key    string
	label  i18n.Message
	unit   string
	kind   figureKind
	value  results.Number
	text   string       // in place of a value, for programs
	words  i18n.Message // for people, if not the text
	unsaid bool         // it is too usual to be shown to people
}

// figureKind is what a figure holds, whether or not it exists.
type figureKind uint8

const (
	amount figureKind = iota
	word
	truth // the text true or false
)

// Units that only a section has.
var (
	cm4  = number.Unit{Symbol: "cm⁴", Scale: 1, Suffix: "cm4"}
	kNm2 = number.Unit{Symbol: "kN·m²", Scale: beam.KNm * beam.M, Suffix: "knm2"}
)

// Labels that several questions share.
var (
	labelMd         = i18n.New("Design moment Md", "Momento fletor de cálculo Md")
	labelMdMin      = i18n.New("Minimum moment", "Momento mínimo")
	labelAs         = i18n.New("Tension steel As", "Armadura de tração As")
	labelSteelRatio = i18n.New("Steel ratio", "Taxa de armadura")
	labelAsc        = i18n.New("Compression steel A's", "Armadura de compressão A's")
)

// Passed reports whether every check passes.
func (a *Answer) Passed() bool {
	return !slices.ContainsFunc(a.Checks, func(c study.Check) bool { return !c.Passed() })
}

func (a *Answer) status() study.Status {
	if a.Passed() {
		return study.OK
	}
	return study.Fails
}

// failing is the check that fails worst, or "".
func (a *Answer) failing() study.Rule {
	var worst study.Check
	for _, c := range a.Checks {
		if !c.Passed() && (worst.Rule() == "" || c.Utilization() > worst.Utilization()) {
			worst = c
		}
	}
	return worst.Rule()
}

// add takes a value in kN and cm. Its key is the name and the unit.
func (a *Answer) add(name string, label i18n.Message, value float64, unit number.Unit) {
	a.addIf(true, name, label, value, unit)
}

// addIf is add for a value that may not exist. JSON then has its key with null, and people see nothing.
func (a *Answer) addIf(exists bool, name string, label i18n.Message, value float64, unit number.Unit) {
	const decimals = 4
	key := name
	if unit.Suffix != "" {
		key += "_" + unit.Suffix
	}
	a.figures = append(a.figures, figure{
		key:   key,
		label: label,
		unit:  number.Printed(unit.Symbol),
		value: results.Number{Value: number.Round(value/unit.Scale, decimals), Valid: exists},
	})
}

// sayLastIf leaves the figure that was just added to programs alone, unless people have a use for it.
func (a *Answer) sayLastIf(useful bool) { a.figures[len(a.figures)-1].unsaid = !useful }

func (a *Answer) check(limit study.Limit, demand, capacity float64) {
	a.Checks = append(a.Checks, study.Check{Limit: limit, Demand: demand, Capacity: capacity})
}

// describe starts the answer with a section in bending.
func (a *Answer) describe(s *subject) {
	a.describeOutline(s)
	a.add("fyk", i18n.Plain("fyk"), s.materials.Steel.Fyk, number.MPa)
	a.sayLastIf(s.fyk > 0)
	a.addFace(s)
}

// addFace adds the face that is in tension. People are told only of the top.
func (a *Answer) addFace(s *subject) {
	face := figure{key: "tension_face", label: i18n.New("Tension face", "Face tracionada"), kind: word}
	a.hogging = s.hogging
	switch {
	case s.hogging:
		face.text = "top"
		face.words = i18n.New("top", "superior")
	case s.bent:
		face.text = "bottom"
		face.unsaid = true
	}
	a.figures = append(a.figures, face)
}

// describeOutline starts the answer with the concrete.
func (a *Answer) describeOutline(s *subject) {
	c := &s.outline
	a.Scenario = s.Scenario
	a.add("bw", i18n.New("Width bw", "Largura bw"), c.Bw, number.CM)
	a.addIf(s.Height > 0, "h", i18n.New("Height h", "Altura h"), c.H, number.CM)
	a.addIf(c.Hf > 0, "bf", i18n.New("Flange width bf", "Largura da mesa bf"), c.Bf, number.CM)
	a.addIf(c.Hf > 0, "hf", i18n.New("Flange thickness hf", "Espessura da mesa hf"), c.Hf, number.CM)
	a.add("d", i18n.New("Effective depth d", "Altura útil d"), s.section.D, number.CM)
	a.add("fck", i18n.Plain("fck"), s.Fck, number.MPa)
}

// describeReinforced is describe for a section whose steel was given.
func (a *Answer) describeReinforced(s *subject) {
	c := &s.section
	a.describe(s)
	a.add("dprime", i18n.Plain("d'"), c.DPrime, number.CM)
	a.add("as_placed", labelAs, c.As, number.CM2)
	a.add("asc_placed", labelAsc, c.Asc, number.CM2)

	// Bars count as one force at their centroid only while they lie within 10 % of h of it (17.2.4.1).
	if s.layout.Tension.Count > 0 {
		offset := max(s.layout.Tension.Offset(), s.layout.Compression.Offset())
		a.check(study.BarCentroid, offset, c.H/10)
	}
}

// addAxisIf adds a neutral axis as x, as x/d and as a strain domain.
func (a *Answer) addAxisIf(exists bool, s *subject, x float64) {
	xOverD := x / s.section.D
	a.addIf(exists, "x", i18n.New("Neutral axis x", "Linha neutra x"), x, number.CM)
	a.addIf(exists, "x_over_d", i18n.Plain("x/d"), xOverD, number.None)

	domain := figure{key: "domain", label: i18n.New("Domain", "Domínio"), kind: word}
	if exists {
		domain.text = string(s.materials.Domain(xOverD))
	}
	a.figures = append(a.figures, domain)
}

// checkSteelRatio adds the ratio that an area of steel comes to, and checks it.
func (a *Answer) checkSteelRatio(in *Input, s *subject, steel float64) {
	in.use("max_steel_ratio")
	ratio := steel / (s.Bw * s.section.H)
	a.add("steel_ratio", labelSteelRatio, ratio, number.Percent)
	a.check(study.SteelCap, ratio, s.MaxSteelRatio)
}

// Figures lists the values that exist, for people.
func (a *Answer) Figures(l i18n.Lang) []explain.Fact {
	var facts []explain.Fact
	for _, f := range a.figures {
		facts = append(facts, explain.Fact{Label: f.label.In(l), Text: f.show(l)})
	}
	return explain.Filled(facts...)
}

// show gives smaller values more decimals. It is empty for a figure that does not exist.
func (f *figure) show(l i18n.Lang) string {
	switch {
	case f.unsaid:
		return ""
	case !f.words.Zero():
		return f.words.In(l)
	case !f.value.Valid:
		return f.text
	}
	decimals := 2
	switch size := math.Abs(f.value.Value); {
	case size < 1:
		decimals = 3
	case size >= 1e4:
		decimals = 0
	}
	rounded := number.Round(f.value.Value, decimals)
	return strings.TrimSpace(l.F("%v %s", rounded, f.unit))
}

// JSON is one flat object, with the checks and any rows as lists.
func (a *Answer) JSON() ([]byte, error) {
	checks := []results.Check{} // [] and not null, if there are none
	for _, c := range a.Checks {
		checks = append(checks, results.NewCheck(c))
	}

	var o orderedjson.Object
	o.Add("rules", a.Scenario.Rules.String())
	o.Add("status", a.status())
	for _, f := range a.figures {
		switch {
		case f.kind == truth:
			o.Add(f.key, f.text == "true")
		case f.text != "":
			o.Add(f.key, f.text)
		default:
			o.Add(f.key, f.value)
		}
	}
	o.Add("checks", checks)
	if a.sweep != nil {
		o.Add("rows", a.sweep.json())
	}
	return o.Indented()
}
