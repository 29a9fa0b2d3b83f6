// Package beam holds the NBR 6118 formulas for one reinforced-concrete beam at
// the ultimate state: materials, section, statics, flexure, shear and bars.
//
// Every quantity is in kN and cm. Multiply by a unit constant on the way in and
// divide by it on the way out: 35*MPa, md/KNm.
//
// The constructors and the Validate methods refuse bad input. The formulas take
// validated input on trust, since a search calls them millions of times. To size
// or check a whole beam, use package study, which validates for you.
package beam

import (
	"errors"
	"fmt"
)

// Units, as multiples of kN and cm.
const (
	CM      = 1.0
	M       = 100.0
	MM      = 0.1
	KN      = 1.0
	TF      = 10.0 // the trade's rounding of 9.807 kN
	KNm     = KN * M
	KNPerM  = KN / M
	MPa     = 0.1
	CM2PerM = CM * CM / M
)

// ErrRange is wrapped by every error about an input outside its range.
var ErrRange = errors.New("out of range")

// slack absorbs rounding where a value sits exactly on a limit.
const slack = 1e-9

// within refuses a value outside [lo, hi], and NaN.
func within(name string, value, lo, hi float64) error {
	if value >= lo-slack && value <= hi+slack {
		return nil
	}
	return fmt.Errorf("beam: %s = %g is %w: use %g to %g (units are kN and cm)", name, value, ErrRange, lo, hi)
}
