package study

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// ruleSet holds every way in which one set of rules differs from another, but for the
// material constants and the defaults, which follow from its edition and from scenarios.New.
type ruleSet struct {
	edition beam.Edition

	// The rest are departures from the code, so their zero values are the code's rules.

	// countsRequiredSteel checks strength with the areas required, not with the bars placed.
	// It places no hangers, and takes the compression steel as one layer that always fits.
	countsRequiredSteel bool
	// layingStirrup, if not 0, is the diameter that the bars are laid against, whatever the stirrup.
	layingStirrup float64
	// noVibratorGap packs the top layers as tightly as the bottom ones.
	noVibratorGap bool
	// noBracing lets stirrups ignore the compression bars that they should hold (18.2.4).
	noBracing bool
	// bareConcrete takes the concrete alone for an uncracked section under creep, does not tell smooth bars
	// from ribbed ones, and takes the web alone for the minimum steel of a hogging section.
	bareConcrete bool
	// sectionsOnly never applies strut and tie.
	sectionsOnly bool
	// twoLegsUpTo, if not 0, gives two legs to a web up to this wide and four to a wider one,
	// however far apart that leaves them.
	twoLegsUpTo float64
}

var ruleSets = [...]ruleSet{
	scenarios.NBR2026: {edition: beam.NBR2026},
	scenarios.NBR2023: {edition: beam.NBR2023},
	scenarios.NBR2014: {edition: beam.NBR2014},
	scenarios.Published: {
		edition:             beam.NBR2014,
		countsRequiredSteel: true,
		layingStirrup:       5 * beam.MM,
		noVibratorGap:       true,
		noBracing:           true,
		bareConcrete:        true,
		sectionsOnly:        true,
		twoLegsUpTo:         40 * beam.CM,
	},
}
