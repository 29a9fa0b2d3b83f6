package number

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Unit is a unit that people write.
type Unit struct {
	Symbol string
	Scale  float64  // in the engine's units: kN, cm, days, degrees, R$, kg
	Suffix string   // of a column's name
	others []string // further spellings
}

// The units. The numbers that people read and write are in these.
var (
	None     = Unit{Symbol: "", Scale: 1, Suffix: "", others: []string{"-", "un", "und"}}
	Percent  = Unit{Symbol: "%", Scale: 0.01, Suffix: "pct"}
	M        = Unit{Symbol: "m", Scale: 100, Suffix: "m", others: []string{"metros", "metro", "metres", "meters"}}
	CM       = Unit{Symbol: "cm", Scale: 1, Suffix: "cm"}
	MM       = Unit{Symbol: "mm", Scale: 0.1, Suffix: "mm"}
	M2       = Unit{Symbol: "m²", Scale: 1e4, Suffix: "m2"}
	CM2      = Unit{Symbol: "cm²", Scale: 1, Suffix: "cm2"}
	CM2PerM  = Unit{Symbol: "cm²/m", Scale: 0.01, Suffix: "cm2_m"}
	KN       = Unit{Symbol: "kN", Scale: 1, Suffix: "kn"}
	TF       = Unit{Symbol: "tf", Scale: 10, Suffix: "tf", others: []string{"t", "tonf"}}
	KGF      = Unit{Symbol: "kgf", Scale: 0.01, Suffix: "kgf"}
	MN       = Unit{Symbol: "MN", Scale: 1000, Suffix: "mn"}
	KNPerM   = Unit{Symbol: "kN/m", Scale: 0.01, Suffix: "kn_m"}
	TFPerM   = Unit{Symbol: "tf/m", Scale: 0.1, Suffix: "tf_m", others: []string{"t/m", "tonf/m"}}
	KGFPerM  = Unit{Symbol: "kgf/m", Scale: 1e-4, Suffix: "kgf_m"}
	MNPerM   = Unit{Symbol: "MN/m", Scale: 10, Suffix: "mn_m"}
	KNPerM2  = Unit{Symbol: "kN/m²", Scale: 1e-4, Suffix: "kn_m2", others: []string{"kPa"}}
	TFPerM2  = Unit{Symbol: "tf/m²", Scale: 1e-3, Suffix: "tf_m2"}
	KGFPerM2 = Unit{Symbol: "kgf/m²", Scale: 1e-6, Suffix: "kgf_m2"}
	KNPerM3  = Unit{Symbol: "kN/m³", Scale: 1e-6, Suffix: "kn_m3"}
	KNm      = Unit{Symbol: "kNm", Scale: 100, Suffix: "knm", others: product("kN", "m")}
	TFm      = Unit{Symbol: "tfm", Scale: 1000, Suffix: "tfm", others: append(product("tf", "m"), product("tonf", "m")...)}
	TFcm     = Unit{Symbol: "tfcm", Scale: 10, Suffix: "tfcm", others: product("tf", "cm")}
	KNcm     = Unit{Symbol: "kNcm", Scale: 1, Suffix: "kncm", others: product("kN", "cm")}
	KGFm     = Unit{Symbol: "kgfm", Scale: 1, Suffix: "kgfm", others: product("kgf", "m")}
	KGFcm    = Unit{Symbol: "kgfcm", Scale: 0.01, Suffix: "kgfcm", others: product("kgf", "cm")}
	MNm      = Unit{Symbol: "MNm", Scale: 1e5, Suffix: "mnm", others: product("MN", "m")}
	MPa      = Unit{Symbol: "MPa", Scale: 0.1, Suffix: "mpa", others: []string{"N/mm²"}}
	Degrees  = Unit{Symbol: "°", Scale: 1, Suffix: "deg", others: []string{"º", "graus", "degrees"}}
	Days     = Unit{Symbol: "d", Scale: 1, Suffix: "days", others: []string{"dias"}}
	Years    = Unit{Symbol: "years", Scale: 365, Suffix: "years", others: []string{"anos", "y"}}
	BRLPerM3 = Unit{Symbol: "R$/m³", Scale: 1e-6, Suffix: "brl_m3"}
	BRLPerM2 = Unit{Symbol: "R$/m²", Scale: 1e-4, Suffix: "brl_m2"}
	BRLPerKg = Unit{Symbol: "R$/kg", Scale: 1, Suffix: "brl_kg"}
	BRLPerCM = Unit{Symbol: "R$/cm", Scale: 1, Suffix: "brl_cm"}
	KgPerM3  = Unit{Symbol: "kg/m³", Scale: 1e-6, Suffix: "kg_m3"}
	KgPerKg  = Unit{Symbol: "kg/kg", Scale: 1, Suffix: "kg_kg"}
)

// product spells the unit of a moment with each sign that may join its force to its length.
func product(force, length string) (spellings []string) {
	for _, sign := range ".·-*_" {
		spellings = append(spellings, force+string(sign)+length)
	}
	return spellings
}

// The units that each kind of action may be written in, the usual one first.
var (
	Forces    = []Unit{KN, TF, KGF, MN}
	LineLoads = []Unit{KNPerM, TFPerM, KGFPerM, MNPerM}
	Moments   = []Unit{KNm, TFm, KNcm, TFcm, KGFm, KGFcm, MNm}
)

// plainSpelling makes m², m^2 and m2 the same text.
var plainSpelling = strings.NewReplacer(" ", "", "²", "2", "³", "3", "^", "")

// Is reports whether text is a spelling of the unit.
func (u *Unit) Is(text string) bool {
	if text == u.Symbol {
		return true
	}
	text = plainSpelling.Replace(text)
	same := func(known string) bool {
		return known != "" && strings.EqualFold(plainSpelling.Replace(known), text)
	}
	return same(u.Symbol) || same(u.Suffix) || slices.ContainsFunc(u.others, same)
}

// Ends reports whether the last words of a column's name spell the unit.
func (u *Unit) Ends(tail []string) bool {
	if u.Is(strings.Join(tail, "_")) {
		return true
	}
	return u.Symbol != "" && slices.Equal(spelling.Split(u.Symbol), tail)
}

// Printed is a unit's symbol in text for people. A moment has a dot there, kN·m, which data and flags do without.
func Printed(symbol string) string {
	isMoment := slices.ContainsFunc(Moments, func(u Unit) bool { return u.Symbol == symbol })
	if !isMoment {
		return symbol
	}
	if force, inCM := strings.CutSuffix(symbol, CM.Symbol); inCM {
		return force + "·" + CM.Symbol
	}
	return strings.TrimSuffix(symbol, M.Symbol) + "·" + M.Symbol
}
