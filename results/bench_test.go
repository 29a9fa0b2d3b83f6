package results

import (
	"io"
	"testing"
	"time"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// million is 1000 spans × 10 floors × 10 widths × 10 classes.
func million(b *testing.B) *scenarios.Grid {
	b.Helper()
	return gridOf(b, "span=4:9.994:0.006 floors=1:10 bw=30:75:5 fck=25:70:5")
}

// BenchmarkMillion runs a million beams on one worker. "encode" makes the CSV of
// those same rows with the same encoder, and counts only that time.
func BenchmarkMillion(b *testing.B) {
	g, one := million(b), study.Options{Workers: 1}
	for _, format := range []struct {
		name   string
		output Output
	}{{"csv", Output{Options: one, CSV: io.Discard}}, {"parquet", Output{Options: one, Parquet: io.Discard}}} {
		b.Run(format.name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Write(b.Context(), g, format.output); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	b.Run("encode", func(b *testing.B) {
		file, c := csvFile{schema: newSchema(g)}, chunk{}
		var spent time.Duration
		for b.Loop() {
			err := study.Run(b.Context(), g, one, func(beams []study.Beam) (int, error) {
				c.fill(file.schema, beams)
				start := time.Now()
				err := file.encode(&c)
				spent += time.Since(start)
				return 0, err
			}, func(int) error { return nil })
			if err != nil {
				b.Fatal(err)
			}
		}
		b.ReportMetric(float64(spent)/float64(b.N), "ns/op")
	})
}
