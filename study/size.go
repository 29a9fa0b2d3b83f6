package study

import "github.com/transferbeam/transferbeam/scenarios"

// Size finds the height at which the beam passes every check with the least of the scenario's
// Objective or, if the scenario gives a Height, checks that one. It is safe for concurrent use.
func Size(s *scenarios.Scenario) (r Result, err error) {
	if err := s.Validate(); err != nil {
		return r, err
	}
	w := searches.Get().(*search) //nolint:errcheck // the pool holds nothing else
	defer searches.Put(w)
	err = w.size(s, &r)
	return r, err
}
