package limit

import "testing"

func TestShortSpan(t *testing.T) {
	if got := Limit(250); got != 0.5 {
		t.Errorf("got %v", got)
	}
}
