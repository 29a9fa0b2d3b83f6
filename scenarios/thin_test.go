package scenarios

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// axisOf is the named axis of a study with one floor.
func axisOf(t *testing.T, name, study string) Axis {
	t.Helper()
	g, err := settingsOf(t, "span=6 floors=1 "+study).Grid()
	if err != nil {
		t.Fatal(err)
	}
	i := slices.IndexFunc(g.Axes(), func(a Axis) bool { return a.Param.Name() == name })
	return g.Axes()[i]
}

func TestThinningKeepsTheValuesThatMatter(t *testing.T) {
	for _, c := range []struct {
		study string
		most  int
		want  string
	}{
		{"position=0.05:0.95:0.05", 6, "0.05 0.3 0.5 0.7 0.95"},
		{"position=0.05:0.95:0.05", 2, "0.05 0.5"},
		{"position=0.1:0.6:0.05", 1, "0.5"},
		{"position=0.3m:3.9m:0.3m span=4.2", 3, "0.3m 2.1m 3.9m"},
		{"position=0.5m:3.5m:0.5m span=4,5,6", 1, "2.5m"},
		{"fck=20:90:5", 8, "20 35 50 60 70 80 90"},
		{"fck=20:90:5", 6, "20 35 50 70 90"},
		{"fck=20:90:5", 1, "35"},
		{"fck=35:65:5", 1, "50"},
		{"bw=20,30,40", 1, "30"},
		{"bw=30,40", 1, "40"},
		{"floors=1:30", 8, "1 5 10 15 20 25 30"},
		{"floors=1:10", 1, "5"},
		{"span=4:10:0.5", 8, "4 5 6 7 8 9 10"},
		{"span=4:10:0.5", 6, "4 6 8 10"},
		{"span=4:13.99:0.01", 1, "9"},
		{"supports=fixed,propped,simple", 1, "simple"},
	} {
		name, _, _ := strings.Cut(c.study, "=")
		a := axisOf(t, name, c.study)
		var kept []string
		for _, i := range a.Thin(c.most) {
			kept = append(kept, a.Param.Text(a.Values[i]))
		}
		if got := strings.Join(kept, " "); got != c.want {
			t.Errorf("%d of %s: %s, want %s", c.most, c.study, got, c.want)
		}
	}
}

func TestThinningKeepsTheEndsAndTheDefaultAboutEvenly(t *testing.T) {
	const usual = 40 // the default width
	for _, top := range []int{41, 47, 60, 85, 120} {
		for _, step := range []float64{1, 0.25} {
			a := axisOf(t, "bw", fmt.Sprintf("bw=21:%d:%v", top, step))
			last := len(a.Values) - 1
			for _, most := range []int{3, 4, 5, 6, 8, 15, 20} {
				kept := a.Thin(most)
				hasUsual := slices.ContainsFunc(kept, func(i int) bool { return a.Values[i].number == usual })
				if len(kept) > most || kept[0] != 0 || kept[len(kept)-1] != last || !hasUsual {
					t.Errorf("%d of 21:%d:%v: %v", most, top, step, kept)
				}
				for k := 1; k < len(kept); k++ {
					if gap := kept[k] - kept[k-1]; gap < 1 || gap*(len(kept)-1) > 2*last {
						t.Errorf("%d of 21:%d:%v are uneven: %v", most, top, step, kept)
					}
				}
			}
		}
	}
}
