// Package beam holds the NBR 6118 formulas for one reinforced-concrete beam at
// the ultimate state: materials, section, statics, flexure, shear and bars.
//
// Every quantity is in kN and cm. Multiply by a unit constant on the way in and
// divide by it on the way out: 35*MPa, md/KNm. So a moment is in kN·cm, a stress
// in kN/cm², and a line load or an area of stirrups is per cm of beam. Numbers in
// brackets are clauses of the code, and names are its symbols: bw is the width of
// the web, h the height, d the depth of the tension steel As, d' that of the
// compression steel Asc, and x that of the neutral axis. Md and VSd are design
// forces, and MRd and VRd what resists them.
//
// # Statics
//
// A [Load] is a force, positive downward, or a couple, positive clockwise. A [Span]
// under loads gives a [Diagram], in which x is a place along it. A moment sags, and
// is positive, when the bottom face is in tension; it hogs when the top is. A piece
// lies between two changes of loading, and a [Stretch] between two changes in the
// sign of the moment. A [Continuous] beam is a row of bays, each a span or an
// overhang. Its spans are held: their end moments come from beyond them. A [Line]
// is the deflected shape of a bay whose stretches differ in flexibility, 1/EI.
//
// The statics hold for any loads, and are quickest when those are [Downward]. Only
// then can they be split into the parts that the struts and ties of a truss carry.
//
// # Sections
//
// A [Shape] is the outline of the concrete, and a [Section] adds its steel, lumped
// at two depths. A [Cage] is the room inside the cover and the stirrups, and a
// [Layout] the real bars in it. [Materials] has the formulas of resistance.
//
// # Bad input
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
