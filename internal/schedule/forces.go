package schedule

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Action is a kind of force in a section.
type Action uint8

// The actions.
const (
	NoAction Action = iota
	Bending
	Shear
	Axial
	Torsion
	SomeAction // a force or a moment, by its unit alone
)

// Force is what a heading says of the force in its column.
type Force struct {
	Action         Action
	Design         bool // plainly factored, as Md is
	Characteristic bool // plainly not, as Mk is
	Hogging        bool // of negative moments, which are often written without their sign
}

var (
	bendingWords = words("m md msd med mu mk msk mg mq mgk mqk ma mser mserv mdser mdserv mfreq mmax mmin mneg mpos",
		"mdmax mdmin mdneg mdpos mkmax mkmin mkneg mkpos mx my mz mxd myd mdx mdy mf momento* moment* fletor* bending")
	shearWords = words("v vd vsd ved vu vk vsk vg vq vgk vqk vmax vmin vdmax vdmin vkmax vy vz qd",
		"cortante* cisalh* shear")
	axialWords   = words("n nd nsd ned nu nk nsk nmax nmin p pu fx axial normal")
	torsionWords = words("t td tsd ted tu tk tsk mt mtd torc* torsor torsion* torque")
	resistances  = words("mrd mr vrd vr vc vsw trd nrd resist* capacidade capacity lim limit*")

	designWords         = words("md msd med mu mdmax mdmin mdneg mdpos vd vsd ved vu vdmax vdmin calculo design")
	characteristicWords = words("k mk msk mg mq mgk mqk mkmax mkmin mkneg mkpos vk vsk vg vq vgk vqk vkmax nk nsk tk tsk",
		"caracteristic* characteristic* unfactored")
	serviceWords = words("ser serv mser mserv mdser mdserv mfreq servico service els sls")
	hoggingWords = words("neg negativ* mneg mdneg mkneg hogging sup superior top")
	forceWords   = words("esforco* solicitac* forca* force* momento* moment* cortante* shear* valores values")

	yields       = words("fy fyk fyd fyw fywk fywd")
	steelWords   = words("as asc asw armadura* barras bars steel rebar reinforc*")
	stirrupWords = words("asw estribo* stirrup* links")
	legWords     = words("ramo ramos nramos perna pernas npernas leg legs nlegs")
	spacingWords = words("s esp espac* passo spacing")
	countedWords = words("camada* layer* ferros bitolas")
	leastWords   = words("min minim* calc")
	faceNames    = words("face sinal sign hogging")
	faceTitle    = words("face sinal sign hogging sagging tracionada tension do de of momento moment")
	faceWords    = words("sup superior inf inferior top bot bottom neg negativ* pos positiv*")

	// loneMinus stands at the end of a name, as in "Md-" and "M (−)". That of "kN-m" does not.
	loneMinus = regexp.MustCompile(`[-−–⁻]($|[\s()\[\]])`)
)

// ForceIn judges a heading. Unit is that of its row of units or its cells, if the heading has none.
func ForceIn(heading, unit string) Force {
	h := Parse(heading)
	f := Force{
		Action:         h.action(number.DimensionOf(cmp.Or(h.Unit, unit))),
		Characteristic: h.has(characteristicWords),
	}
	f.Design = h.has(designWords) && !f.Characteristic && !h.has(serviceWords)
	f.Hogging = f.Action == Bending && (h.has(hoggingWords) || loneMinus.MatchString(heading))
	return f
}

func (h Header) action(dimension number.Dimension) Action {
	unitless := dimension == number.NotAUnit
	moment := dimension == number.Moment || dimension == number.LineLoad // kn_m may be a moment
	force := dimension == number.Force
	switch {
	case h.has(resistances), unitless && (h.has(ordinary) || h.has(identifiers) || h.has(steelWords) || h.counts()):
		return NoAction
	case h.has(torsionWords) && (moment || unitless):
		return Torsion
	case h.has(bendingWords) && (moment || unitless):
		return Bending
	case h.has(shearWords) && (force || unitless):
		return Shear
	case h.has(axialWords) && (force || unitless):
		return Axial
	case force, dimension == number.Moment:
		return SomeAction
	default:
		return NoAction
	}
}

// counts reports whether a heading is that of the number of something, as "N ramos" and "n camadas" are.
func (h Header) counts() bool { return h.has(legWords) || h.has(stirrupWords) || h.has(countedWords) }

// IsOfService reports whether a heading speaks of the service state.
func (h Header) IsOfService() bool { return h.has(serviceWords) }

// SaysCharacteristic reports whether a title or a footnote calls the forces of a list characteristic.
func SaysCharacteristic(text string) bool {
	all := spelling.Split(text)
	long := func(word string) bool { return len(word) > len("vkmax") && characteristicWords.holds(word) }
	return slices.ContainsFunc(all, long) && forceWords.inAny(all) && !designWords.inAny(all)
}

// IsYield reports whether a heading is that of a strength of steel, or a slip for one.
func (h Header) IsYield() bool {
	slip := strings.HasPrefix(h.key(), "fy") && spelling.Nearest(h.key(), []string{"fyk", "fywk"}) >= 0
	return h.has(yields) || slip
}

// IsSteelAtFace reports whether a heading is that of the top steel or of the bottom steel.
func (h Header) IsSteelAtFace() bool { return h.has(steelWords) && h.has(faceWords) }

// IsStirrupsPlaced reports whether a heading may be that of the stirrups that a section has, and not of those it needs.
func (h Header) IsStirrupsPlaced() bool {
	return h.has(stirrupWords) && !h.has(required) && !h.has(leastWords)
}

// IsPartOfStirrups reports whether a heading is that of their legs or their spacing, which alone are no area.
func (h Header) IsPartOfStirrups() bool {
	spacing := h.has(stirrupWords) && h.has(spacingWords) && !slices.Contains(h.Words, "asw")
	return (h.has(legWords) || spacing) && !h.has(required) && !h.has(leastWords)
}

// IsFace reports whether a heading is that of the face in tension, or of a moment's sign.
func (h Header) IsFace() bool { return h.only(faceTitle) && h.has(faceNames) }

var statedMoment = regexp.MustCompile(`\b(?:kn|tf|kgf)[.·*-]?c?m\b`)

// MomentUnitsIn lists the units in a remark such as "Moments in tf.m".
func MomentUnitsIn(text string) []string { return statedMoment.FindAllString(spelling.Fold(text), -1) }
