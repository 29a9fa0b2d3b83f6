package results

import (
	"bytes"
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
	var room [32]byte
	return string(appendNumber(room[:0], n.Value, '.'))
}

// appendNumber adds the fewest digits that read back as the value, with no exponent.
func appendNumber(to []byte, value float64, decimalMark byte) []byte {
	// A decimal of up to 15 digits is the shortest form of the float nearest to it. So most values
	// can be written from a whole number of millionths, which is much quicker than AppendFloat.
	const (
		million = 1_000_000
		limit   = 1e9
	)
	millionths := int64(value*million + 0.5)
	if value >= 0 && value < limit && float64(millionths)/million == value {
		to = strconv.AppendInt(to, millionths/million, 10)
		fraction := millionths % million
		if fraction > 0 {
			to = append(to, decimalMark)
		}
		for fraction > 0 {
			fraction *= 10
			to = append(to, '0'+byte(fraction/million))
			fraction %= million
		}
		return to
	}

	start := len(to)
	to = strconv.AppendFloat(to, value, 'f', -1, 64)
	if dot := bytes.IndexByte(to[start:], '.'); dot >= 0 {
		to[start+dot] = decimalMark
	}
	return to
}

// MarshalJSON writes the number, or null.
func (n Number) MarshalJSON() ([]byte, error) {
	if !n.Valid {
		return []byte("null"), nil
	}
	return []byte(n.String()), nil
}
