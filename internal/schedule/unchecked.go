package schedule

import (
	"cmp"
	"slices"

	"github.com/transferbeam/transferbeam/internal/number"
)

// The words for what acts on a beam or weakens it, and is not checked.
var (
	twists       = words("torc* torsao torsoes torsor* torsion* torque* twist*")
	twistSymbols = words("td tsd ted tu tk tsk mt mtd mtk tmax")

	winds = words("vento ventos wind winds windload* sismo* sismic* seismic earthquake* terremoto*",
		"desaprumo frenagem")
	horizontals = words("horiz* lateral laterais hx hy hk hd fx fh")

	strains = words("protens* protendid* prestress* postension* temperatura* temperature* termic* thermal",
		"retracao shrinkage")
	settlements = words("recalque* settlement*")

	holes = words("furo furos furac* furada abertura* opening openings hole holes entalhe* recorte* rasgo* notch*",
		"dapped gerber cutout* penetration*")
	// Ducts make a hole only where they head a column: a note may speak of those that run under the beam.
	ducts = words("duto dutos duct ducts tubulac* tubo tubos pipe pipes sleeve* passage* nicho*",
		"vazio vazios void voids dente")
	cracks = words("fissur* crack* wk w")

	eccentricities = words("excentr* eccentr*")
	offCentre      = words("e ex ey ez exc ecc")

	moments     = words("momento* moment* mom binario couple")
	axisMoments = words("m mx my mz mxd myd mdx mdy mxk myk mkx mky")
	// ownBending marks a moment as the beam's own, unless a word of imposed stands beside it.
	ownBending = words("md msd med mu mk msk ma mb mr mrd mf m3 m33 mmax mmin mneg mpos mdmax mdmin mdneg mdpos",
		"mser mserv fletor* flexao bending calculo design solicitante resist* capacidade capacity max* min*",
		"sagging hogging apoio* support* engast* vao span midspan esq* dir direit* left right servico service",
		"neg* pos positiv* fissur* crack* lim limit* inercia inertia")
	imposed = words("aplicad* applied impost* imposed concentrad* concentrated extern* adicion* additional extra",
		"pilar pilares column columns base topo x y mx my diferencial differential")
)

// Unchecked tells which action or weakening a column holds that no parameter takes, or Unknown.
func Unchecked(h Header, cells *Cells) Subject {
	dimension := number.DimensionOf(cmp.Or(h.Unit, cells.Unit))
	numeric := cells.Amounts > 0
	bare := numeric && dimension == number.NotAUnit
	turns := dimension == number.Moment
	pushes := dimension.IsLoad() || turns
	measured := bare && !h.has(ordinary) && !cells.Counts() // so a symbol may be believed
	moment := turns || bare && h.has(moments) || measured && len(h.Words) > 0 && axisMoments.holds(h.Words[0])
	weighs := h.has(loads) && dimension.IsLoad() && !h.has(horizontals) // Judge offers to read it

	switch {
	case cells.Sample == "":
		return Unknown
	case h.has(twists), h.has(twistSymbols) && (turns || measured), turns && h.key() == "t":
		return Twist
	case h.has(holes) && !h.has(cracks) && !h.has(slabs), h.has(ducts):
		return Opening
	case h.has(eccentricities), h.only(offCentre) && (dimension == number.Length || measured && h.key() != "e"):
		return Eccentricity
	case h.has(winds) && !weighs, h.has(horizontals) && (pushes || bare && (h.has(loads) || h.only(horizontals))):
		return Sideways
	case h.has(strains), h.has(settlements) && (h.has(supports) || h.has(imposed)):
		return Strain
	case moment && (h.has(imposed) || !h.has(ownBending)):
		return Couple
	default:
		return Unknown
	}
}

// uncheckedMentioned finds the torsion, the hole, the eccentricity or the amount of wind that a text gives a beam.
func uncheckedMentioned(folded string, all []string) []Mention {
	said := func(v vocabulary) bool {
		at := slices.IndexFunc(all, func(word string) bool { return len(word) >= len("furo") && v.holds(word) })
		return at >= 0 && !denied(all[:at])
	}
	var subject Subject
	switch {
	case said(twists):
		subject = Twist
	case said(holes) && !cracks.inAny(all) && !slabs.inAny(all) && !walls.inAny(all):
		subject = Opening
	case said(eccentricities):
		subject = Eccentricity
	case said(winds) && (statedMoment.MatchString(folded) || amount.MatchString(folded)) && !isIncluded(all):
		subject = Sideways
	default:
		return nil
	}
	return []Mention{{Subject: subject, Insists: true}}
}

// denied reports whether the words before something deny it, as "sem" and "não há" do. "No apoio" does not.
func denied(before []string) bool {
	last := before[max(0, len(before)-1):]
	return denials.inAny(last) || slices.Contains(last, "nem") || slices.Contains(before[max(0, len(before)-2):], "nao")
}
