package section

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// BenchmarkList reads, checks and writes ten thousand sections in flexure.
func BenchmarkList(b *testing.B) {
	source := scenarios.SectionSource{Path: filepath.Join(b.TempDir(), "list.csv")}
	text := "Viga;b;h;d;fck;Md (kN.m);Comb\n" + strings.Repeat("V1;20;50;45;30;-120,5;ELU1\n", 10_000)
	if err := os.WriteFile(source.Path, []byte(text), 0o600); err != nil {
		b.Fatal(err)
	}

	var settings scenarios.Settings
	for b.Loop() {
		list, err := Questions[0].OpenList(b.Context(), source, &settings, NewInput(&settings), i18n.EN)
		if err != nil {
			b.Fatal(err)
		}
		if err := results.WriteRecords(list.Records(b.Context()), results.Output{CSV: io.Discard}); err != nil {
			b.Fatal(err)
		}
		if err := list.Close(); err != nil {
			b.Fatal(err)
		}
	}
}
