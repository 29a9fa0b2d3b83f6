package scenarios

// SetNumber is the inverse of Number: it gives a Numeric parameter of a scenario a value in the parameter's Unit.
// It leaves any other parameter as it is. Scenario.Validate judges the value.
func (p *Param) SetNumber(s *Scenario, n float64) {
	if p.Numeric() {
		p.kind.set(s, Value{number: n, form: plain})
	}
}
