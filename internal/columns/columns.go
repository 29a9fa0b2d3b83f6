// Package columns names the columns of results.csv, for the packages below results that meet them in
// study files and lists. The names are generated from results.Row, which is the one home of a column.
package columns

import (
	"slices"
	"strings"
)

// IsResult reports whether a header is that of a result of any release, or of one that a run carried through.
func IsResult(header string) bool {
	for strings.HasPrefix(header, "input_") {
		header = strings.TrimPrefix(header, "input_")
	}
	return slices.Contains(Results, header)
}
