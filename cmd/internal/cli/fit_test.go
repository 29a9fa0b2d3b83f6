package cli

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// powerLaw is a law as a reader gets it, with its exponents by column or by symbol.
type powerLaw struct {
	Constant  float64
	Exponents map[string]float64
}

func greatestOf(laws []powerLaw, values map[string]float64) (greatest float64) {
	for _, law := range laws {
		height := law.Constant
		for name, exponent := range law.Exponents {
			height *= math.Pow(values[name], exponent)
		}
		greatest = max(greatest, height)
	}
	return greatest
}

// misses gathers the errors of a rule.
type misses struct{ beams, within, shallow, worst, worstShallow float64 }

func (m *misses) add(fitted, sized float64) {
	miss := math.Abs(fitted - sized)
	m.beams++
	m.worst = max(m.worst, miss)
	m.worstShallow = max(m.worstShallow, sized-fitted)
	if miss <= 5 || miss <= 0.05*sized {
		m.within++
	}
	if fitted < sized {
		m.shallow++
	}
}

func decimal(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(strings.ReplaceAll(text, ",", "."), 64)
	check(t, err)
	return x
}

// The grid is one that fits poorly, so that no figure is at its bound.
func TestFitFiguresAreThoseOfThePrintedLaws(t *testing.T) {
	effort.Long(t)
	dir := t.TempDir()
	var got struct {
		Laws         []powerLaw
		Within       float64 `json:"within_pct"`
		Worst        float64 `json:"worst_cm"`
		Shallow      float64 `json:"too_shallow_pct"`
		WorstShallow float64 `json:"too_shallow_worst_cm"`
	}
	check(t, json.Unmarshal([]byte(mustRun(t, dir, "fit --position 0.1:0.9:0.2 --json --out .")), &got))
	rows, err := csv.NewReader(strings.NewReader(read(t, dir, "fit/beams.csv"))).ReadAll()
	check(t, err)

	var m misses
	for _, row := range rows[1:] {
		values := map[string]float64{}
		for i, cell := range row {
			values[rows[0][i]], _ = strconv.ParseFloat(cell, 64) // a text counts as 0
		}
		if row[1] == "tested" {
			m.add(greatestOf(got.Laws, values), values["h_cm"])
		}
	}
	for name, flattery := range map[string]float64{
		"within_pct":           got.Within - 100*m.within/m.beams,
		"worst_cm":             m.worst - got.Worst,
		"too_shallow_pct":      100*m.shallow/m.beams - got.Shallow,
		"too_shallow_worst_cm": m.worstShallow - got.WorstShallow,
	} {
		if roundedAgainstTheRule := flattery <= 1e-6 && flattery > -0.1; !roundedAgainstTheRule {
			t.Errorf("%s flatters the rule by %v", name, flattery)
		}
	}
}

var (
	shownLaw   = regexp.MustCompile(`(?m)^ *([\d.,]+)((?: × \w+\^-?[\d.,]+)+) `)
	shownPower = regexp.MustCompile(`(\w+)\^(\S+)`)
)

func lawsOf(t *testing.T, page string) (laws []powerLaw) {
	t.Helper()
	for _, line := range shownLaw.FindAllStringSubmatch(read(t, root, page), -1) {
		law := powerLaw{Constant: decimal(t, line[1]), Exponents: map[string]float64{}}
		for _, power := range shownPower.FindAllStringSubmatch(line[2], -1) {
			law.Exponents[power[1]] = decimal(t, power[2])
		}
		laws = append(laws, law)
	}
	return laws
}

// quoted are the figures of a page that stand where a sentence has #.
func quoted(t *testing.T, page, sentence string) (figures []float64) {
	t.Helper()
	pattern := strings.ReplaceAll(regexp.QuoteMeta(sentence), "#", `(\d+(?:[.,]\d+)?)`)
	match := regexp.MustCompile(pattern).FindStringSubmatch(prose(t, page))
	if match == nil {
		t.Fatalf("%s should say: %s", page, sentence)
	}
	for _, text := range match[1:] {
		figures = append(figures, decimal(t, text))
	}
	return figures
}

