// Package effort is for tests. It says how hard they try: a share of their random draws by default, all of
// them when FULL_CHECKS is set, and under -short only what is quick enough for the race detector.
package effort

import (
	"os"
	"testing"
)

// usualShare is the one draw in so many that an ordinary run makes.
const usualShare = 3

// Full reports whether this run makes every draw, and tries every variant.
func Full() bool { return os.Getenv("FULL_CHECKS") != "" }

// Of is this run's part of a full count: of draws, or of the floor on those that must count.
func Of(full int) int {
	if Full() {
		return full
	}
	return max(1, full/usualShare)
}

// Long marks a test that takes long and has nothing concurrent to show. It skips it under -short.
func Long(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("it is long, and -short is set")
	}
}

// Floor fails a test that counted fewer cases than this run's part of a full floor.
// A test that passes over some draws needs one, or it would pass if it passed over all.
func Floor(tb testing.TB, what string, counted, full int) {
	tb.Helper()
	tb.Logf("%s: %d", what, counted)
	if counted < Of(full) {
		tb.Errorf("%s: only %d, want at least %d", what, counted, Of(full))
	}
}
