package study

import "math"

// Both choices are best-first searches over the bar sizes: advance the trial
// with the best bound, until no bound can beat the best trial that is finished.

// passing returns the lightest layout that passes at the current height, or nil.
func (m *model) passing() (best *Design) {
	trials, lightest := m.trials[:len(m.bars)], math.Inf(1)
	for i, bar := range m.bars {
		m.plan(&trials[i], bar, 1)
	}
	for {
		var next *trial
		for i := range trials {
			if t := &trials[i]; t.stage != checked && t.least <= margin && t.area <= margin*lightest && (next == nil || t.area <= next.area) {
				next = t
			}
		}
		if next == nil {
			return best
		}
		if m.advance(next); next.stage == checked && !next.failed && (best == nil || next.lighter(best)) {
			best, lightest = &next.Design, next.area
		}
	}
}

// closest returns the layout that comes nearest to passing at the current height.
func (m *model) closest() *Design {
	trials := m.trials[:len(m.bars)]
	for {
		var best, next *trial
		for i := range trials {
			switch t := &trials[i]; {
			case t.stage == untried:
				m.plan(t, m.bars[i], math.Inf(1))
				fallthrough
			case t.stage != checked:
				if next == nil || t.least <= next.least {
					next = t
				}
			case best == nil || !best.closer(&t.Design):
				best = t
			}
		}
		if best != nil && (next == nil || next.least > margin*best.least) {
			return &best.Design
		}
		if next.stage == planned && next.least > margin { // its plan stopped short
			m.plan(next, next.main.Diameter, math.Inf(1))
		}
		m.advance(next)
	}
}

// thicker tries given bars around each stirrup that is thicker than the thinnest
// that serves, since they may have been designed for one. It returns nil if none passes.
func (m *model) thicker() *Design {
	var t trial
	for i := 1; i < len(m.stirrups) && m.s.Bars.Count > 0; i++ {
		m.plan(&t, m.bars[len(m.bars)-1], math.Inf(1))
		for m.reinforce(&t, m.stirrups[i:]); t.stage != checked; {
			m.advance(&t)
		}
		if !t.failed {
			m.trials[0] = t
			return &m.trials[0].Design
		}
	}
	return nil
}
