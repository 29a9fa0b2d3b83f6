package list

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

// These tests read a list of piles, which the program has not, to hold that the reader needs only its
// table and its caller. Lists of beams and of sections are tested in package scenarios.

func measure(name string, q number.Quantity) *Field {
	return &Field{
		Name:      name,
		Spoken:    i18n.Plain(name),
		Typed:     i18n.Plain(name),
		Flag:      i18n.Plain("--" + name),
		Allowed:   q.Allowed(),
		Parse:     q.Parse,
		Units:     q.Units,
		NeedsUnit: q.NeedsUnit,
		Decimal:   true,
		Main:      true,
		Namesake:  func(number.Dimension) bool { return false },
	}
}

func pileTable() *Table {
	shaft := measure("shaft", number.Between(1, 60, number.M, number.CM))
	thrust := measure("thrust", number.Between(0, 9000, number.Forces...).WithUnit())
	thrust.AddsUp = true
	return &Table{
		Keys:    map[string]*Field{"shaft": shaft, "fuste": shaft, "thrust": thrust},
		Names:   []string{"shaft", "thrust"},
		Item:    i18n.Plain("pile"),
		Example: i18n.Plain("shaft, thrust"),
		Unknown: func(name string) error { return fmt.Errorf("a pile has no %s", name) },
		NoSign:  errors.New("only thrust takes a minus"),
	}
}

// piles is a Caller with no settings and no rules of its own, and an Item that nothing contradicts.
type piles struct{}

func (piles) Given(string) int                        { return 0 }
func (piles) Note(i18n.Message)                       {}
func (piles) Withholds(int, *Field) bool              { return false }
func (piles) CheckTold(int, *Field) error             { return nil }
func (piles) Most(*Row, *Column) float64              { return 0 }
func (piles) CheckRemark(string, int) error           { return nil }
func (piles) Concerns(schedule.Mention) bool          { return false }
func (piles) Unsettled(schedule.Mention) bool         { return false }
func (piles) Departure(*Field, string, string) string { return "" }
func (piles) Slip(*Column, string) error              { return nil }
func (piles) Agrees(schedule.Mention) bool            { return true }
func (piles) Lacks(schedule.Mention) bool             { return false }

// readPiles takes the steps of the package comment, and gives each pile as "name shaft thrust", in m and kN.
func readPiles(t *testing.T, text string, readAs ...string) (read []string, _ error) {
	t.Helper()
	source := Source{Path: filepath.Join(t.TempDir(), "piles.csv"), Table: pileTable()}
	if err := os.WriteFile(source.Path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, each := range readAs {
		header, meaning, _ := strings.Cut(each, "=")
		if err := source.ReadAs.Add(source.Table, header, meaning, "flag"); err != nil {
			return nil, err
		}
	}
	l, err := Open(source, piles{})
	if err != nil {
		return nil, err
	}
	t.Cleanup(func() { _ = l.Close() })

	headerErr, err := l.ReadColumns()
	if err := cmp.Or(err, headerErr, l.CheckUnread(l.Doubt)); err != nil {
		return nil, err
	}
	l.Report()
	err = l.Check(func(row *Row) error {
		values := map[string]float64{}
		err := l.EachValue(row, func(c *Column, text string) error {
			v, err := c.Parse(text, c.Context)
			if l.Adds(row, c) {
				v += values[c.Name]
			}
			values[c.Name] = v
			return err
		})
		read = append(read, fmt.Sprintf("%s %v %v", row.Shown(l.NameColumn), values["shaft"], values["thrust"]))
		return cmp.Or(l.CheckFilled(row), err, l.CheckMeaning(row, piles{}))
	})
	return read, err
}

func TestAnyTableOfFieldsIsRead(t *testing.T) {
	want := []string{"E1 12.5 800", "E2 9 1250"}
	for text, readAs := range map[string][]string{
		"name,shaft,thrust_kn\nE1,12.5,800\nE2,9,1250\n":                                 nil,
		"Obra Aurora\nNome;Fuste (cm);Thrust (tf)\nE1;1250;80\nE2;900;125\nTotal;;205\n": nil,
		"name;shaft;thrust (kN);Fz (kN)\nE1;12,5;700;-100\nE2;9;1250;\n":                 {"Fz=-thrust"},
		"name;shaft;thrust (kN)\nE1;12,5;800\nE9;1;1\nE2;9;1250\n":                       {"line 3=none"},
	} {
		if got, err := readPiles(t, text, readAs...); err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %q, %v", text, got, err)
		}
	}
}

func TestFaultsAreInTheWordsOfTheTable(t *testing.T) {
	const header = "name;shaft;thrust (kN)\n"
	for _, c := range []struct {
		text, want string
		readAs     []string
	}{
		{text: "1;2\n3;4\n", want: "for example shaft, thrust"},
		{text: header, want: "has a header but no piles"},
		{text: header + "E1;;800\n", want: `line 2, column B ("shaft"): the cell is empty`},
		{text: header + "E1;12;-800\n", want: `add --read-as "thrust (kN)=-thrust"`},
		{text: header + "E1;12;1.250\n", want: `line 2, column C ("thrust (kN)")`},
		{text: "name;shaft;thrsut\nE1;12;800\n", want: "did you mean thrust?"},
		{text: header, readAs: []string{"shaft=span"}, want: "flag: a pile has no span"},
		{text: header, readAs: []string{"shaft=-shaft"}, want: "flag: only thrust takes a minus"},
	} {
		if _, err := readPiles(t, c.text, c.readAs...); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.text, err, c.want)
		}
	}
}
