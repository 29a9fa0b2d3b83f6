package scenarios

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func readList(t *testing.T, data []byte, flags string) ([]Scenario, []Tag, error) {
	t.Helper()
	s := settingsOf(t, flags)
	s.Beams = filepath.Join(t.TempDir(), "beams.csv")
	return all(s, os.WriteFile(s.Beams, data, 0o600))
}

const cleanList = "name,span,load_kn,bw,fck,obs\nV1,5.3,1400.5,40,35,térreo\nV2,7.8,1680,50,45,\n"

func sameAsClean(t *testing.T, what string, data []byte) {
	t.Helper()
	want, wantTags, _ := readList(t, []byte(cleanList), "")
	got, tags, err := readList(t, data, "")
	same := reflect.DeepEqual(got, want) && reflect.DeepEqual(tags, wantTags)
	if err != nil || len(got) != 2 || !same {
		t.Errorf("%s: %d beams, tags %v, %v", what, len(got), tags, err)
	}
}

func TestListsAsSpreadsheetsSaveThem(t *testing.T) {
	for _, text := range []string{
		cleanList,
		"Viga;Vão (m);Carga (tf);Largura (cm);fck (MPa);obs\nV1;5,30;140,05;40;C35;térreo\nV2;7,8;168;50;45;\n",
		"sep=;\nObra: Edifício Aurora;;;;;\n;;;;;\n VIGA ; vao[m] ;CARGA (kN);BW;Fck;obs;;\n" +
			"V1;5,3;1.400,50;40;35;térreo;;\n\n;;;\nV2;7,8;1.680;50;45;;;\n",
		"name\tspan (cm)\tload\tbw\tfck\tobs\nV1\t530\t1,400.5 kN\t40\t35\ttérreo\nV2\t780\t168 tf\t50\t45",
		"Viga,Vão,Carga,b,fck,obs\n,m,kN,cm,MPa,\nV1,\"5,3\",\"1400,5\",40,35,térreo\nV2,\"7,8\",1680,50,45,\n",
	} {
		for _, data := range savings(t, text) {
			sameAsClean(t, text, data)
		}
	}
}

func TestListWithMixedEncodings(t *testing.T) {
	const text = "Viga;Vão;Carga (kN);bw;fck;obs\nV1;5,3;1400,5;40;35;t\xe9rreo\nV2;7,8;1680;50;45;\n"
	sameAsClean(t, "mixed", []byte(text))
}

func TestListInAWorkbook(t *testing.T) {
	book := excelize.NewFile()
	for cell, row := range map[string][]any{
		"B1": {"Vigas de transição"},
		"B3": {"Viga", "Vão (m)", "Carga (kN)", "Largura (cm)", "fck (MPa)", "obs"},
		"B4": {"V1", 5.3, 1400.5, 40, 35, "térreo"},
		"B6": {"V2", "7,8", 1680, 50, "C45"},
	} {
		if err := book.SetSheetRow("Sheet1", cell, &row); err != nil {
			t.Fatal(err)
		}
	}
	data, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	sameAsClean(t, "workbook", data.Bytes())
	_, _, err = readList(t, data.Bytes()[:data.Len()/2], "")
	wantError(t, "half a workbook", err, "not a readable .xlsx")
}

func TestWorkbookCellsThatLeaveADoubt(t *testing.T) {
	read := func(change func(*excelize.File) error) ([]Scenario, error) {
		book := excelize.NewFile()
		err := errors.Join(
			book.SetSheetRow("Sheet1", "A1", &[]any{"span", "load (kN)", "height"}),
			book.SetSheetRow("Sheet1", "A2", &[]any{5, 1.405}),
			change(book),
		)
		data, saveErr := book.WriteToBuffer()
		if err != nil || saveErr != nil {
			t.Fatal(err, saveErr)
		}
		beams, _, err := readList(t, data.Bytes(), "")
		return beams, err
	}

	beams, err := read(func(*excelize.File) error { return nil })
	if err != nil || beams[0].Load != 1.405 {
		t.Errorf("a stored 1.405 gave %v", err)
	}
	_, err = read(func(book *excelize.File) error { return book.SetCellStr("Sheet1", "B2", "1.405") })
	wantError(t, "the text 1.405", err, "line 2, column B", "could mean")
	_, err = read(func(book *excelize.File) error { return book.SetCellFormula("Sheet1", "C2", "A2*20") })
	wantError(t, "a formula", err, "line 2, column C", "no stored value")
}

