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

	"github.com/transferbeam/transferbeam/internal/testsupport/scenariotest"
	"github.com/transferbeam/transferbeam/study"
)

func TestSameBytesForAnyNumberOfWorkers(t *testing.T) {
	g := scenariotest.Grid(t, "span=4:10:0.25 floors=1:10 bw=30,50 supports=simple,fixed,cantilever")
	want := csvOf(t, g, Output{Options: study.Options{Workers: 1}})
	for _, workers := range []int{2, 3, 16} {
		if csvOf(t, g, Output{Options: study.Options{Workers: workers}}) != want {
			t.Errorf("%d workers give other bytes than one", workers)
		}
	}

	if lines := strings.Count(want, "\n"); lines != 1501 {
		t.Errorf("%d lines", lines)
	}
	for _, unclean := range []string{"NaN", "00000", ",-0,"} {
		if strings.Contains(want, unclean) {
			t.Errorf("a number is not clean: %q", unclean)
		}
	}
}

func TestColumns(t *testing.T) {
	rows := recordsOf(t, scenariotest.Grid(t, "span=8 load=1000kN,90000kN floor_height=3 cover=auto,4 masonry=false"))
	header := rows[0]
	further := header[len(rowColumns()):]
	wantText(t, "the further columns", strings.Join(further, " "), "floor_height_m cover_cm headroom_m")
	wantText(t, "an automatic cover", field(rows, 1, "cover_cm"), "")
	wantText(t, "a given cover", field(rows, 2, "cover_cm"), "4")
	wantText(t, "the floors of a given load", field(rows, 1, "floors"), "")
	wantText(t, "the moment at a simple support", field(rows, 1, "md_support_knm"), "")

	h, err := strconv.ParseFloat(field(rows, 1, "h_cm"), 64)
	check(t, err)
	metres := strconv.FormatFloat((300-h)/100, 'f', -1, 64)
	wantText(t, "the headroom", field(rows, 1, "headroom_m"), metres)

	// A beam with no answer says what stops it, and nothing more.
	const overloaded = 3
	wantText(t, "the status", field(rows, overloaded, "status"), "no_solution")
	wantText(t, "the height", field(rows, overloaded, "h_cm"), "")
	if field(rows, overloaded, "governs") == "" {
		t.Errorf("nothing governs %q", rows[overloaded])
	}
	rest := rows[overloaded][slices.Index(header, "warnings"):]
	wantText(t, "the rest of the row", strings.Join(rest, ""), "3") // the floor height, an input
}

// hostile is a list whose texts look like formulas and markup.
const hostile = `name,span,floors,status,=cmd
=1+1,5.5,2,-3.5,@x
"<b>x|_\ & $%",6,3,ok,+SUM(A1)
`

func TestTextStaysTextInCSV(t *testing.T) {
	g := listOf(t, hostile)
	rows := recordsOf(t, g)
	last := len(rows[0]) - 1
	wantText(t, "a column named like a result", rows[0][last-1], "input_status")
	wantText(t, "a formula in the header", rows[0][last], "'=cmd")
	wantText(t, "a formula as a name", rows[1][1], "'=1+1")
	wantText(t, "a negative number", rows[1][last-1], "-3.5")
	wantText(t, "a text with @", rows[1][last], "'@x")
	wantText(t, "a text with +", rows[2][last], "'+SUM(A1)")

	brazilian := csvOf(t, g, Output{Dialect: Brazilian})
	if !strings.HasPrefix(brazilian, "\ufeffid;name;") || !strings.Contains(brazilian, ";nbr6118-2026;5,5;2;560;") {
		t.Errorf("got %q", brazilian)
	}
}

func TestTextStaysTextInMarkup(t *testing.T) {
	v, err := Arrange(t.Context(), listOf(t, hostile), language.English)
	check(t, err)

	markdown := v.Tables[0].Markdown()
	if !strings.Contains(markdown, `| &lt;b&gt;x\|\_\\ &amp; \$% |`) {
		t.Error(markdown)
	}
	latex := v.Tables[0].LaTeX()
	if !strings.Contains(latex, `\textless{}b\textgreater{}x\textbar{}\_\textbackslash{} \& \$\% &`) {
		t.Error(latex)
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

	name, err := book.GetCellValue("results", "B2")
	check(t, err)
	wantText(t, "the name", name, "=1+1")
	formula, err := book.GetCellFormula("results", "B2")
	check(t, err)
	wantText(t, "the name's formula", formula, "")

	span, err := book.GetCellValue("results", "D2")
	check(t, err)
	wantText(t, "the span", span, "5.5")
	spanType, err := book.GetCellType("results", "D2")
	check(t, err)
	if spanType != excelize.CellTypeUnset { // as a number's is
		t.Errorf("the span has the type %v", spanType)
	}

	panes, err := book.GetPanes("results")
	check(t, err)
	if !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("the panes are %+v", panes)
	}
	if sheets := book.GetSheetList(); len(sheets) != 2 {
		t.Errorf("the sheets are %q", sheets)
	}
}

func TestWorkbookRefusesTooManyRows(t *testing.T) {
	g := scenariotest.Grid(t, "span=4:10:0.00001 floors=1:2")
	_, err := Write(t.Context(), g, Output{XLSX: io.Discard})
	if err == nil || !strings.Contains(err.Error(), "1048575") {
		t.Errorf("got %v", err)
	}
}

// parquetText writes a value as CSV does.
func parquetText(value parquet.Value) string {
	switch {
	case value.IsNull():
		return ""
	case value.Kind() == parquet.Double:
		return strconv.FormatFloat(value.Double(), 'f', -1, 64)
	default:
		return value.String()
	}
}

// The grid is longer than a row group, and has beams with no solution.
func TestParquetHoldsWhatCSVDoes(t *testing.T) {
	g := scenariotest.Grid(t, "span=4:10:0.00018 load=900kN,90000kN max_height=100 min_height=90")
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
			got := parquetText(value)
			if got != want[at+1][i] {
				t.Errorf("row %d, %s: %q against %q", at, want[0][i], got, want[at+1][i])
			}
		}
	}
}

// fullDisk fails once it has taken room bytes.
type fullDisk struct{ room int }

func (d *fullDisk) Write(data []byte) (int, error) {
	d.room -= len(data)
	if d.room < 0 {
		return 0, io.ErrShortWrite
	}
	return len(data), nil
}

func TestAFailedWriteIsReported(t *testing.T) {
	g := scenariotest.Grid(t, "span=4:10:0.1 floors=1:10")
	outputs := map[string]Output{
		"csv":     {CSV: &fullDisk{room: 5000}},
		"xlsx":    {XLSX: &fullDisk{room: 5000}},
		"parquet": {Parquet: &fullDisk{room: 5000}},
	}
	for name, o := range outputs {
		if _, err := Write(t.Context(), g, o); !errors.Is(err, io.ErrShortWrite) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestJSONHasEveryColumnAndInput(t *testing.T) {
	r, err := study.Size(scenariotest.Settings(t, "span=6 floors=4 hf=12").Base())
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
	wanted := map[string]string{
		"bf_cm":          "160",
		"cover_cm":       "3",
		"masonry":        "false",
		"shear_model":    "1",
		"md_support_knm": "null",
		"exposure":       `"II"`,
	}
	for key, want := range wanted {
		wantText(t, key, string(object[key]), want)
	}
}
