package page

import (
	"encoding/csv"
	"fmt"
	"html"
	"math"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

func fetched(t *testing.T, target string) string {
	t.Helper()
	response := httptest.NewRecorder()
	request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, target, nil)
	new(Server).Handler().ServeHTTP(response, request)
	if response.Code != http.StatusOK {
		t.Fatalf("%s: %d %.300s", target, response.Code, response.Body)
	}
	return response.Body.String()
}

var markup = regexp.MustCompile(`<[^>]*>`)

// visible is the text of some markup, on one line.
func visible(source string) string {
	return strings.Join(strings.Fields(html.UnescapeString(markup.ReplaceAllString(source, " "))), " ")
}

// shownCheck is a check as the page words it.
type shownCheck struct{ name, compares, place, demand, capacity, unit, utilization string }

var (
	gaugeMarkup = regexp.MustCompile(`(?s)<li[^>]*><span>([^<]*)<small>(.*?)</li>`)
	gaugeText   = regexp.MustCompile(`^(.*), (.+): ([\d.]+)(?: \S+)? against ([\d.]+)( \S+)? ([\d.]+ %)$`)
)

func shownChecks(t *testing.T, page string) (all []shownCheck) {
	t.Helper()
	_, list, _ := strings.Cut(page, `<ul class="bars">`)
	list, _, _ = strings.Cut(list, "</ul>")
	for _, item := range gaugeMarkup.FindAllStringSubmatch(list, -1) {
		m := gaugeText.FindStringSubmatch(visible(item[2]))
		if m == nil {
			t.Fatalf("%q has no place, or no figures", visible(item[0]))
		}
		all = append(all, shownCheck{
			name:     strings.ToLower(visible(item[1])),
			compares: m[1], place: m[2], demand: m[3], capacity: m[4], unit: m[5], utilization: m[6],
		})
	}
	return all
}

// columns are those of the CSV that hold the demand and the capacity of a check. Either may be empty.
// A row has one section: that which carries the column, and is in the main span of these beams.
func (c *shownCheck) columns() (demand, capacity string) {
	ofRow := c.place == "main span" || c.place == "span" || c.place == "root" || strings.HasPrefix(c.place, "at ")
	switch {
	case c.compares == "Md ≤ MRd" && ofRow:
		return "md_knm", "mrd_knm"
	case c.compares == "Md ≤ MRd" && c.place == "supports":
		return "md_support_knm", ""
	case c.compares == "x/d" && ofRow:
		return "x_over_d", ""
	case c.name == "steel ratio":
		return "steel_ratio_max_pct", ""
	case c.name == "shear strut":
		return "vsd_kn", "vrd2_kn"
	case c.compares == "Asw needed ≤ placed":
		return "asw_cm2_m", ""
	case c.name == "deflection":
		return "deflection_mm", "deflection_limit_mm"
	case c.name == "crack width":
		return "wk_mm", ""
	default:
		return "", ""
	}
}

// roundsTo reports whether a figure is a cell of the CSV, as far as the decimals of each go.
func roundsTo(cell, figure string) bool {
	exact, cellErr := strconv.ParseFloat(cell, 64)
	shown, figureErr := strconv.ParseFloat(figure, 64)
	_, decimals, _ := strings.Cut(figure, ".")
	halfDigit := 0.5 * math.Pow(10, -float64(len(decimals)))
	return cellErr == nil && figureErr == nil && math.Abs(exact-shown) <= halfDigit*(1+1e-9)
}

func variedQueries(count int) (queries []string) {
	random := rand.New(rand.NewPCG(6118, 3)) //nolint:gosec // it must repeat
	schemes := []string{
		"", "supports=fixed", "supports=cantilever", "left_span=5&right_span=4", "supports=framed",
		"right_overhang=2.5&udl=60kN/m", "position=0.2", "supports=propped", "right_span=7&udl=80kN/m",
	}
	extras := []string{"", "reduce_shear=true", "live_share=0.3", "hf=12", "height=90", "objective=cost", "shear_model=2"}
	for i := range count {
		scheme := schemes[i%len(schemes)]
		extra := extras[random.IntN(len(extras))]
		span := 3.5 + 5*random.Float64()
		if scheme == "supports=cantilever" {
			span /= 3
			extra = ""
		}
		queries = append(queries, fmt.Sprintf("lang=en&span=%.1f&floors=%d&%s&%s", span, 1+random.IntN(6), scheme, extra))
	}
	return queries
}

func TestEveryCheckHasItsPlaceAndOneFigureOnThePageTheSheetAndTheCSV(t *testing.T) {
	effort.Long(t)
	var checks, cells int
	for _, query := range variedQueries(effort.Of(81)) {
		sheet := visible(fetched(t, "/sheet.html?"+query))
		rows, err := csv.NewReader(strings.NewReader(fetched(t, "/results.csv?"+query))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		row := map[string]string{}
		for i, column := range rows[0] {
			row[column] = rows[1][i]
		}

		for _, c := range shownChecks(t, fetched(t, "/?"+query)) {
			checks++
			label := regexp.QuoteMeta(c.name + ": " + c.compares + ", " + c.place)
			figures := regexp.QuoteMeta(c.demand + " " + c.capacity + c.unit + " " + c.utilization)
			const clause = ` [\d., ]+? `
			if !regexp.MustCompile(label + clause + figures).MatchString(sheet) {
				t.Errorf("%s: the sheet lacks %+v", query, c)
			}
			demand, capacity := c.columns()
			for column, figure := range map[string]string{demand: c.demand, capacity: c.capacity} {
				if column == "" {
					continue
				}
				cells++
				if !roundsTo(row[column], figure) {
					t.Errorf("%s: %s is %s, and the page has %+v", query, column, row[column], c)
				}
			}
		}
	}
	effort.Floor(t, "checks", checks, 570)
	effort.Floor(t, "cells", cells, 600)
}

func TestThePageAndTheSheetPutNoticesBesideTheVerdict(t *testing.T) {
	const query = "?lang=en&span=2&floors=16&gamma_f=1.2"
	beside := regexp.MustCompile(`Adequate provided that it has: [^.]* These settings are laxer than the code: ` +
		`load factor γf of 1.2. Designed by strut and tie`)
	for _, route := range []string{"/", "/sheet.html"} {
		if text := visible(fetched(t, route+query)); !beside.MatchString(text) {
			t.Errorf("%s: %.3000s", route, text)
		}
	}
}
