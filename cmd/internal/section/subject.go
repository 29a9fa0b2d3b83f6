package section

import (
	"cmp"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/lone"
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
	outline   beam.Shape    // as given, with its flange on top
	section   beam.Section  // what resists: under a hogging moment, the web alone
	layout    beam.Layout   // if the bars were given
	derived   *derivedDepth // if only their size was, and not d
	bent      bool          // a moment matters to the question
	hogging   bool          // the tension face is the top
	fyk, fywk float64       // if given in place of a grade, and used
}

// minimum is the least tension steel of 17.3.5.2.1.
func (s *subject) minimum() beam.Minimum {
	if s.hogging {
		return s.materials.HoggingMinimum(&s.outline)
	}
	return s.materials.Minimum(&s.outline)
}

// axialFactor is the factor on Vc for an axial force that acts with a moment of some magnitude.
func (s *subject) axialFactor(nsd, md float64) float64 {
	whole := s.section
	whole.Shape = s.outline
	if s.hogging {
		return whole.HoggingAxialFactor(nsd, md)
	}
	return whole.AxialFactor(nsd, md)
}

// subject builds the section. What was left out and matters is assumed, with a note.
func (in *Input) subject() *subject {
	in.use("rules", "bw", "height", "fck", "gamma_c", "gamma_s")
	s := &subject{Scenario: &in.scenario}
	in.noteDefault(s, "bw")
	in.noteDefault(s, "fck")
	in.chooseMaterials(s)

	s.section.Shape = beam.Shape{Bw: s.Bw, H: s.Height, Bf: s.Bf, Hf: s.Hf}
	switch {
	case s.Bars.Count > 0 && s.Height > 0:
		in.layBars(s)
		s.section.D = in.or("d", s.section.D)
	case in.derivesDepth(s):
		in.deriveDepth(s)
	default:
		s.section.D = in.need("d")
	}
	in.placeTopSteel(s)

	overhangs := max(0, s.Bf-s.Bw) * s.Hf
	in.settleAreas(s.Bw*s.section.H + overhangs)
	s.outline = s.section.Shape
	return s
}

// chooseMaterials takes each steel by its grade or by its yield strength, which then implies a grade's surface.
func (in *Input) chooseMaterials(s *subject) {
	in.refuseBoth("fyk", "steel")
	in.refuseBoth("fywk", "stirrup_steel")
	if in.has("fyk") {
		s.Steel = beam.GradeLike(in.options["fyk"])
	}
	if in.has("fywk") {
		s.StirrupSteel = beam.GradeLike(in.options["fywk"])
	}

	specification := s.Specification()
	specification.Fyk = in.options["fyk"]
	specification.Fywk = in.options["fywk"]
	var err error
	s.materials, err = beam.NewMaterials(specification)
	if err != nil {
		in.refuse("fck", err)
	}
}

// noteDefault says what a parameter came to, if it was not given.
func (in *Input) noteDefault(s *subject, name string) {
	if in.has(name) {
		return
	}
	p, _ := scenarios.Lookup(name)
	value, _ := p.Number(p.Of(s.Scenario))
	in.noteAssumed(name, typed(name), i18n.New("%v %s", "%v %s", value, p.Unit()))
}

