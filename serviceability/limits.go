package serviceability

import "github.com/transferbeam/transferbeam/beam"

// Occupancy is the use of the floors above, which sets how much live load stays on.
type Occupancy uint8

// The occupancies of table 11.2.
const (
	Residential Occupancy = iota
	Commercial
	Garage
)

// Psi returns the frequent and the quasi-permanent share of the live load.
func (o Occupancy) Psi() (psi1, psi2 float64) {
	switch o {
	case Residential:
		return 0.4, 0.3
	case Commercial:
		return 0.6, 0.4
	default:
		return 0.7, 0.6
	}
}

// MasonryDeflection is the most that a beam may deflect after its walls are built (table 13.3).
func MasonryDeflection(s beam.Span) float64 { return min(s.Reference()/500, 10*beam.MM) }

// MasonryRotation is the matching limit on rotation, in radians. The 2026 amendment has none.
func MasonryRotation(e beam.Edition) (limit float64, applies bool) {
	return 0.0017, e != beam.NBR2026
}