func TestListFaults(t *testing.T) {
	for text, want := range map[string][]string{
		"span;load (kN)\n5;1.400\n":                    {"line 2, column B", "1.4 or 1400"},
		"span,floors,bw\n5,1,4\n6,x,40\n\n7,2,\n":      {"line 2, column C", "line 3, column B", "line 5, column C"},
		"span;load (kN)\n5.3;1.400\n":                  {"line 2, column B", "1.4 or 1400"},
		"span,floors,q (tf/m)\n5,1,3\n":                {"column C", "looks like a load"},
		"span,floors,largra\n5,1,40\n":                 {"column C", "did you mean bw"},
		"span,load\n5,140\n":                           {"line 2", "no unit"},
		"span,floors\n5,3,2\n":                         {"line 2, column C", "no header"},
		"span,floors,Vão\n5,1,6\n":                     {"second column for span"},
		"span,floors,position\n5,1,6m\n":               {"line 2, column C", "beyond the span"},
		"name,span,floors\n\"V1,5,1\nV2,6,2\nV3,7,3\n": {"line 2", "quote"},
		"span,floors\n":                                {"no beams"},
		"x,y\n1,2\n":                                   {"no header row"},
		"name,floors\nV1,2\n":                          {"has no span"},
		"":                                             {"no header row"},
	} {
		_, _, err := readList(t, []byte(text), "")
		wantError(t, text, err, want...)
	}
}

func TestFlagsSupplyWhatAListLacks(t *testing.T) {
	beams, tags, err := readList(t, []byte("name,span,bw,height\nA,5,30,\nB,6,,90\n"), "floors=2,3 bw=50")
	var got []string
	for i, s := range beams {
		got = append(got, fmt.Sprint(tags[i].Name, s.Span, s.Floors, s.Bw, s.Height))
	}
	const want = "A500 2 30 0|A500 3 30 0|B600 2 50 90|B600 3 50 90"
	if err != nil || strings.Join(got, "|") != want {
		t.Errorf("got %q, %v", got, err)
	}
}

// FuzzList holds that a list that is accepted holds only valid beams.
func FuzzList(f *testing.F) {
	for _, seed := range []string{
		cleanList,
		"sep=;\nVão;Carga (tf)\n5,3;1.400\n",
		"span\tfloors\n5\t\"1\n",
		"\xff\xfes\x00p\x00",
		"PK\x03\x04",
		"span,floors,(\n5,1,\n",
		"span,floors,#\n5,1,x",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		beams, _, _ := readList(t, data, "")
		for i := range beams {
			if err := beams[i].Validate(); err != nil {
				t.Fatal(err)
			}
		}
	})
}

// BenchmarkOpenList validates a schedule of 10 000 beams, with a section to split and notes to judge.
func BenchmarkOpenList(b *testing.B) {
	var text strings.Builder
	text.WriteString("Viga;Pavimento;Vão (m);Carga (tf);Seção (cm);fck;Obs\n")
	for i := range 10_000 {
		fmt.Fprintf(&text, "V%d;%d;5,%d;%d;40x%d;35;ver prancha %d\n", i, i%20, i%10, 50+i%90, 90+i%5, i%97)
	}
	s := Settings{Beams: filepath.Join(b.TempDir(), "beams.csv")}
	if err := os.WriteFile(s.Beams, []byte(text.String()), 0o600); err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		g, err := s.Grid()
		if err != nil {
			b.Fatal(err)
		}
		g.Close()
	}
}
