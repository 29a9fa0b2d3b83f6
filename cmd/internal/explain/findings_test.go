package explain

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/results"
)

// sheet is some rows of results.csv, from which the tests work out what the findings should say.
type sheet struct {
	header []string
	rows   [][]string
}

// where keeps the rows whose column matches a pattern as a whole.
func (s sheet) where(column, pattern string) sheet {
	i := slices.Index(s.header, column)
	matches := regexp.MustCompile("^(" + pattern + ")$").MatchString
	s.rows = slices.DeleteFunc(slices.Clone(s.rows), func(row []string) bool { return !matches(row[i]) })
	return s
}

func (s sheet) count(column, pattern string) int { return len(s.where(column, pattern).rows) }

func (s sheet) numbers(column string) (numbers []float64) {
	for _, row := range s.rows {
		n, err := strconv.ParseFloat(row[slices.Index(s.header, column)], 64)
		if err != nil {
			n = math.NaN()
		}
		numbers = append(numbers, n)
	}
	return numbers
}

func (s sheet) mean(column string) (mean float64) {
	for _, n := range s.numbers(column) {
		mean += n
	}
	return mean / float64(len(s.rows))
}

// height is the mean height at a value of an axis, to a tenth of a cm.
func (s sheet) height(axis, value string) float64 {
	return math.Round(10*s.where(axis, value).mean("h_cm")) / 10
}

// share is the per cent of the variance of the height that lies between the two values of an axis, in a whole grid.
func (s sheet) share(axis, one, other string) float64 {
	var variance float64
	mean := s.mean("h_cm")
	for _, h := range s.numbers("h_cm") {
		variance += (h - mean) * (h - mean) / float64(len(s.rows))
	}
	halfGap := (s.where(axis, one).mean("h_cm") - s.where(axis, other).mean("h_cm")) / 2
	return 100 * halfGap * halfGap / variance
}

// findingsOf runs a study such as "span=4:6 floors=3", and gives its findings, a line each, and its results.
func findingsOf(t *testing.T, study string, lang language.Tag) (string, sheet) {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	g := scenariotest.Grid(t, study)

	var out bytes.Buffer
	ranker := results.NewRanker(g, lang)
	summary, err := results.Write(t.Context(), g, results.Output{CSV: &out, Observer: ranker})
	must(err)
	rows, err := csv.NewReader(&out).ReadAll()
	must(err)
	findings := Findings(summary, ranker.Ranking(), i18n.Of(lang))
	return strings.Join(findings, "\n"), sheet{header: rows[0], rows: rows[1:]}
}

func wantFinding(t *testing.T, findings, format string, args ...any) {
	t.Helper()
	if want := fmt.Sprintf(format, args...); !strings.Contains(findings, want) {
		t.Errorf("no %q in:\n%s", want, findings)
	}
}

// wantShare allows a tenth of a per cent, since shares are rounded to add up to 100.
func wantShare(t *testing.T, findings, label string, want float64) {
	t.Helper()
	_, rest, _ := strings.Cut(findings, "\n"+label+": ")
	var got float64
	if _, err := fmt.Sscan(rest, &got); err != nil || math.Abs(got-want) >= 0.1 {
		t.Errorf("want %s at %.2f %% in:\n%s", label, want, findings)
	}
}

func TestFindingsOfAWholeGridMatchItsResults(t *testing.T) {
	got, s := findingsOf(t, "span=5.3,7.8 floors=1,10 bw=30,60 fck=35,45", language.English)
	heights := s.numbers("h_cm")
	wantFinding(t, got, "All 16 beams pass, with heights from %v to %v cm.", slices.Min(heights), slices.Max(heights))
	wantFinding(t, got, "For %d beams, passing depends", s.count("warnings", ".*(support_node|anchorage).*"))

	wantShare(t, got, "Floors", s.share("floors", "1", "10"))
	wantFinding(t, got, "over the ranges given. From 1 to 10, the mean height rises from %v cm to %v cm.",
		s.height("floors", "1"), s.height("floors", "10"))
	wantShare(t, got, "Width", s.share("bw_cm", "30", "60"))
	wantFinding(t, got, "From 30 cm to 60 cm, the mean height falls from %v cm to %v cm.",
		s.height("bw_cm", "30"), s.height("bw_cm", "60"))
	wantFinding(t, got, "by number of beams: ")
	wantFinding(t, got, "steel ratio (%d)", s.count("governs", "steel_ratio"))
	wantFinding(t, got, "deflection (%d)", s.count("governs", "deflection"))
	if strings.Contains(got, "fck") {
		t.Errorf("fck, with %.1f %%, is named in:\n%s", s.share("fck_mpa", "35", "45"), got)
	}
}

