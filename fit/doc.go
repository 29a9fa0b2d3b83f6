// Package fit turns sized beams into a rule of thumb for their height: the greatest of a few
// power laws, one for each way that a beam is limited.
//
// Grid sizes a study, fits it and measures the error on other beams. Laws fits any beams.
// A rule is an estimate, which holds only within its range. It checks nothing.
package fit
