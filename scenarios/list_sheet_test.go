package scenarios

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/language"
)

func worksheet(name string, rows ...[]string) change {
	return func(b *excelize.File) error {
		_, err := b.NewSheet(name)
		for i, row := range rows {
			cell, cellErr := excelize.CoordinatesToCellName(1, i+1)
			err = errors.Join(err, cellErr, b.SetSheetRow(name, cell, &row))
		}
		return err
	}
}

// storeys is a workbook whose first worksheet has the best header.
func storeys(t *testing.T) (path string) {
	t.Helper()
	header := []string{"Viga", "Vão (m)", "Carga (tf)"}
	path = filepath.Join(t.TempDir(), "storeys.xlsx")
	data := workbookOf(t, "Viga;Vão (m);Carga (tf);fck\nEX;4;20;30",
		worksheet("Mezanino Técnico", header, []string{"M1", "7", "90"}),
		worksheet("Errada", header, []string{"E1", "sete", "90"}),
		worksheet("Capa", []string{"Edifício Aurora"}),
		worksheet("Seções", []string{"b", "h", "d", "Md (kN.m)"}, []string{"20", "50", "45", "80"}))
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestAWorksheetIsChosenByItsName(t *testing.T) {
	path := storeys(t)
	for name, want := range map[string]string{"": "EX", "Mezanino Técnico": "M1", "mezanino tecnico ": "M1"} {
		_, tags, err := all(&Settings{Beams: path, Sheet: name}, nil)
		if err != nil || len(tags) != 1 || tags[0].Name != want {
			t.Errorf("worksheet %q: got %v, %v; want %s", name, tags, err, want)
		}
	}

	for name, want := range map[string][]string{
		"Ático":  {`no visible worksheet is named "Ático"`, `"Sheet1", "Mezanino Técnico"`},
		"Capa":   {`worksheet "Capa": no header row`},
		"Errada": {`"sete" is not a number`, `read worksheet "Errada"`},
		"Seções": {"section flexure", "--sheet Seções"},
	} {
		_, _, err := all(&Settings{Beams: path, Sheet: name}, nil)
		wantError(t, name, err, want...)
	}

	sections, err := new(Settings).Sections(SectionSource{Path: path, Sheet: "secoes", Options: []string{"md", "d"}})
	if err != nil {
		t.Fatal(err)
	}
	defer sections.Close() //nolint:errcheck // it is only read
	if notes := sections.Notes(language.English); !slices.Contains(notes, `read worksheet "Seções", as asked`) {
		t.Errorf("notes: %q", notes)
	}
}

func TestASavedStudyKeepsItsWorksheet(t *testing.T) {
	path := storeys(t)
	g, err := (&Settings{Beams: path}).With(&Settings{Sheet: "Mezanino Técnico"}).Grid()
	if err != nil {
		t.Fatal(err)
	}
	defer g.Close()
	text := g.Resolved("9.0.0", path)

	for _, text := range []string{text, strings.Replace(text, "\nsheet =", "\naba =", 1)} {
		saved, err := parseFile("study.toml", []byte(text))
		_, tags, err := all(saved, err)
		if err != nil || tags[0].Name != "M1" {
			t.Fatalf("got %v, %v from\n%s", tags, err, text)
		}
		if !(&Settings{Sheet: "Errada"}).Changes(saved) || (&Settings{Sheet: saved.Sheet}).Changes(saved) {
			t.Error("only another worksheet changes the study")
		}
	}

	_, err = readStudy("span = 5\nfloors = 2\nsheet = \"Capa\"")
	wantError(t, "no list", err, `worksheet "Capa"`, "there is no list")
	_, err = readStudy(`sheet = " "`)
	wantError(t, "empty", err, "name a worksheet")
}