// missesOver sizes beams at random within bounds, which are in pairs: span, floors, width and concrete.
// A value is often at a bound, since a rule is at its worst in the corners.
func missesOver(t *testing.T, laws []powerLaw, bounds []float64, loadOfAFloor float64) (m misses) {
	t.Helper()
	random := rand.New(rand.NewPCG(2026, 1))
	draw := func(pair int) float64 {
		share := min(1, max(0, 1.2*random.Float64()-0.1))
		return bounds[2*pair] + share*(bounds[2*pair+1]-bounds[2*pair])
	}
	for range effort.Of(20_000) {
		s := scenarios.New(scenarios.NBR2026)
		s.Span = draw(0) * beam.M
		s.Floors = int(math.Round(draw(1)))
		s.Bw = draw(2)
		s.Fck = draw(3) * beam.MPa
		r, err := study.Size(s)
		check(t, err)
		values := map[string]float64{
			"L": s.Span / beam.M, "P": loadOfAFloor * float64(s.Floors), "bw": s.Bw, "fck": s.Fck / beam.MPa,
		}
		m.add(greatestOf(laws, values), r.Height)
	}
	return m
}

func TestRuleOfThumbInTheDocs(t *testing.T) {
	effort.Long(t)
	for _, c := range []struct{ page, bounds, load, errors, example string }{
		{
			"README.md",
			"spans L of # to # m, # to # floors, widths bw of # to # cm and fck of # to # MPa",
			"# kN a floor",
			"Over # % of beams are within 5 cm or 5 %. It is too shallow for about # %, by up to # cm",
			"L = #, P = #, bw = # and fck = # give # cm",
		},
		{
			"docs/guia-rapido.md",
			"vão L de # a # m, # a # pavimentos, largura bw de # a # cm e fck de # a # MPa",
			"# kN por pavimento",
			"Mais de # % das vigas ficam a até 5 cm ou 5 %. Em cerca de # % ela dá altura a menos, em até # cm",
			"L = #, P = #, bw = # e fck = # dão # cm",
		},
	} {
		laws := lawsOf(t, c.page)
		m := missesOver(t, laws, quoted(t, c.page, c.bounds), quoted(t, c.page, c.load)[0])
		said := quoted(t, c.page, c.errors)
		within, shallow := 100*m.within/m.beams, 100*m.shallow/m.beams
		if within <= said[0] || math.Abs(shallow-said[1]) > 5 || math.Ceil(m.worstShallow) > said[2] {
			t.Errorf("%s says %v; found %.2f %%, %.1f %% and %.1f cm", c.page, said, within, shallow, m.worstShallow)
		}

		e := quoted(t, c.page, c.example)
		height := greatestOf(laws, map[string]float64{"L": e[0], "P": e[1], "bw": e[2], "fck": e[3]})
		if math.Round(height) != e[4] {
			t.Errorf("%s: the example gives %.1f cm, not %v", c.page, height, e[4])
		}
	}
}

func TestFitLaTeXCompiles(t *testing.T) {
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("there is no pdflatex")
	}
	dir := t.TempDir()
	mustRun(t, dir, "fit --out en --supports simple,cantilever --max-height 90 --gamma-f 1.4:1.6:0.2")
	mustRun(t, dir, "fit --out pt --lang pt --span 6 --floors 5 --bw 30:60:5 --steel-price 8:12:4 --concrete-co2 300 "+
		"--shear-model 2 --theta 30:45:15")
	write(t, filepath.Join(dir, "paper.tex"),
		`\documentclass{article}\begin{document}\input{en/fit/rule}\input{pt/fit/rule}\end{document}`)
	compile := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex")
	compile.Dir = dir
	if output, err := compile.CombinedOutput(); err != nil {
		t.Errorf("%v:\n%s", err, output)
	}
}
