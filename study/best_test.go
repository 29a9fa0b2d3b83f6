package study_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// bestGrid reads "span=4:6 floors=3" as the command line would.
func bestGrid(t *testing.T, axes, over string) *scenarios.Grid {
	t.Helper()
	settings := scenariotest.Settings(t, axes)
	if err := settings.SetBestOver(over); err != nil {
		t.Fatal(err)
	}
	g, err := settings.Grid()
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// scanForBest sizes every beam alone, groups them by the values of the other axes, and sorts each group.
func scanForBest(t *testing.T, g *scenarios.Grid, over string) (ids []int64) {
	t.Helper()
	type entry struct {
		id   int64
		rank []float64
	}
	var keys []string
	groups := map[string][]entry{}
	for index := range g.Len() {
		s, err := g.At(index)
		if err != nil {
			t.Fatal(err)
		}
		key := ""
		for _, axis := range g.Axes() {
			if p := axis.Param; !slices.Contains(strings.Split(over, ","), p.Name()) {
				key += p.Text(p.Of(s)) + " "
			}
		}
		if groups[key] == nil {
			keys = append(keys, key)
		}

		rank := []float64{1}
		s.SpareSteel = 0 // beams compete with their lightest bars
		if r := size(t, s); r.Status == study.OK {
			amounts := []float64{r.Height, r.Quantities.Cost, r.Quantities.CO2}
			rank = []float64{0, amounts[s.Objective], r.Quantities.Cost}
		}
		groups[key] = append(groups[key], entry{id: index + 1, rank: rank})
	}
	for _, key := range keys {
		slices.SortStableFunc(groups[key], func(a, b entry) int { return slices.Compare(a.rank, b.rank) })
		ids = append(ids, groups[key][0].id)
	}
	return ids
}

func keptIDs(t *testing.T, g *scenarios.Grid, workers, shards int) (ids []int64) {
	t.Helper()
	for shard := 1; shard <= shards; shard++ {
		options := study.Options{Workers: workers, Shard: shard, Shards: shards}
		err := study.Each(t.Context(), g, options, func(b *study.Beam) error {
			ids = append(ids, b.ID)
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return ids
}

func TestBestOverMatchesAScan(t *testing.T) {
	const sections = "span=5.3,7.8 floors=1,4,9 bw=30:60:10 fck=30,40,50 objective=height,cost,carbon"
	for name, c := range map[string]struct{ axes, over string }{
		"each objective":      {sections, "bw,fck"},
		"the first axis":      {sections, "span"},
		"axes that are apart": {sections, "fck,floors"},
		"groups over batches": {"span=6 floors=2,8 bw=20:80:1 fck=25:50:5 masonry=false,true", "bw,fck"},
		"batches over groups": {"span=4:9:0.05 floors=3 bw=30,40,50 fck=35,45", "bw"},
		"one group":           {"span=6 floors=5 bw=20:80:1 fck=25:50:5", "bw,fck"},
		"given heights":       {"span=6 floors=1,5,30 bw=30,50 height=40:150:10 objective=cost", "height"},
		"few adequate":        {"span=2,6,12 load=100tf,900tf,9000tf bw=20,80 max_height=150", "bw"},
		"ties to the cheaper": {"span=6 floors=3 steel_price=12;8;10", "steel_price"},
		"ties to the first":   {"span=6 floors=3,4 steel_co2=2;1;3", "steel_co2"},
	} {
		t.Run(name, func(t *testing.T) {
			g := bestGrid(t, c.axes, c.over)
			want := scanForBest(t, g, c.over)
			if int64(len(want)) != g.Rows() {
				t.Errorf("Rows is %d, want %d", g.Rows(), len(want))
			}
			for _, o := range []struct{ workers, shards int }{{1, 1}, {5, 1}, {2, 7}} {
				if got := keptIDs(t, g, o.workers, o.shards); !slices.Equal(got, want) {
					t.Errorf("%+v keeps %v, want %v", o, got, want)
				}
			}
			best, err := study.Best(t.Context(), g, g.Len()-1)
			if last := want[len(want)-1]; err != nil || best.ID != last {
				t.Errorf("Best gives beam %d and %v, want beam %d", best.ID, err, last)
			}
		})
	}
}

func TestBestRefusesAnIndexOutsideTheGrid(t *testing.T) {
	g := bestGrid(t, "span=6 floors=3 bw=30,40", "bw")
	for _, index := range []int64{-1, 2} {
		if _, err := study.Best(t.Context(), g, index); err == nil {
			t.Errorf("index %d was accepted", index)
		}
	}
}

func ExampleBest() {
	settings := scenarios.Builtin()
	if err := settings.SetBestOver("bw", "fck"); err != nil {
		panic(err)
	}
	g, err := settings.Grid()
	if err != nil {
		panic(err)
	}
	best, err := study.Best(context.Background(), g, g.Len()-1) // 7.8 m and 10 floors
	if err != nil {
		panic(err)
	}
	fmt.Println(g.Rows(), "rows; the last is", best.Scenario.Bw, "cm wide")
	// Output: 20 rows; the last is 50 cm wide
}
