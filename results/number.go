package results

import (
	"strconv"

	"github.com/transferbeam/transferbeam/internal/number"
)

// Number is a value that may not exist: an empty cell, or null.
type Number struct {
	Value float64
	Valid bool
}

// exactDecimals keep all that was typed, and drop the noise of converting units.
const exactDecimals = 6

func round(value float64, decimals int) Number {
	return Number{Value: number.Round(value, decimals), Valid: true}
}

// roundIf is for a value that has a meaning only under a condition.
func roundIf(exists bool, value float64, decimals int) Number {
	return Number{Value: number.Round(value, decimals), Valid: exists}
}

// positive is for a value that does not exist when it is 0.
func positive(value float64, decimals int) Number { return roundIf(value > 0, value, decimals) }

func exact(value float64) Number { return round(value, exactDecimals) }

func count(n int) Number { return Number{Value: float64(n), Valid: true} }

// MarshalCSV writes the number in full with a decimal dot, or nothing.
func (n Number) MarshalCSV() (string, error) { return n.String(), nil }

// String is the number in full with a decimal dot, or "".
func (n Number) String() string {
	if !n.Valid {
		return ""
	}
	whole := int64(n.Value)
	if float64(whole) == n.Value { // the same digits as FormatFloat, sooner
		return strconv.FormatInt(whole, 10)
	}
	return strconv.FormatFloat(n.Value, 'f', -1, 64)
}

// MarshalJSON writes the number, or null.
func (n Number) MarshalJSON() ([]byte, error) {
	if !n.Valid {
		return []byte("null"), nil
	}
	return []byte(n.String()), nil
}
