package results

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/study"
)

func TestSameBytesForAnyNumberOfWorkers(t *testing.T) {
	g := gridOf(t, "span=4:10:0.25 floors=1:10 bw=30,50 supports=simple,fixed,cantilever")
	want := csvOf(t, g, Output{Options: study.Options{Workers: 1}})
	for _, workers := range []int{2, 3, 16} {
		if csvOf(t, g, Output{Options: study.Options{Workers: workers}}) != want {
			t.Errorf("%d workers give other bytes than one", workers)
		}
	}
	if rows := strings.Count(want, "\n"); rows != 1501 || strings.Contains(want, "NaN") || strings.Contains(want, "00000") || strings.Contains(want, ",-0,") {
		t.Errorf("%d lines, or a number that is not clean", rows)
	}
}

func TestColumns(t *testing.T) {
	rows := records(t, csvOf(t, gridOf(t, "span=8 load=1000kN,90000kN floor_height=3 cover=auto,4 masonry=false"), Output{}))
	cell := func(row int, name string) string { return rows[row][slices.Index(rows[0], name)] }
	h, err := strconv.ParseFloat(cell(1, "h_cm"), 64)
	check(t, err)
	if got := strings.Join(rows[0][len(rowColumns()):], " "); got != "cover_cm headroom_m" || cell(1, "cover_cm")+"|"+cell(2, "cover_cm") != "|4" {
		t.Errorf("the further columns are %q", got)
	}
	if want := strconv.FormatFloat((300-h)/100, 'f', -1, 64); cell(1, "headroom_m") != want || cell(1, "floors") != "" || cell(1, "md_support_knm") != "" {
		t.Errorf("got %q, want a headroom of %s", rows[1], want)
	}
	if cell(3, "status") != "no_solution" || cell(3, "governs") == "" || strings.Join(rows[3][slices.Index(rows[0], "warnings"):], "")+cell(3, "h_cm") != "" {
		t.Errorf("a beam with no answer is %q", rows[3])
	}
}

const hostile = "name,span,floors,status,=cmd\n=1+1,5.5,2,-3.5,@x\n\"<b>x|_\\ & $%\",6,3,ok,+SUM(A1)\n"

func TestTextStaysTextInCSV(t *testing.T) {
	g := listOf(t, hostile)
	rows := records(t, csvOf(t, g, Output{}))
	last := len(rows[0]) - 1
	if got := []string{rows[0][last-1], rows[0][last], rows[1][1], rows[1][last-1], rows[1][last], rows[2][last]}; !slices.Equal(got,
		[]string{"input_status", "'=cmd", "'=1+1", "-3.5", "'@x", "'+SUM(A1)"}) {
		t.Errorf("got %q", got)
	}
	if br := csvOf(t, g, Output{Dialect: Brazilian}); !strings.HasPrefix(br, "\ufeffid;name;") || !strings.Contains(br, ";nbr6118-2026;5,5;2;560;") {
		t.Errorf("got %q", br)
	}
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)
	if md := v.Tables[0].Markdown(); !strings.Contains(md, `| &lt;b&gt;x\|\_\\ &amp; \$% |`) {
		t.Error(md)
	}
	if tex := v.Tables[0].LaTeX(); !strings.Contains(tex, `\textless{}b\textgreater{}x\textbar{}\_\textbackslash{} \& \$\% &`) {
		t.Error(tex)
	}
}

func TestWorkbook(t *testing.T) {
	g := listOf(t, hostile)
	v, err := Arrange(t.Context(), g, language.English)
	check(t, err)
	var out bytes.Buffer
	_, err = Write(t.Context(), g, Output{XLSX: &out, Tables: v.Tables})
	check(t, err)
	book, err := excelize.OpenReader(&out)
	check(t, err)
	name, err1 := book.GetCellValue("results", "B2")
	formula, err2 := book.GetCellFormula("results", "B2")
	spanType, err3 := book.GetCellType("results", "D2")
	span, err4 := book.GetCellValue("results", "D2")
	panes, err5 := book.GetPanes("results")
	check(t, errors.Join(err1, err2, err3, err4, err5))
	if name != "=1+1" || formula != "" || span != "5.5" || spanType != excelize.CellTypeUnset || !panes.Freeze || panes.YSplit != 1 || len(book.GetSheetList()) != 2 {
		t.Errorf("name %q, formula %q, span %q of type %v, panes %+v, sheets %q", name, formula, span, spanType, panes, book.GetSheetList())
	}
	large := gridOf(t, "span=4:10:0.00001 floors=1:2")
	if _, err := Write(t.Context(), large, Output{XLSX: io.Discard}); err == nil || !strings.Contains(err.Error(), "1048575") {
		t.Errorf("too many rows gave %v", err)
	}
}

// The grid is longer than a row group, and has beams with no solution.
func TestParquetHoldsWhatCSVDoes(t *testing.T) {
	g := gridOf(t, "span=4:10:0.00018 load=900kN,90000kN max_height=100 min_height=90")
	var out bytes.Buffer
	want := records(t, csvOf(t, g, Output{Parquet: &out}))
	reader := parquet.NewReader(bytes.NewReader(out.Bytes()))
	if int(reader.NumRows()) != len(want)-1 || reader.NumRows() <= rowGroup {
		t.Fatalf("%d rows", reader.NumRows())
	}
	for i, field := range reader.Schema().Fields() {
		if field.Name() != want[0][i] {
			t.Fatalf("column %d is %s", i, field.Name())
		}
	}
	for _, at := range []int{0, 1, 300, rowGroup - 1, rowGroup, len(want) - 2} {
		rows := make([]parquet.Row, 1)
		check(t, reader.SeekToRow(int64(at)))
		if n, err := reader.ReadRows(rows); n != 1 {
			t.Fatal(err)
		}
		for i, value := range rows[0] {
			got := value.String()
			if value.IsNull() {
				got = ""
			} else if value.Kind() == parquet.Double {
				got = strconv.FormatFloat(value.Double(), 'f', -1, 64)
			}
			if got != want[at+1][i] {
				t.Errorf("row %d, %s: %q against %q", at, want[0][i], got, want[at+1][i])
			}
		}
	}
}

type fullDisk struct{ room int }

func (d *fullDisk) Write(data []byte) (int, error) {
	if d.room -= len(data); d.room < 0 {
		return 0, io.ErrShortWrite
	}
	return len(data), nil
}

func TestAFailedWriteIsReported(t *testing.T) {
	g := gridOf(t, "span=4:10:0.1 floors=1:10")
	for name, o := range map[string]Output{"csv": {CSV: &fullDisk{5000}}, "xlsx": {XLSX: &fullDisk{5000}}, "parquet": {Parquet: &fullDisk{5000}}} {
		if _, err := Write(t.Context(), g, o); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestJSONHasEveryColumnAndInput(t *testing.T) {
	r, err := study.Size(settingsOf(t, "span=6 floors=4 hf=12").Base())
	check(t, err)
	data, err := JSON(&r)
	check(t, err)
	var object map[string]json.RawMessage
	check(t, json.Unmarshal(data, &object))
	for _, c := range rowColumns() {
		if object[c.name] == nil {
			t.Errorf("no %s", c.name)
		}
	}
	for key, want := range map[string]string{"bf_cm": "160", "cover_cm": "3", "masonry": "false", "shear_model": "1", "md_support_knm": "null", "exposure": `"II"`} {
		if string(object[key]) != want {
			t.Errorf("%s = %s, want %s", key, object[key], want)
		}
	}
}
