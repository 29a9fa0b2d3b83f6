package beam

// Exposure is the environmental class of 6.4.
type Exposure uint8

// The classes, from mild to very severe.
const (
	ExposureI Exposure = iota
	ExposureII
	ExposureIII
	ExposureIV
)

// Durability is what an exposure class asks of a beam.
type Durability struct {
	Cover      float64 // nominal, table 7.2
	CrackLimit float64 // on wk under the frequent combination, table 13.4
	LeastFck   float64 // table 7.1
}

// Durability returns the demands of the class. An unknown class counts as the most severe.
func (e Exposure) Durability() Durability {
	switch e {
	case ExposureI:
		return Durability{Cover: 2.5, CrackLimit: 0.4 * MM, LeastFck: 20 * MPa}
	case ExposureII:
		return Durability{Cover: 3, CrackLimit: 0.3 * MM, LeastFck: 25 * MPa}
	case ExposureIII:
		return Durability{Cover: 4, CrackLimit: 0.3 * MM, LeastFck: 30 * MPa}
	default:
		return Durability{Cover: 5, CrackLimit: 0.2 * MM, LeastFck: 40 * MPa}
	}
}

// LeastCover is the cover that a concrete may have: 5 mm less if it is above the class's least (7.4.7).
func (d Durability) LeastCover(fck float64) float64 {
	if fck > d.LeastFck+slack {
		return d.Cover - 5*MM
	}
	return d.Cover
}