func TestFindingsOfAnAxisOfWordsAndOfAxesTogether(t *testing.T) {
	got, s := findingsOf(t, "span=7.8 floors=1,10 bw=40 fck=35 compression_steel=true,false", language.English)
	wantFinding(t, got, "The mean height ranges from %v cm (yes) to %v cm (no).",
		s.height("compression_steel", "true"), s.height("compression_steel", "false"))

	got, s = findingsOf(t, "span=7.8 floors=1,10 bw=25,80 fck=35", language.English)
	wantShare(t, got, "Axes acting together", 100-s.share("floors", "1", "10")-s.share("bw_cm", "25", "80"))
}

func TestFindingsShowNoHeightThatNoBeamHas(t *testing.T) {
	got, s := findingsOf(t, "span=4:10:2 floors=1:15:2 bw=30,40,50 fck=35,45 max_height=120", language.English)
	ok := s.where("status", "ok")
	wantFinding(t, got, "Of the 192 beams, %d pass", len(ok.rows))
	wantFinding(t, got, "For %d beams, no height passes", s.count("status", "no_solution"))
	wantFinding(t, got, "do not pass too: steel ratio (%d)", s.count("governs", "steel_ratio"))
	for _, match := range regexp.MustCompile(`([\d.]+) cm`).FindAllStringSubmatch(got, -1) {
		if h, err := strconv.ParseFloat(match[1], 64); err != nil || h > 120 {
			t.Errorf("%s in:\n%s", match[0], got)
		}
	}
	wantFinding(t, got, "With the other axes equal, the height tends to rise as this one grows.")
}

func TestFindingsOfGivenHeightsAreOfTheCostOfThoseThatPass(t *testing.T) {
	got, s := findingsOf(t, "span=5.3,7.8 floors=1:10 bw=30,40,50 fck=35 height=60:140:20", language.English)
	cost := func(floors string) string {
		return Money(s.where("status", "ok").where("floors", floors).mean("cost_brl"), i18n.Of(language.English))
	}
	wantFinding(t, got, "For %d beams, a check fails.", s.count("status", "fails"))
	wantFinding(t, got, "From 1 to 10, the mean cost of the beams that pass rises from %s to %s.",
		cost("1"), cost("10"))
}

func TestFindingsCountTheBeamsThatLeaveTooLittleHeadroom(t *testing.T) {
	got, s := findingsOf(t, "span=6 floors=1:10 floor_height=3.2 min_headroom=2.3", language.English)
	wantFinding(t, got, "Under %d of those that pass, the headroom", s.where("status", "ok").count("fits", "false"))
}

func TestFindingsOfStudiesWithLittleToRank(t *testing.T) {
	const rest = " span=6 bw=40 fck=35"
	got, s := findingsOf(t, "floors=2,6"+rest, language.BrazilianPortuguese)
	wantFinding(t, got, "Pavimentos: de 2 para 6, a altura sobe de %v cm para %v cm.",
		s.height("floors", "2"), s.height("floors", "6"))

	got, s = findingsOf(t, "floors=2"+rest, language.English)
	wantFinding(t, got, "The beam passes, with a height of %v cm.", s.mean("h_cm"))

	got, s = findingsOf(t, "floors=1,10 max_height=80"+rest, language.English)
	wantFinding(t, got, "Of the 2 beams, one passes, with a height of %v cm.", s.height("status", "ok"))

	got, _ = findingsOf(t, "floors=9,10 max_height=50"+rest, language.English)
	wantFinding(t, got, "No beam passes.\nFor 2 beams, no height passes")

	got, _ = findingsOf(t, "floors=1,2 min_height=150"+rest, language.English)
	wantFinding(t, got, "No axis changes the height of the beams that pass.")

	got, s = findingsOf(t, "floors=20 span=1,1.2 bw=20 fck=35", language.English)
	wantFinding(t, got, "For %d beams, the answer would be a deep beam", s.count("status", "deep_beam"))
}
