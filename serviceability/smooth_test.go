package serviceability_test

import (
	"testing"

	"github.com/transferbeam/transferbeam/serviceability"
)

func TestSmoothBarsHalveTheCrackingMoment(t *testing.T) {
	near(t, "17.3.2.1.1", serviceability.SmoothMrShare, 0.5)
}
