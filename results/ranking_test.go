package results

import (
	"bytes"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

// synthetic ranks a made-up height of floors and width. A height of 0 is a beam with no solution.
func synthetic(t *testing.T, axes string, height func(floors, bw float64) float64) *Ranking {
	t.Helper()
	g := scenariotest.Grid(t, "span=6 "+axes)
	r := NewRanker(g, language.English)
	for i := range g.Len() {
		s, err := g.At(i)
		check(t, err)
		if h := height(float64(s.Floors), s.Bw); h != 0 {
			r.Observe([]Row{{ID: i + 1, Status: study.OK, H: exact(h)}})
		}
	}
	return r.Ranking()
}

func wantShares(t *testing.T, k *Ranking, want map[string]float64) {
	t.Helper()
	if len(k.Effects) != len(want) {
		t.Fatalf("%d effects, want %d", len(k.Effects), len(want))
	}
	sum := k.Together.Percent
	for _, e := range k.Effects {
		sum += e.Percent
		if name := e.Param.Column(); math.Abs(e.Fraction-want[name]) > 1e-9 {
			t.Errorf("%s has %v, want %v", name, e.Fraction, want[name])
		}
	}
	if math.Abs(sum-100) > 1e-9 {
		t.Errorf("the shares add up to %v", sum)
	}
}

func TestSharesMatchClosedForms(t *testing.T) {
	const axes = "floors=1:5 bw=50,30" // means of 3 and 40, variances of 2 and 100
	sum := synthetic(t, axes, func(f, b float64) float64 { return 100 + 10*f - b })
	wantShares(t, sum, map[string]float64{"floors": 2.0 / 3, "bw_cm": 1.0 / 3})
	wantText(t, "the trend of bw", string(sum.Effects[1].Trend), "falls")

	product := synthetic(t, axes, func(f, b float64) float64 { return f * b })
	const total = 2*40*40 + 100*3*3 + 2*100.0
	wantShares(t, product, map[string]float64{"floors": 3200 / total, "bw_cm": 900 / total})

	if k := synthetic(t, axes, func(_, _ float64) float64 { return 72.3 }); k.Effects != nil || k.Table != nil {
		t.Errorf("a constant is ranked: %v", k.Effects)
	}
}

// With one corner of four missing, the heights are 100, 130 and 90. Alone, floors explain 49/52 of their
// variance and the width 25/52. Together they explain it all.
func TestBeamsLeftOutDoNotDistortTheEffects(t *testing.T) {
	heights := map[[2]float64]float64{{1, 30}: 100, {2, 30}: 130, {1, 50}: 90}
	height := func(f, b float64) float64 { return heights[[2]float64{f, b}] }
	k := synthetic(t, "floors=1,2 bw=30,50", height)
	wantShares(t, k, map[string]float64{"floors": (49 + 27) / 104.0, "bw_cm": (25 + 3) / 104.0})
	if bw := k.Effects[1]; k.LeftOut != 1 || !bw.Skewed { // its means differ by 25 cm, and like for like by 10
		t.Errorf("%d left out, and an effect of %v; want 1, and no means", k.LeftOut, bw)
	}

	delete(heights, [2]float64{1, 30})
	k = synthetic(t, "floors=1,2 bw=30,50", height)
	wantShares(t, k, map[string]float64{"floors": 0.5, "bw_cm": 0.5})
	if !k.Confounded {
		t.Error("axes that vary together are told apart")
	}
}

// A wider beam is always 10 cm lower here. But only wide ones carry three floors, so their mean is the greater.
func TestMeansThatWouldMisleadAreLeftOut(t *testing.T) {
	k := synthetic(t, "floors=1:3 bw=30,50", func(f, b float64) float64 {
		if f == 3 && b == 30 {
			return 0
		}
		return 50 + 40*f - b/2
	})
	floors, bw := k.Effects[0], k.Effects[1]
	if floors.Skewed || floors.Least.Mean != 70 || floors.Greatest.Mean != 145 {
		t.Errorf("floors: %+v, want means from 70 to 145 cm", floors)
	}
	if !bw.Skewed || bw.Trend != Falls {
		t.Errorf("bw: %+v, want a fall, with no means", bw)
	}
	for _, cell := range k.Table.Rows[1][3:] {
		wantText(t, "a cell of means", cell.Text, noText)
	}
	if !strings.Contains(k.Table.Markdown(), "no mean is given") {
		t.Errorf("the notes are %q", k.Table.Basis)
	}
}

func TestANoteNamesAnAxisThatAppliesOnlyToSomeBeams(t *testing.T) {
	const note = "applies only to some beams"
	for grid, want := range map[string]int{
		"shear_model=1,2 theta=30,45": 1,
		"shear_model=2 theta=30,45":   0,
	} {
		k := synthetic(t, "floors=1:3 "+grid, func(f, _ float64) float64 { return 50 * f })
		for _, notes := range [][]string{k.Table.Basis, k.Bars.Notes} {
			if strings.Count(strings.Join(notes, " "), note) != want {
				t.Errorf("%s: the notes are %q", grid, notes)
			}
		}
	}
}

func TestTheWorkbookEndsWithTheRanking(t *testing.T) {
	g := scenariotest.Grid(t, "span=5:7 floors=1:4 bw=40,50")
	var out bytes.Buffer
	rows := records(t, csvOf(t, g, Output{XLSX: &out, Observer: NewRanker(g, language.English)}))
	want := mainEffects(t, rows, "h_cm", []string{"floors", "span_m", "bw_cm"})

	book, err := excelize.OpenReader(&out)
	check(t, err)
	defer func() { check(t, book.Close()) }()
	sheet, err := book.GetRows("1 ranking")
	check(t, err)
	for label, column := range map[string]string{"Floors": "floors", "Span": "span_m", "Width": "bw_cm"} {
		i := slices.IndexFunc(sheet, func(row []string) bool { return row[0] == label })
		if i < 0 {
			t.Fatalf("no row for %s in %q", label, sheet)
		}
		percent, err := strconv.ParseFloat(sheet[i][1], 64)
		check(t, err)
		if math.Abs(percent-100*want[column]) >= 0.1 {
			t.Errorf("%s has %v %%, want %v", label, percent, 100*want[column])
		}
	}
}

func TestALongAxisIsPooledButKeepsItsEnds(t *testing.T) {
	k := synthetic(t, "floors=1,2 bw=20:80:0.05", func(_, b float64) float64 { return b })
	e := k.Effects[0]
	if e.Fraction < 0.9998 || e.Least.Mean != 20 || e.Greatest.Mean != 80 || e.Greatest.Key != "80" {
		t.Errorf("got %+v, want nearly all the variance, from 20 to 80", e)
	}
}

// mainEffects works the shares out from the rows of a CSV, by the means of groups.
func mainEffects(t *testing.T, rows [][]string, result string, axes []string) map[string]float64 {
	t.Helper()
	values := make([]float64, len(rows)-1)
	var mean, total float64
	for i := range values {
		var err error
		values[i], err = strconv.ParseFloat(field(rows, i+1, result), 64)
		check(t, err)
		mean += values[i] / float64(len(values))
	}
	for _, v := range values {
		total += (v - mean) * (v - mean)
	}
	shares := map[string]float64{}
	for _, axis := range axes {
		sums, counts := map[string]float64{}, map[string]float64{}
		for i, v := range values {
			sums[field(rows, i+1, axis)] += v - mean
			counts[field(rows, i+1, axis)]++
		}
		for key, sum := range sums {
			shares[axis] += sum * sum / counts[key] / total
		}
	}
	return shares
}

func TestSharesMatchTheResultsFileForAnyWorkers(t *testing.T) {
	cases := []struct {
		grid, bestOver, result string
		axes                   []string
	}{
		{"span=6:8:0.1 floors=1:5 bw=40,50,60 masonry=false,true", "", "h_cm",
			[]string{"span_m", "floors", "bw_cm", "masonry"}},
		{"span=6:7 floors=1:3 bw=40,50", "bw", "h_cm", []string{"span_m", "floors"}},
		{"span=6:7 floors=1 bw=40 height=100,120", "", "cost_brl", []string{"span_m", "height_cm"}},
	}
	for _, c := range cases {
		settings := scenariotest.Settings(t, c.grid)
		if c.bestOver != "" {
			check(t, settings.SetBestOver(c.bestOver))
		}
		g, err := settings.Grid()
		check(t, err)
		one, many := NewRanker(g, language.English), NewRanker(g, language.English)
		rows := records(t, csvOf(t, g, Output{Options: study.Options{Workers: 1}, Observer: one}))
		csvOf(t, g, Output{Options: study.Options{Workers: 5}, Observer: many})
		wantShares(t, one.Ranking(), mainEffects(t, rows, c.result, c.axes))
		if !reflect.DeepEqual(one.Ranking(), many.Ranking()) {
			t.Errorf("%s: the ranking depends on the workers", c.grid)
		}
	}
}

func TestObservingAllocatesNothing(t *testing.T) {
	r := NewRanker(scenariotest.Grid(t, "span=5:6 floors=1:3"), language.English)
	rows := []Row{{ID: 4, Status: study.OK, H: exact(60)}}
	if n := testing.AllocsPerRun(10, func() { r.Observe(rows) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
