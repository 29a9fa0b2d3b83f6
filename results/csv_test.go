package results

import (
	"bytes"
	"encoding/csv"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/gocarina/gocsv"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

func TestNumbersAreWrittenAsStrconvWritesThem(t *testing.T) {
	values := []float64{0, 1e-6, 1e-7, 0.1 + 0.2, 999999999.999999, 1e9, 1e15, -2.5, math.Inf(1), math.NaN()}
	random := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		value := (random.Float64() - 0.1) * math.Pow10(random.IntN(16)-4)
		values = append(values, value, number.Round(value, random.IntN(9)))
	}
	for _, value := range values {
		want := strconv.FormatFloat(value, 'f', -1, 64)
		wantText(t, "with a dot", Number{Value: value, Valid: true}.String(), want)
		wantText(t, "with a comma", string(appendNumber(nil, value, ',')), strings.Replace(want, ".", ",", 1))
	}
}

func TestTextsAreQuotedAsEncodingCSVQuotesThem(t *testing.T) {
	texts := []string{"V1", "a b", "a,b", "a;b", `5" bar`, "a\nb", "a\r\nb", " a", "\u00a0a", "a ", `\.`, "vão", "\xff"}
	for _, d := range []Dialect{Standard, Brazilian} {
		separator, _ := d.marks()
		for _, text := range texts {
			var want bytes.Buffer
			reference := csv.NewWriter(&want)
			reference.Comma = rune(separator)
			check(t, reference.WriteAll([][]string{{text}}))
			wantText(t, text, string(appendField(nil, text, separator))+"\n", want.String())
		}
	}
}

// A program may encode Rows itself, by their tags.
func TestRowsAreWrittenAsTheirTagsSay(t *testing.T) {
	g := scenariotest.Grid(t, "span=2,5.3,12 floors=1,6,60 supports=simple,fixed,cantilever")
	var rows []Row
	check(t, study.Each(t.Context(), g, study.Options{}, func(b *study.Beam) error {
		row := NewRow(&b.Result)
		row.ID = b.ID
		rows = append(rows, row)
		return nil
	}))
	want, err := gocsv.MarshalString(rows)
	check(t, err)
	wantText(t, "the file", csvOf(t, g, Output{}), want)
}
