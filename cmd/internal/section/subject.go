package section

import (
	"cmp"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// What is assumed of a section that does not say.
const (
	assumedStirrup  = 5 * beam.MM
	coverToTopSteel = 2.0 // cm from the cover to the centroid of the compression steel
)

// deepestTopSteel is the greatest d'/d that leaves a lever arm.
const deepestTopSteel = 0.9

// subject is a section with its materials.
type subject struct {
	*scenarios.Scenario
	materials beam.Materials
	section   beam.Section
	layout    beam.Layout // if the bars were given
}

// subject builds the section. What was left out and matters is assumed, with a note.
func (in *Input) subject() *subject {
	in.use("rules", "bw", "height", "fck", "gamma_c", "gamma_s")
	s := &subject{Scenario: in.Settings.Base()}
	in.noteDefault(s, "bw")
	in.noteDefault(s, "fck")

	var err error
	s.materials, err = beam.NewMaterials(s.Specification())
	if err != nil {
		in.errs = append(in.errs, err)
	}

	s.section.Shape = beam.Shape{Bw: s.Bw, H: s.Height, Bf: s.Bf, Hf: s.Hf}
	if s.Bars.Count > 0 && s.Height > 0 {
		in.layBars(s)
		s.section.D = in.or("d", s.section.D)
	} else {
		s.section.D = in.need("d")
	}
	in.placeTopSteel(s)

	overhangs := max(0, s.Bf-s.Bw) * s.Hf
	in.settleAreas(s.Bw*s.section.H + overhangs)
	return s
}

// noteDefault says what a parameter came to, if it was not given.
func (in *Input) noteDefault(s *subject, name string) {
	if in.Settings.Has(name) {
		return
	}
	p, _ := scenarios.Lookup(name)
	value, _ := p.Number(p.Of(s.Scenario))
	in.note(i18n.New("--%s was not given: %v %s assumed", "--%s não foi dado: adotado %v %s", name, value, p.Unit()))
}

// layBars places the given bars, which sets d and d'.
func (in *Input) layBars(s *subject) {
	in.use("bars", "top_bars", "cover", "exposure", "stirrup", "aggregate_size")
	cage := beam.Cage{
		Shape:     s.section.Shape,
		Cover:     s.NominalCover(),
		Stirrup:   cmp.Or(s.Stirrups.Diameter, s.Stirrup, assumedStirrup),
		Aggregate: s.AggregateSize,
	}
	top := beam.Bars{Count: s.TopBars.Count, Diameter: cmp.Or(s.TopBars.Diameter, s.Bars.Diameter)}
	s.layout = cage.Lay(s.Bars, top)
	cage.Section(&s.layout, &s.section)

	leastWidth := max(s.layout.Tension.LeastWidth, s.layout.Compression.LeastWidth)
	leastHeight := cage.LeastHeight(&s.layout)
	if leastWidth > s.Bw || leastHeight > s.Height {
		in.refuse("bars", i18n.New(
			"the bars do not fit in %v × %v cm; use fewer or thinner ones, or a larger section",
			"as barras não cabem em %v × %v cm; use menos ou mais finas, ou uma seção maior",
			s.Bw, s.Height))
	}
}

// placeTopSteel settles d': as given, as the bars lie, or assumed. With no height given, h is d + d'.
// It does not mark --dprime as used unless h depends on it; topSteelMatters does.
func (in *Input) placeTopSteel(s *subject) {
	c := &s.section
	assumed := min(s.NominalCover()+coverToTopSteel, c.D/2)
	c.DPrime = cmp.Or(in.options["dprime"], c.DPrime, assumed)
	if s.Height == 0 {
		in.use("dprime")
		c.H = c.D + c.DPrime
	}
	if in.refused() { // d may be missing
		return
	}

	switch {
	case c.D >= c.H:
		in.refuse("d", i18n.New(
			"%v cm is not less than the height, %v cm; lower it",
			"%v cm não é menor que a altura, %v cm; diminua-a",
			c.D, c.H))
	case c.DPrime > deepestTopSteel*c.D:
		in.refuse("dprime", i18n.New(
			"%v cm leaves no lever arm; use less than d, %v cm",
			"%v cm não deixa braço de alavanca; use menos que d, %v cm",
			c.DPrime, c.D))
	}
}

// bending is subject with what matters under a moment: the flange and the main steel.
func (in *Input) bending() *subject {
	in.use("bf", "hf", "steel")
	s := in.subject()

	c := &s.section
	switch {
	case (c.Bf > 0) != (c.Hf > 0):
		in.refuse("bf", i18n.New(
			"a flange takes both --bf and --hf; give the other too",
			"a mesa exige --bf e --hf; informe também o outro"))
	case c.Bf > 0 && c.Bf < c.Bw:
		in.refuse("bf", glossary.NarrowFlange(c.Bf, c.Bw))
	case c.Hf >= c.H && c.D > 0:
		in.refuse("hf", glossary.NoWeb(c.Hf, c.H))
	}

	if s.Height == 0 {
		in.note(i18n.New(
			"--height was not given: d + d' = %v cm assumed",
			"--height não foi dado: adotado d + d' = %v cm",
			c.H))
	}
	return s
}

// reinforced is bending with the steel given, as areas or as bars.
func (in *Input) reinforced() *subject {
	s := in.bending()
	in.use("bars", "top_bars")
	in.refuseBoth("as", "bars")
	in.refuseBoth("asc", "top_bars")

	c := &s.section
	c.As = s.Bars.Area()
	if c.As == 0 {
		c.As = in.need("as")
	}
	c.Asc = in.or("asc", s.TopBars.Area())
	if c.Asc > 0 {
		in.topSteelMatters(s)
	}
	return s
}

// topSteelMatters is called once the answer depends on d'. It notes a d' that was only assumed.
func (in *Input) topSteelMatters(s *subject) {
	_, given := in.optional("dprime")
	laid := s.layout.Tension.Count > 0
	if given || laid {
		return
	}
	in.use("cover", "exposure")
	in.note(i18n.New(
		"--dprime was not given: %v cm assumed",
		"--dprime não foi dado: adotado %v cm",
		s.section.DPrime))
}

// limitDuctility applies --max-x-over-d.
func (in *Input) limitDuctility(s *subject) {
	ofCode := s.materials.MaxXOverD
	limit := in.or("max-x-over-d", ofCode)
	if limit > ofCode {
		in.note(i18n.New(
			"x/d up to %v is laxer than the code's %v",
			"x/d até %v é menos rigoroso que o %v da norma",
			limit, ofCode))
	}
	s.materials.MaxXOverD = limit
}
