// Package advice sizes a beam together with the changes that could make it shallower.
package advice

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Advice is the least beam and its variants, each really sized.
type Advice struct {
	Least       study.Result
	Comfortable Option // with no compression steel
	Masonry     Option
	Help        []Option
}

// Option is the beam with something changed.
type Option struct {
	Name  string
	Label i18n.Message
	study.Result
	base *study.Result
}

// For sizes a scenario that has no given height.
func For(s *scenarios.Scenario) (*Advice, error) {
	least, err := study.Size(s)
	if err != nil {
		return nil, err
	}
	a := &Advice{Least: least}
	a.Comfortable, _ = a.try("comfortable", i18n.New("Comfortable: no compression steel", "Folgada: sem armadura de compressão"),
		func(s *scenarios.Scenario) { s.CompressionSteel = false })
	a.Masonry, _ = a.try("masonry", i18n.New("With masonry walls above", "Com paredes de alvenaria acima"), func(s *scenarios.Scenario) { s.Masonry = true })

	const slab = 12 * beam.CM
	a.offer("wider", i18n.New("Wider: %v cm", "Mais larga: %v cm", s.Bw+10), func(s *scenarios.Scenario) { s.Bw += 10 })
	fck := s.Fck/beam.MPa + 10
	a.offer("stronger", i18n.New("Stronger concrete: C%v", "Concreto mais resistente: C%v", fck), func(s *scenarios.Scenario) { s.Fck = math.Round(fck*1e6) / 1e7 })
	if s.Hf == 0 && s.Supports != beam.Cantilever {
		a.offer("flange", i18n.New("A %v cm slab on both sides as a flange", "Laje de %v cm dos dois lados como mesa", slab), func(s *scenarios.Scenario) { s.Hf = slab })
	}
	if s.Supports == beam.Simple {
		a.offer("restrained", i18n.New("Half-restrained ends", "Apoios semiengastados"), func(s *scenarios.Scenario) { s.Supports, s.Fixity = beam.Fixed, 0.5 })
	}
	span := math.Floor(0.9*max(s.Span, s.ClearSpan)/10) * 10
	a.offer("shorter", i18n.New("Shorter span: %v m", "Vão menor: %v m", span/beam.M), func(s *scenarios.Scenario) {
		s.Span, s.ClearSpan = min(s.Span, span), min(s.ClearSpan, span)
	})
	return a, nil
}

// Options are all the variants.
func (a *Advice) Options() []Option { return append([]Option{a.Comfortable, a.Masonry}, a.Help...) }

// Base is the least beam as an option, to set beside the others.
func (a *Advice) Base() Option {
	return Option{"least", i18n.New("Least", "Mínima"), a.Least, &a.Least}
}

// try reports false if the change is out of range or contradicts the rest.
func (a *Advice) try(name string, label i18n.Message, change func(*scenarios.Scenario)) (Option, bool) {
	s := a.Least.Scenario
	change(&s)
	r, err := study.Size(&s)
	return Option{name, label, r, &a.Least}, err == nil
}

func (a *Advice) offer(name string, label i18n.Message, change func(*scenarios.Scenario)) {
	if o, ok := a.try(name, label, change); ok {
		a.Help = append(a.Help, o)
	}
}

// Changes are the settings that make the option, as text that reads back.
func (o *Option) Changes() map[string]string {
	changes := map[string]string{}
	for _, p := range scenarios.Params() {
		if text := p.Text(p.Of(&o.Scenario)); text != p.Text(p.Of(&o.base.Scenario)) {
			changes[p.Name()] = text
		}
	}
	return changes
}

// Cells are the option's section, its change of height, its cost and what it asks for.
func (o *Option) Cells(l i18n.Lang) (section, change, cost, note string) {
	if o.Status != study.OK {
		return "–", "", "", glossary.Of(o.Status, l)
	}
	if change = l.T("same", "igual"); o.base.Height == 0 || o.Name == "least" {
		change = ""
	} else if o.Height != o.base.Height {
		if change = l.F("%v cm", o.Height-o.base.Height); o.Height > o.base.Height {
			change = "+" + change
		}
	}
	if section = explain.Headline(&o.Result, l); o.HasProviso() {
		section += "*"
	}
	if o.Restrained() && !o.base.Restrained() {
		note = l.T("each column must take up to %v kNm", "cada pilar deve resistir a até %v kNm", math.Ceil(o.Support.Md/beam.KNm))
	}
	if provisos := explain.Provisos(&o.Result, l); provisos != "" && !o.base.HasProviso() {
		note = strings.TrimPrefix(note+l.T("; provided that %s", "; desde que %s", provisos), "; ")
	}
	return section, change, explain.Cost(&o.Result, l), note
}

// Footnote explains the cells.
func (a *Advice) Footnote(l i18n.Lang) string {
	note := l.T("Costs are indicative only.", "Os custos são apenas indicativos.")
	for _, o := range append(a.Options(), a.Base()) {
		if o.Status == study.OK && o.HasProviso() {
			return note + l.T(" * Adequate only with a proviso.", " * Atende com ressalvas.")
		}
	}
	return note
}

type optionJSON struct {
	Name      string            `json:"name"`
	Changes   map[string]string `json:"changes"`
	Status    study.Status      `json:"status"`
	H         results.Number    `json:"h_cm"`
	Governs   study.Rule        `json:"governs"`
	Warnings  []string          `json:"warnings"`
	Cost      results.Number    `json:"cost_brl"`
	MdSupport results.Number    `json:"md_support_knm"`
}

// JSON is what `size --json` prints and the page's route returns.
func (a *Advice) JSON() ([]byte, error) {
	var o orderedjson.Object
	o.Merge(results.JSON(&a.Least))
	o.Add("h_comfortable_cm", results.NewRow(&a.Comfortable.Result).H)
	o.Add("h_masonry_cm", results.NewRow(&a.Masonry.Result).H)
	options := []optionJSON{}
	for _, option := range a.Options() {
		row := results.NewRow(&option.Result)
		options = append(options, optionJSON{
			option.Name, option.Changes(), row.Status, row.H, row.Governs, append([]string{}, strings.Fields(row.Warnings)...), row.Cost, row.MdSupport,
		})
	}
	o.Add("alternatives", options)
	return o.Indented()
}
