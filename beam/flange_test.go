package beam_test

import "testing"

// The flange is 100 × 10 cm, with 40 cm on each side. With z = 45 cm, 900 kN is a shear flow of 20 kN/cm.
func TestFlangeSteel(t *testing.T) {
	s := plain()
	s.Bf, s.Hf = 100, 10
	near(t, "block in the flange", round().FlangeSteel(s, 40, 10, 900), 40.0/100*20/40, exact)
	// A block 20 cm deep covers 1200 cm², of which a side has 400.
	near(t, "block in the web", round().FlangeSteel(s, 40, 25, 900), 400.0/1200*20/40, exact)
	near(t, "the least of 18.3.7", round().FlangeSteel(s, 40, 10, 9), 1.5/100, exact)
}
