// Package serviceability holds the NBR 6118 formulas for a beam in service:
// cracked stiffness, creep, deflection limits and crack width.
//
// Units are those of package beam, kN and cm, and ages are in days. The formulas
// take a section that passed beam.Section.Validate; package study validates for you.
package serviceability
