// Package serviceability holds the NBR 6118 formulas for a beam in service:
// cracked stiffness, creep, deflection limits and crack width.
//
// A section cracks where its moment passes the cracking moment Mr. It is then
// [Cracked] (stage II): elastic, with no concrete in tension. Between the cracks
// the concrete still helps, so Branson's formula gives a [Stiffness] between the
// gross section's and the cracked one's, and [BeamEI] gives one for a whole span.
// A deflection from package beam, over that EI, is the immediate one. Creep adds
// to it under sustained load, by the factor [AlphaF] or the coefficient φ of
// [AnnexA]. Deflection is taken under the quasi-permanent loads and the width of
// a crack under the frequent ones, whose shares of live load are [Occupancy.Psi].
//
// Numbers in brackets are clauses of the code.
// Units are those of package beam, kN and cm, and ages are in days. The formulas
// take a section that passed beam.Section.Validate; package study validates for you.
package serviceability