// layBars places the given bars, which sets d and d'.
func (in *Input) layBars(s *subject) {
	in.use("bars", "top_bars")
	cage := in.cage(s, assumedStirrup)
	top := beam.Bars{Count: s.TopBars.Count, Diameter: cmp.Or(s.TopBars.Diameter, s.Bars.Diameter)}
	s.layout = cage.Lay(s.Bars, top)
	cage.Section(&s.layout, &s.section)

	leastWidth := max(s.layout.Tension.LeastWidth, s.layout.Compression.LeastWidth)
	leastHeight := cage.LeastHeight(&s.layout)
	if leastWidth > s.Bw || leastHeight > s.Height {
		in.refuse("bars", i18n.New(
			"the bars do not fit in %v × %v cm; use fewer or thinner ones, or a larger section",
			"as barras não cabem em %v × %v cm; use menos barras, barras mais finas ou uma seção maior",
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

// bending is subject with what matters under a moment: the flange, the main steel, and the face
// in tension, which the sign of the option called moment gives.
func (in *Input) bending(moment string) *subject {
	in.use("bf", "hf", "steel")
	s := in.subject()
	s.bent = true
	s.fyk, _ = in.optional("fyk")

	c := &s.section
	switch {
	case (c.Bf > 0) != (c.Hf > 0):
		in.refuse("bf", i18n.New(
			"a flange takes both bf and hf; give the other too",
			"a mesa exige bf e hf; informe também o que falta"))
	case c.Bf > 0 && c.Bf < c.Bw:
		in.refuse("bf", lone.NarrowFlange(c.Bf, c.Bw))
	case c.Hf >= c.H && c.D > 0:
		in.refuse("hf", lone.NoWeb(c.Hf, c.H))
	}

	if s.Height == 0 {
		in.noteAssumed("h", typed("height"), i18n.New("d + d' = %v cm", "d + d' = %v cm", c.H))
	}
	if in.options[moment] < 0 {
		in.hog(s)
	}
	return s
}

// hog puts the tension face on top. The flange is in tension there, so it adds no strength.
func (in *Input) hog(s *subject) {
	s.hogging = true
	s.section.Shape = beam.Shape{Bw: s.Bw, H: s.section.H}
	if s.outline.Hf > 0 {
		in.note("flange", i18n.New(
			"the moment is negative, so the flange is in tension and only the web resists it",
			"o momento é negativo, então a mesa está tracionada e só a alma resiste a ele"))
	}
	if s.TopBars.Count > 0 { // they could be meant as the compression bars, or as those on top
		in.refuse("top_bars", i18n.New(
			"under a negative moment the top is in tension; give the bars there as --bars, and those below as --asc",
			"sob momento negativo, a face superior é tracionada; informe as barras dela em --barras, "+
				"e as de baixo em --asc"))
	}
}

// reinforced is bending with the steel given, as areas or as bars.
func (in *Input) reinforced(moment string) *subject {
	s := in.bending(moment)
	in.use("bars", "top_bars")
	in.refuseBoth("as", "bars")
	in.refuseBoth("asc", "top_bars")

	c := &s.section
	c.As = s.Bars.Area()
	if c.As == 0 {
		c.As = in.need("as")
		in.holdSteel(s, c.As)
	}
	c.Asc = in.or("asc", s.TopBars.Area())
	if c.Asc > 0 {
		in.topSteelMatters(s)
	}
	if s.hogging {
		in.note("top", i18n.New(
			"the moment is negative, so the tension steel given is taken to lie at the top",
			"o momento é negativo, então a armadura de tração informada é considerada na face superior"))
	}
	return s
}

// topSteelMatters is called once the answer depends on d'. It notes a d' that was only assumed.
func (in *Input) topSteelMatters(s *subject) {
	const dprime = "dprime" // typed so in both languages
	_, given := in.optional(dprime)
	laid := s.layout.Tension.Count > 0
	if given || laid {
		return
	}
	in.use("cover", "exposure")
	in.noteAssumed("d'", i18n.Plain(dprime), i18n.New("%v cm", "%v cm", s.section.DPrime))
}

// limitDuctility applies --max-x-over-d.
func (in *Input) limitDuctility(s *subject) {
	ofCode := s.materials.MaxXOverD
	limit := in.or("max-x-over-d", ofCode)
	if limit > ofCode {
		in.note("ductility", i18n.New(
			"x/d up to %v is laxer than the code's %v",
			"x/d até %v é menos rigoroso que o limite de %v da norma",
			limit, ofCode))
	}
	s.materials.MaxXOverD = limit
}
