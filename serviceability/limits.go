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

// Psi returns the frequent and the quasi-permanent share of the live load (table 11.2).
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

// The limits on the deflection under masonry (table 13.3).
const (
	MasonrySpanRatio     = 500 // the span over the deflection
	MaxMasonryDeflection = 10 * beam.MM
)

// MasonryDeflection is the most that a beam may deflect after its walls are built (table 13.3).
func MasonryDeflection(s beam.Span) float64 {
	return min(s.Reference()/MasonrySpanRatio, MaxMasonryDeflection)
}

// MasonryRotation is the matching limit on rotation, in radians. The 2026 amendment has none.
func MasonryRotation(e beam.Edition) (limit float64, applies bool) {
	return 0.0017, e != beam.NBR2026
}
