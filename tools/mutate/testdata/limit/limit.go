// Package limit has a test that holds only part of it.
package limit

// Limit is tested only for short spans.
func Limit(span float64) float64 { return min(span/500, 1.5) }

// Large does not compile with a larger value.
const Large uint8 = 255
