package scenarios

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const sheet = "Sheet1"

type change func(*excelize.File) error

// workbookOf has a row for each line of text, with numbers stored as numbers.
func workbookOf(t *testing.T, text string, changes ...change) []byte {
	t.Helper()
	book := excelize.NewFile()
	var errs []error
	for y, line := range strings.Split(text, "\n") {
		for x, value := range strings.Split(line, ";") {
			name := fmt.Sprintf("%c%d", 'A'+x, y+1)
			if value != "" {
				errs = append(errs, book.SetCellDefault(sheet, name, value))
			}
		}
	}
	for _, c := range changes {
		errs = append(errs, c(book))
	}
	data, err := book.WriteToBuffer()
	if err := errors.Join(append(errs, err)...); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func merged(first, last string) change {
	return func(b *excelize.File) error { return b.MergeCell(sheet, first, last) }
}

func formatted(cell, code string) change {
	return func(b *excelize.File) error {
		style, err := b.NewStyle(&excelize.Style{CustomNumFmt: &code})
		return errors.Join(err, b.SetCellStyle(sheet, cell, cell, style))
	}
}

func hiddenColumn(letter string) change {
	return func(b *excelize.File) error { return b.SetColVisible(sheet, letter, false) }
}

func formula(cell, text string) change {
	return func(b *excelize.File) error { return b.SetCellFormula(sheet, cell, text) }
}

func TestWorkbooksAreReadAsTheyLook(t *testing.T) {
	const (
		bare = "Viga;Vão;Carga\nV1;6;40"
		v1   = head + "V1;6;40"
	)
	for _, c := range []struct {
		text    string
		changes []change
		want    string
	}{
		{bare, []change{formatted("C2", `0.0\ "tf"`)}, plainBeam},
		{bare, []change{formatted("C2", `General" tf"`)}, plainBeam},
		{bare, []change{formatted("C2", `#,##0\ \t\f;[Red]\-0`)}, plainBeam},
		{bare, []change{formatted("C2", `0 [$tf]`)}, plainBeam},
		{v1, []change{formatted("C2", `0" t"`), formatted("B2", `0.00" m"`)}, plainBeam},
		{"Viga;Vão;Carga (tf)\nV1;600;40", []change{formatted("B2", `0" cm"`)}, plainBeam},
		{head + "1;6;40", []change{formatted("A2", `"V"0`)}, plainBeam},
		{"Lista\n" + v1 + "\nNotas gerais", []change{merged("A1", "C1"), merged("A4", "C4")}, "as a remark: line 4"},
		{v1 + "\nV2;;", []change{merged("B2", "B3"), merged("C2", "C3")}, plainBeam + "\nV2 6m simple 400kN"},
		{"Viga;Vão;Carga\n;;tf\nV1;6;40", []change{merged("A1", "A2"), merged("B1", "B2")}, plainBeam},
		{"Viga;Vão;Carga (tf);Seção;\n;;;b;h\nV1;6;40;20;50", []change{merged("A1", "A2"), merged("D1", "E1")}, "20x50"},
		{v1, []change{hiddenColumn("C")}, `column "Carga (tf)" is hidden`},
		{"Viga;Vão;Carga (tf);Data\nV1;6;40;46167", []change{formatted("D2", "dd/mm/yyyy")}, plainBeam},

		{v1, []change{formatted("C2", `0" kN"`)}, `the cell shows "40 kN"`},
		{v1, []change{formatted("C2", `0" tf/m"`)}, `the cell shows "40 tf/m"`},
		{v1, []change{formatted("B2", `d/m`)}, "is a date"},
		{v1, []change{formatted("B2", `[h]:mm`)}, "is a date or a time"},
		{v1, []change{formatted("C2", `#,##0,`)}, "in thousands"},
		{"Viga;Vão;Carga (tf);b;h\nV1;6;40;50", []change{merged("D2", "E2")}, "merged with the cell on its left"},
		{v1 + "\n;;20", []change{merged("A2", "A3"), merged("B2", "B3")}, "would each be sized alone"},
		{"Viga;Vão;Carga (tf);Extra\nV1;6;40;8", []change{formatted("D2", `0" kN/m"`)}, "looks like a load"},
		{"Viga;Vão;Carga (tf);q\nV1;6;40;8", []change{hiddenColumn("D")}, "(hidden) this looks like a load"},
		{"Viga;Vão;Carga (tf);q\nV1;6;40", []change{formula("D2", "2*4")}, "looks like a load"},
		{v1, []change{formula("A3", "A2"), formula("B3", "B2"), formula("C3", "C2")}, "line 3, column B"},
		{head + "V1;6;40;;8", nil, `"8" has no header; name its column, or add --read-as "column E=none"`},
	} {
		got, err := outcome(t, workbookOf(t, c.text, c.changes...))
		if err != nil {
			got = err.Error()
		}
		exact := c.want != plainBeam || got == plainBeam
		if !strings.Contains(got, c.want) || !exact || strings.Contains(got, "comma") {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestAListSavedByTheFirstReleaseIsReadAsItWasThen(t *testing.T) {
	const study = "program_version = '1.0.0'\nbeams = 'beams'\n" +
		"supports = 'simple'\nudl = '0kN/m'\nbw = 40\nheight = 'auto'\n"
	cantilevers := workbookOf(t, "Viga;Vão;Carga (tf);Apoios\nV0;3;40;balanço\nV1;6;40", merged("D2", "D3"))
	for _, c := range []struct {
		list           []byte
		beams, warning string
	}{
		{withColumn("Bloco;A"), plainBeam, ""},
		{withColumn("Objetivo;rever"), plainBeam, "would now be refused"},
		{withColumn("Parede (kN/m);50"), plainBeam, "would now be refused: "},
		{withColumn("carga_distribuida_kgf_m;50"), plainBeam, "misread line 2"},
		{withColumn("Seção;20x50"), plainBeam, "misread line 2"},
		{withColumn("Tipo de apoio;balanço"), plainBeam, "misread line 2"},
		{[]byte("Viga;Vão;Carga\n;m;tf\nV1;6;40\nTotal;6;40\n"), plainBeam + "\nTotal" + plainBeam[2:], "misread line 4"},
		{[]byte("Label;Vão;Carga (tf)\nV1;6;40\n"), plainBeam[2:], ""},
		{cantilevers, "V0 3m cantilever 400kN 0kN/m 40x0\n" + plainBeam, "misread line 3"},
	} {
		dir := t.TempDir()
		s, err := parseFile(filepath.Join(dir, "study.toml"), []byte(study))
		if err := errors.Join(err, os.WriteFile(s.Beams, c.list, 0o600)); err != nil {
			t.Fatal(err)
		}
		got, err := outcomeOf(s)
		beams, doubts, _ := strings.Cut(got, "\ndoubt: ")
		warned := strings.Contains(doubts, "warning")
		if beams != c.beams || !strings.Contains(doubts, c.warning) || warned != (c.warning != "") {
			t.Errorf("%.60q: got %q, %v", c.list, got, err)
		}
	}
}

func TestTheFirstReleasesParametersStillExist(t *testing.T) {
	for _, name := range firstParams {
		if named(name) == nil {
			t.Errorf("%s is no parameter", name)
		}
	}
}
