package study

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/scenarios"
)

// Size finds the least height at which the beam passes every check or, if the
// scenario gives a Height, checks that one. It is safe for concurrent use.
func Size(s *scenarios.Scenario) (Result, error) {
	var r Result
	if err := s.Validate(); err != nil {
		return r, err
	}
	m := models.Get().(*model) //nolint:errcheck // the pool holds nothing else
	defer models.Put(m)
	err := m.size(s, &r)
	return r, err
}

// size fills r for a valid scenario.
func (m *model) size(s *scenarios.Scenario, r *Result) error {
	if err := m.prepare(s); err != nil {
		return err
	}
	*r = Result{Scenario: *s}
	if s.Height > 0 {
		m.check(r)
	} else {
		m.search(r)
	}
	return nil
}

func (m *model) check(r *Result) {
	r.Height, r.ReasonHeight = m.s.Height, m.s.Height
	if m.setHeight(r.Height); m.span.Deep(r.Height) {
		r.Status, r.Governs = DeepBeam, TooDeep
		return
	}
	r.Status = OK
	d := m.passing()
	if d == nil {
		r.Status, d = Fails, m.closest()
	}
	r.Governs, r.Reason = d.worst.Rule(), d.worst
	m.finish(r, d)
}

// search tries every height in turn. Passing is not monotonic in height, since
// bars come in whole numbers, so bisection would be wrong.
func (m *model) search(r *Result) {
	s, f := m.s, m.findFloor()
	r.Status, r.Governs = NoSolution, MinHeight
	for step := 0; ; step++ {
		h := math.Round((s.MinHeight+float64(step)*s.Step)*1e6) / 1e6
		if h > s.MaxHeight+slack {
			break
		}
		if s.SpanAt(h).Deep(h) {
			r.Status, r.Governs = DeepBeam, TooDeep
			break
		}
		if h <= s.Hf && s.FlangeWidth(s.SpanAt(h)) > 0 { // no web
			continue
		}
		if !m.excludes(&f, h) {
			m.setHeight(h)
			if d := m.passing(); d != nil {
				r.Status, r.Height = OK, h
				m.finish(r, d)
				break
			}
		}
		r.ReasonHeight = h
	}
	if r.ReasonHeight > 0 {
		m.setHeight(r.ReasonHeight)
		r.Reason = m.closest().worst
		r.Governs = r.Reason.Rule()
	}
}

// passing returns the lightest layout that passes at the current height, or nil.
func (m *model) passing() *Design {
	var a attempt
	var best *Design
	d, spare, lightest := &m.designs[0], &m.designs[1], math.Inf(1)
	for _, bar := range slices.Backward(m.bars) {
		if m.plan(&a, bar, 1); a.hopeless() || a.area > margin*lightest {
			continue
		}
		m.reinforce(d, &a, m.stirrups)
		if (best == nil || d.lighter(best)) && m.checkStrength(d) && m.checkService(d) {
			best, d, spare = d, spare, d
			lightest, _ = best.steel()
		}
	}
	// Given bars may suit only a thicker stirrup than the thinnest that serves.
	for i := 1; best == nil && !a.hopeless() && m.given.main[0].Count > 0 && i < len(m.stirrups); i++ {
		if m.reinforce(d, &a, m.stirrups[i:]); m.checkStrength(d) && m.checkService(d) {
			best = d
		}
	}
	return best
}

// closest returns the layout that comes nearest to passing at the current height.
func (m *model) closest() *Design {
	var a attempt
	var best *Design
	d, spare, nearest := &m.designs[0], &m.designs[1], math.Inf(1)
	for _, bar := range slices.Backward(m.bars) {
		if m.plan(&a, bar, nearest); a.hopeless() {
			continue
		}
		m.reinforce(d, &a, m.stirrups)
		if m.checkStrength(d); d.utilization > margin*nearest {
			continue
		}
		if m.checkService(d); best == nil || d.closer(best) {
			best, d, spare = d, spare, d
			nearest = best.utilization
		}
	}
	return best
}

// finish describes the chosen design, at the current height.
func (m *model) finish(r *Result, d *Design) {
	if m.require(&d.Main); d.Restrained() {
		m.require(&d.Support)
	}
	m.warn(r, d)
	r.Design, r.Quantities = *d, m.measure(d)
	clear(r.checks[r.count:]) // left by another beam
	if m.s.Strict && r.HasProviso() {
		r.Status = Fails
	}
}
