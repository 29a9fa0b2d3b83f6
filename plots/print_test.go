package plots

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

// askedFigure is the first figure of a study, after the study was saved and read again.
func askedFigure(t *testing.T, chart string) (*Figure, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "study.toml")
	text := "rules = 'published'\nspan = [5, 7]\nfloors = '1:3'\n[[chart]]\n" + chart
	var g *scenarios.Grid
	for range 2 {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		settings, err := scenarios.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		g, err = settings.Grid()
		if err != nil {
			return nil, err
		}
		text = g.Resolved("1.1.0", "")
	}
	v, err := results.Arrange(t.Context(), g, language.English)
	if err != nil {
		return nil, err
	}
	f := All(v, language.English)[0]
	return f, f.Err()
}

func TestAFigureForAPaper(t *testing.T) {
	f, err := askedFigure(t, "x = 'load_kn'\ntitulo = '5% <$ & \\é'\nnotes = false\nwidth_cm = 8.5\naltura_cm = '60 mm'")
	if err != nil {
		t.Fatal(err)
	}
	svg := write(t, f, SVG)
	text, _ := parse(t, svg)
	if !strings.Contains(svg, `width="240.94pt" height="170.08pt"`) { // 72 pt to 2.54 cm
		t.Errorf("the size in %.300s", svg)
	}
	if !strings.Contains(text, `|5% <$ & \é|`) || !strings.Contains(text, "|Column load (kN)|") {
		t.Errorf("it reads %q", text)
	}
	if strings.Contains(text, "fck") || !strings.Contains(strings.Join(f.Caption(), " "), "published") {
		t.Errorf("it reads %q, with the caption %q", text, f.Caption())
	}
}

func TestAFigureThatCannotBeDrawnIsRefused(t *testing.T) {
	for chart, want := range map[string]string{
		"x = 'md_kmn'": "did you mean md_knm",
		"title = '梁'":  "font",
		"panels = 'span'\nwidth_cm = 4\nheight_cm = 3": "too small to read; use width_cm",
	} {
		if _, err := askedFigure(t, chart); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", chart, err, want)
		}
	}
}
