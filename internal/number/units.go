package number

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Unit is a unit that people write.
type Unit struct {
	Symbol string
	Scale  float64 // in the engine's units: kN, cm, days, degrees, R$, kg
	Suffix string  // of a column's name
	others []string
}

// The units. The numbers that people read and write are in these.
var (
	None       = Unit{"", 1, "", []string{"-", "un", "und"}}
	Percent    = Unit{"%", 0.01, "pct", nil}
	M          = Unit{"m", 100, "m", []string{"metros", "metro", "metres", "meters"}}
	CM         = Unit{"cm", 1, "cm", nil}
	MM         = Unit{"mm", 0.1, "mm", nil}
	M2         = Unit{"m²", 1e4, "m2", nil}
	CM2        = Unit{"cm²", 1, "cm2", nil}
	CM2PerM    = Unit{"cm²/m", 0.01, "cm2_m", nil}
	KN         = Unit{"kN", 1, "kn", nil}
	TF         = Unit{"tf", 10, "tf", []string{"t", "tonf"}}
	KNPerM     = Unit{"kN/m", 0.01, "kn_m", nil}
	TFPerM     = Unit{"tf/m", 0.1, "tf_m", []string{"t/m"}}
	KNPerM2    = Unit{"kN/m²", 1e-4, "kn_m2", []string{"kPa"}}
	TFPerM2    = Unit{"tf/m²", 1e-3, "tf_m2", nil}
	KGFPerM2   = Unit{"kgf/m²", 1e-6, "kgf_m2", nil}
	KNPerM3    = Unit{"kN/m³", 1e-6, "kn_m3", nil}
	KNm        = Unit{"kNm", 100, "knm", []string{"kN.m", "kN·m"}}
	TFm        = Unit{"tfm", 1000, "tfm", []string{"tf.m", "tf·m"}}
	KNcm       = Unit{"kNcm", 1, "kncm", []string{"kN.cm", "kN·cm"}}
	MPa        = Unit{"MPa", 0.1, "mpa", []string{"N/mm²"}}
	Degrees    = Unit{"°", 1, "deg", []string{"º", "graus", "degrees"}}
	Days       = Unit{"d", 1, "days", []string{"dias"}}
	Years      = Unit{"years", 365, "years", []string{"anos", "y"}}
	BRLPerM3   = Unit{"R$/m³", 1e-6, "brl_m3", nil}
	BRLPerM2   = Unit{"R$/m²", 1e-4, "brl_m2", nil}
	BRLPerKg   = Unit{"R$/kg", 1, "brl_kg", nil}
	KgPerM3    = Unit{"kg/m³", 1e-6, "kg_m3", nil}
	KgPerKg    = Unit{"kg/kg", 1, "kg_kg", nil}
	unitSpells = strings.NewReplacer(" ", "", "²", "2", "³", "3", "^", "")
)

// Is reports whether text is a spelling of the unit.
func (u *Unit) Is(text string) bool {
	if text == u.Symbol {
		return true
	}
	text = unitSpells.Replace(text)
	same := func(s string) bool { return s != "" && strings.EqualFold(unitSpells.Replace(s), text) }
	return same(u.Symbol) || same(u.Suffix) || slices.ContainsFunc(u.others, same)
}

// Ends reports whether the last words of a column's name spell the unit.
func (u *Unit) Ends(tail []string) bool {
	return u.Is(strings.Join(tail, "_")) || u.Symbol != "" && slices.Equal(spelling.Split(u.Symbol), tail)
}
