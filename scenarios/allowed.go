package scenarios

import "sync"

// allowed is the parameter table in the form that is quickest to hold a scenario to, as Validate does for every beam.
type allowed struct {
	intervals []interval
	others    []kind // but for the switches, which have no wrong value
}

// interval is the range of a measure that takes any number between two, in the units of its field.
type interval struct {
	field     field
	low, high float64
	orZero    bool
}

var allowedValues = sync.OnceValue(func() *allowed {
	a := new(allowed)
	for _, p := range table() {
		m, isMeasure := p.kind.(*measure)
		switch {
		case isMeasure && m.Sizes == nil && !m.Whole:
			scale := m.Units[0].Scale
			a.intervals = append(a.intervals, interval{
				field:  m.field,
				low:    m.Min * scale,
				high:   m.Max * scale,
				orZero: m.leftOut(0) || m.unset,
			})
		case !p.Switch():
			a.others = append(a.others, p.kind)
		}
	}
	return a
})

// hold reports true only if every kind finds its value valid. It forgives no rounding, so false proves nothing.
func (a *allowed) hold(s *Scenario) bool {
	for i := range a.intervals {
		r := &a.intervals[i]
		x := *r.field(s)
		inside := x >= r.low && x <= r.high || x == 0 && r.orZero
		if !inside {
			return false
		}
	}
	for _, k := range a.others {
		if !k.valid(s) {
			return false
		}
	}
	return true
}
