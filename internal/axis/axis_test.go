package axis

import (
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

func holding(values ...float64) (r Range) {
	for _, value := range values {
		r.Add(value)
	}
	return r
}

func TestPadded(t *testing.T) {
	for _, c := range []struct {
		values    []float64
		low, high float64
	}{
		{values: []float64{60, 20, 100}, low: 0, high: 140},
		{values: []float64{-8, -4}, low: -9, high: -2},
		{values: []float64{50}, low: 40, high: 60},
		{values: []float64{-50}, low: -60, high: -40},
		{values: nil, low: -1, high: 1},
	} {
		r := holding(c.values...).Padded(0.25, 0.5)
		if r.Low != c.low || r.High != c.high {
			t.Errorf("%v run from %v to %v, want %v to %v", c.values, r.Low, r.High, c.low, c.high)
		}
	}
}

func TestShare(t *testing.T) {
	if got := holding(20, 100).Share(40); got != 0.25 {
		t.Errorf("40 lies %v of the way from 20 to 100", got)
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		values []float64
		steps  float64
		lang   i18n.Lang
		want   string
	}{
		{values: []float64{0, 100}, steps: 5, lang: i18n.EN, want: "0 20 40 60 80 100"},
		{values: []float64{0, 100}, steps: 4, lang: i18n.EN, want: "0 50 100"},
		{values: []float64{-13, 22}, steps: 6, lang: i18n.EN, want: "-10 0 10 20"},
		{values: []float64{-0.05, 0.3}, steps: 4, lang: i18n.EN, want: "0.0 0.1 0.2 0.3"},
		{values: []float64{1, 3}, steps: 4, lang: i18n.EN, want: "1 2 3"},
		{values: []float64{1, 1.2, 3}, steps: 4, lang: i18n.PT, want: "1,0 1,5 2,0 2,5 3,0"},
	} {
		var labels []string
		for _, tick := range holding(c.values...).Ticks(c.steps, c.lang) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("%v in %v steps: got %q, want %q", c.values, c.steps, got, c.want)
		}
	}
}

func TestTicksEndWhereAStepIsLostInRounding(t *testing.T) {
	if ticks := holding(1e17, 1e17+16).Ticks(16, i18n.EN); len(ticks) == 0 || len(ticks) > 50 {
		t.Errorf("%d ticks", len(ticks))
	}
}
