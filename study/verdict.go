package study

// verdict gathers the checks of one candidate.
type verdict struct {
	// byRule holds each rule's check that is nearest to failing, or NoLimit if the
	// rule does not apply. It is an array so that a Design can be compared with ==.
	byRule [len(checkedRules)]Check

	failed      bool
	worst       Check
	utilization float64 // of worst
}

// record keeps a check, unless its rule has a worse one already.
func (v *verdict) record(c Check) {
	kept := &v.byRule[ruleIndex[c.Limit]]
	if kept.Limit == NoLimit {
		*kept = c
		return
	}
	kept.worsen(c)
}

// recordAt is record for a check of one place.
func (v *verdict) recordAt(place Place, c Check) {
	c.Place = place
	v.record(c)
}

// conclude finds the worst of the checks recorded. Of two as bad, it is the earlier rule's.
func (v *verdict) conclude() {
	for i := range v.byRule {
		c := &v.byRule[i]
		if c.Limit == NoLimit {
			continue
		}
		if !c.Passed() {
			v.failed = true
		}
		utilization := c.Utilization()
		noWorse := utilization <= v.utilization+slack // false for NaN, which must come to light
		if v.worst.Limit == NoLimit || !noWorse {
			v.worst = *c
			v.utilization = utilization
		}
	}
}

// inService returns the worst utilization of the checks that more steel can ease. It reports whether the
// design is sound: it passes all the others, but for those on which no bar has any bearing.
func (v *verdict) inService() (utilization float64, sound bool) {
	for i := range v.byRule {
		c := &v.byRule[i]
		switch checkedRules[i].class {
		case inService:
			utilization = max(utilization, c.Utilization())
		case ofOutline:
		case ofStrength:
			if !c.Passed() {
				return 0, false
			}
		}
	}
	return utilization, true
}

// strong reports whether it passes every check of strength and detailing.
func (v *verdict) strong() bool {
	_, sound := v.inService()
	return sound
}

// checks returns the checks recorded, in the order of their rules.
func (v *verdict) checks() []Check {
	applied := []Check{}
	for _, c := range &v.byRule {
		if c.Limit != NoLimit {
			applied = append(applied, c)
		}
	}
	return applied
}

// closer reports whether a failing v is nearer to passing than other.
func (v *verdict) closer(other *verdict) bool {
	asNear := v.utilization <= other.utilization+slack
	return v.utilization < other.utilization-slack || asNear && v.worst.Limit < other.worst.Limit
}
