package section

import (
	"cmp"
	"math"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// This file works out d from the height, the cover and the sizes of the bars, where their count is not given.

// fewestBars is one in each corner of the stirrup.
const fewestBars = 2

// cage is the room for the bars. Its stirrup is the one that is given, or else another.
func (in *Input) cage(s *subject, otherStirrup float64) beam.Cage {
	in.use("cover", "exposure", "aggregate_size", "stirrups")
	if s.Stirrups.Diameter == 0 {
		in.use("stirrup")
	}
	return beam.Cage{
		Shape:     beam.Shape{Bw: s.Bw, H: s.Height, Bf: s.Bf, Hf: s.Hf},
		Cover:     s.NominalCover(),
		Stirrup:   cmp.Or(s.Stirrups.Diameter, s.Stirrup, otherStirrup),
		Aggregate: s.AggregateSize,
	}
}

// derivesDepth reports whether d is left to the height and the size of the bars.
func (in *Input) derivesDepth(s *subject) bool { return !in.has("d") && s.Height > 0 && s.Bar > 0 }

// deriveDepth starts with one layer. A stirrup that is not given is the thickest allowed, which gives the least d.
func (in *Input) deriveDepth(s *subject) {
	in.use("bar")
	if s.Stirrups.Diameter == 0 && s.Stirrup == 0 {
		in.use("max_stirrup")
	}
	s.derived = &derivedDepth{cage: in.cage(s, s.MaxStirrup)}
	in.derived = s
	in.holdSteel(s, 0)
}

// derivedDepth is the bars from which d was worked out.
type derivedDepth struct {
	cage beam.Cage
	bars beam.Layers
}

// holdSteel lays enough bars for an area, in cm², and reports whether that lowered d. It never raises it.
func (in *Input) holdSteel(s *subject, area float64) (lowered bool) {
	d := s.derived
	if d == nil {
		return false
	}
	one := beam.Bars{Count: 1, Diameter: s.Bar}
	count := max(fewestBars, d.bars.Count, int(math.Ceil(area/one.Area())))
	d.bars = d.cage.Lay(beam.Bars{Count: count, Diameter: s.Bar}, beam.Bars{}).Tension

	// Within a tenth of h the bars count as one force (17.2.4.1).
	tooDeep := d.bars.Offset() > beam.MaxOffsetShare*s.Height || d.bars.Centroid > s.Height/2
	if tooDeep || d.bars.LeastWidth > s.Bw {
		in.refuse("bar", i18n.New(
			"%d bars of %v mm cannot be placed as one group in %v × %v cm, so d is unknown; give d, or another bar",
			"%d barras de %v mm não cabem como um só grupo em %v × %v cm, e d fica indefinido; informe d, ou outra bitola",
			count, s.Bar/beam.MM, s.Bw, s.Height))
		return false
	}
	before := s.section.D
	s.section.D = number.Clean(s.Height - d.bars.Centroid)
	return s.section.D < before
}

// noteDepth shows how d was worked out, once it no longer changes.
func (in *Input) noteDepth() {
	s := in.derived
	if s == nil {
		return
	}
	d := s.derived
	depth := number.Round(s.section.D, 2)
	if d.bars.Layers == 1 {
		in.note("d", i18n.New(
			"d = h − cover − stirrup − bar/2 = %v − %v − %v − %v = %v cm, for bars in one layer",
			"d = h − cobrimento − estribo − bitola/2 = %v − %v − %v − %v = %v cm, para barras em uma camada",
			s.Height, d.cage.Cover, d.cage.Stirrup, s.Bar/2, depth))
		return
	}
	in.note("layers", i18n.New(
		"d = %v cm, to the centroid of %d bars of %v mm in %d layers, under %v cm of cover and a stirrup of %v mm",
		"d = %v cm, até o centroide de %d barras de %v mm em %d camadas, com cobrimento de %v cm e estribo de %v mm",
		depth, d.bars.Count, s.Bar/beam.MM, d.bars.Layers, d.cage.Cover, d.cage.Stirrup/beam.MM))
}

// holdDesign lowers a d that was worked out until its layers hold the steel that a moment then needs.
// Steel over the cap is not laid, since the section fails at any lesser d too.
func (in *Input) holdDesign(s *subject, md float64) {
	for s.derived != nil && !in.refused() {
		minimum := s.minimum()
		design, possible := s.materials.Flexure(&s.section, max(md, minimum.Md))
		overCap := design.As+design.Asc > s.MaxSteelRatio*s.Bw*s.Height
		if !possible || overCap || !in.holdSteel(s, max(design.As, minimum.As)) {
			return
		}
	}
}
