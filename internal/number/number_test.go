package number

import (
	"math"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	force := Between(0, 100000, KN, TF).WithUnit()
	length := Between(0.5, 50, M, CM, MM)
	for _, c := range []struct {
		q       *Quantity
		text    string
		context Context
		want    float64
		refusal string
	}{
		{&length, "7,8", Context{}, 7.8, ""},
		{&length, " 780 cm ", Context{}, 7.8, ""},
		{&length, "5.300", Context{}, 5.3, ""}, // 5300 m is out of range
		{&length, "5.300", Context{Unit: "mm"}, 5.3, "could mean"},
		{&length, "5.300", Context{Unit: "mm", Mark: Comma}, 5.3, ""},
		{&force, "140 TF", Context{}, 1400, ""},
		{&force, "1.400,5kN", Context{}, 1400.5, ""},
		{&force, "1,400.5kN", Context{}, 1400.5, ""},
		{&force, "1\u00a0400 kN", Context{}, 1400, ""},
		{&force, "1.4e3kN", Context{}, 1400, ""},
		{&force, "010kN", Context{}, 10, ""},
		{&force, "1.400", Context{Unit: "kN", Mark: Comma}, 1400, ""},
		{&force, "1.400", Context{Unit: "kN", Mark: Dot}, 1.4, ""},
		{&force, "1.400kN", Context{}, 0, "could mean 1.4 or 1400"},
		{&force, "1400", Context{}, 0, "has no unit"},
		{&force, "1400kg", Context{}, 0, "not a unit"},
		{&force, "1.40.0kN", Context{}, 0, "not a number"},
		{&length, "-5", Context{}, 0, "use 0.5 to 50 m"},
		{&length, "NaN", Context{}, 0, "not a number"},
		{&length, "Inf", Context{}, 0, "not a number"},
		{&length, "1e999", Context{}, 0, "not a number"},
		{&length, "0x10", Context{}, 0, "not a unit"},
		{&length, "", Context{}, 0, "not a number"},
	} {
		got, err := c.q.Parse(c.text, c.context)
		right := err == nil && got == c.want
		if c.refusal != "" {
			right = err != nil && strings.Contains(err.Error(), c.refusal)
		}
		if !right {
			t.Errorf("%q in %+v: got %v, %v; want %v %s", c.text, c.context, got, err, c.want, c.refusal)
		}
	}
}

func TestFormatHidesBinaryNoise(t *testing.T) {
	tenth := 0.1
	negativeZero := math.Copysign(0, -1)
	got := Format(tenth+0.2) + " " + Format(negativeZero) + " " + Exact(1.234)
	if got != "0.3 0 1.2340" {
		t.Error(got)
	}
}

// FuzzParse holds that whatever is accepted is in range, and reads back the same.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"7,8kN", "1.400tf", "1 234,5 kN", "1e3kN", "-0kN", "1..2", ",", "1'000.5tf", "1e-400kN", "\xff",
	} {
		f.Add(seed, byte(Comma))
	}
	q := Between(0, 100000, KN, TF).WithUnit()
	marks := []Mark{0, Dot, Comma}
	f.Fuzz(func(t *testing.T, text string, mark byte) {
		value, err := q.Parse(text, Context{Mark: marks[mark%3]})
		if err != nil {
			return
		}
		again, err := q.Parse(Exact(value)+"kN", Context{})
		if !q.Allows(value) || err != nil || again != value {
			t.Errorf("%q gave %v, which reads back as %v, %v", text, value, again, err)
		}
	})
}

func TestForcesInEveryUnit(t *testing.T) {
	for _, c := range []struct {
		units []Unit
		texts []string // each is 1400 of the first unit
	}{
		{Forces, []string{"140tf", "140000 kgf", "1,4MN"}},
		{LineLoads, []string{"140tf/m", "140000kgf/m", "1.4 MN/m"}},
		{Moments, []string{"140tfm", "140000kNcm", "140000 kgf.m", "14000000kgf.cm", "1.4MNm", "1400 kN·m"}},
	} {
		q := Between(0, 1e4, c.units...)
		for _, text := range c.texts {
			if got, err := q.Parse(text, Context{}); got != 1400 {
				t.Errorf("%s: got %v, %v", text, got, err)
			}
		}
	}
}

func TestDimensionOf(t *testing.T) {
	for want, units := range map[Dimension]string{
		Length:   "m [mm] ft",
		Area:     "cm² m^2",
		Force:    "kN (tf) Tonf kips daN",
		LineLoad: "kN/m kgf_m kg/m kip/ft t/ml",
		AreaLoad: "kN/m² kPa kgf/m2",
		Moment:   "kNm kN-m tf.m kN·cm",
		Stress:   "MPa N/mm² kgf/cm²",
		NotAUnit: "viga x h knot /m",
	} {
		for unit := range strings.FieldsSeq(units) {
			if got := DimensionOf(unit); got != want {
				t.Errorf("%s: got %d, want %d", unit, got, want)
			}
		}
	}
}
