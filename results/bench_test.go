package results

import (
	"io"
	"testing"
	"time"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// BenchmarkMillion runs a million beams on one worker. The near grid refines the
// published one. The wide grid adds the light, wide and strong beams that
// deflection governs, which take the most trials.
func BenchmarkMillion(b *testing.B) {
	const spans = "span=4:9.994:0.006 floors=1:10 "
	b.Run("near", func(b *testing.B) { million(b, scenariotest.Grid(b, spans+"bw=30:48:2 fck=27:45:2")) })
	b.Run("wide", func(b *testing.B) { million(b, scenariotest.Grid(b, spans+"bw=30:75:5 fck=25:70:5")) })
}

// million compares whole runs with "encode", which counts only the time that
// encoding takes over those same rows.
func million(b *testing.B, g *scenarios.Grid) {
	b.Helper()
	one := study.Options{Workers: 1}
	formats := []struct {
		name   string
		output Output
	}{
		{"csv", Output{Options: one, CSV: io.Discard}},
		{"parquet", Output{Options: one, Parquet: io.Discard}},
	}
	for _, format := range formats {
		b.Run(format.name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Write(b.Context(), g, format.output); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	b.Run("encode", func(b *testing.B) {
		file := csvFile{schema: newSchema(g)}
		var c chunk
		var spent time.Duration
		encode := func(beams []study.Beam) (int, error) {
			c.fill(file.schema, beams)
			start := time.Now()
			err := file.encode(&c)
			spent += time.Since(start)
			return 0, err
		}
		discard := func(int) error { return nil }
		for b.Loop() {
			check(b, study.Run(b.Context(), g, one, encode, discard))
		}
		b.ReportMetric(float64(spent)/float64(b.N), "ns/op")
	})
}

// BenchmarkRanking counts only what ranking adds to a run of a million beams.
func BenchmarkRanking(b *testing.B) {
	g := scenariotest.Grid(b, "span=4:9.994:0.006 floors=1:10 bw=30:48:2 fck=27:45:2")
	rows := []Row{{Status: study.OK}}
	b.ReportAllocs()
	for b.Loop() {
		r := NewRanker(g, language.English)
		for id := range g.Len() {
			rows[0].ID = id + 1
			rows[0].H.Value = float64(id % 97)
			r.Observe(rows)
		}
		r.Ranking()
	}
}
