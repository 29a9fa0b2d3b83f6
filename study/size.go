package study

import (
	"math"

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
		d = m.thicker()
	}
	if d == nil {
		r.Status, d = Fails, m.closest()
	}
	r.Governs, r.Reason = d.worst.Rule(), d.worst
	m.finish(r, d)
}

// search tries every height in turn. Passing is not monotonic in height, since
// bars come in whole numbers, so bisection would be wrong.
func (m *model) search(r *Result) {
	s := m.s
	r.Status, r.Governs = NoSolution, MinHeight
	m.findFloor()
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
		if !m.excludes(h) {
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
