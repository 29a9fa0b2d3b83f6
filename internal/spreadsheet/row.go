package spreadsheet

import (
	"regexp"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// Row is a row that is not blank.
type Row struct {
	Line   int      // from 1
	Cells  []string // trimmed; in a workbook, the stored values
	Fields int      // in a text file, how many cells the line has, with the empty ones at its end
	Hidden bool
	Wraps  bool // in a text file, a cell in quotes runs over a line end

	looks []Look // nil in a text file, unless a cell holds an error
}

// Look is what a workbook knows of a cell beyond its text.
type Look struct {
	Kind Kind
	// FromAbove and FromLeft mark the further cells of a merged range, which repeat its first.
	FromAbove, FromLeft bool
	Formula             bool

	format *format // nil for General
}

// Kind is what a cell stores.
type Kind uint8

// The kinds. Every cell of a text file is Text or Failed.
const (
	Text Kind = iota
	Number
	Boolean    // only under Options.Trusting; otherwise it is the text TRUE or FALSE
	Uncomputed // a formula that was saved without its value
	Failed     // an error, such as #REF!
)

// Cell is the text at an index from 0, or "" beyond the ends of the row.
func (r *Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return r.Cells[i]
}

// Look describes the cell at an index.
func (r *Row) Look(i int) Look {
	if i < 0 || i >= len(r.looks) {
		return Look{}
	}
	return r.looks[i]
}

// Shown is a cell as its user sees it.
func (r *Row) Shown(i int) string {
	text := r.Cell(i)
	look := r.Look(i)
	switch look.Kind {
	case Uncomputed:
		return ""
	case Boolean:
		return truth(text)
	case Number:
		return look.format.show(text)
	default:
		return text
	}
}

// truth is how a stored boolean is shown.
func truth(stored string) string {
	if isOn(stored) {
		return "TRUE"
	}
	return "FALSE"
}

// errorText is what a spreadsheet shows, in English or Portuguese, for a formula that failed or a column too narrow.
var errorText = regexp.MustCompile(`^(#[\p{Lu}/0_]+[!?]|#N/[AD]|###+|Erro?: ?\d{3})$`)

// IsError reports whether a text is a spreadsheet's error, such as #REF!.
func IsError(text string) bool {
	return (strings.HasPrefix(text, "#") || strings.HasPrefix(text, "Err")) && errorText.MatchString(text)
}

// markErrors finds the errors that were saved or pasted as text.
func (r *Row) markErrors() {
	for i, text := range r.Cells {
		if !IsError(text) {
			continue
		}
		if r.looks == nil {
			r.looks = make([]Look, len(r.Cells))
		}
		r.looks[i].Kind = Failed
	}
}

// Filled lists the indexes of the cells that hold something, counting a merged range once.
func (r *Row) Filled() []int {
	var indexes []int
	for i, text := range r.Cells {
		if !IsBlank(text) && !r.Look(i).FromLeft {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// Text joins what the row shows.
func (r *Row) Text() string {
	var texts []string
	for _, i := range r.Filled() {
		texts = append(texts, r.Shown(i))
	}
	return strings.Join(texts, "; ")
}

// Amounts counts, up to two, the cells that are numbers, with a unit or without.
func (r *Row) Amounts() int {
	const enough = 2
	n := 0
	for i, text := range r.Cells {
		if n < enough && !r.Look(i).FromLeft && number.IsAmount(text) {
			n++
		}
	}
	return n
}

// IsBlank reports whether a cell is empty or, as schedules write that, a dash.
func IsBlank(text string) bool {
	startsLikeDash := text != "" && (text[0] == '-' || text[0] == "–"[0])
	return text == "" || startsLikeDash && strings.Trim(text, "-‐‑‒–—―− ") == ""
}

// Stored is the value of a cell, written so that a number reads in one way only.
func (r *Row) Stored(i int) string {
	text := r.Cell(i)
	look := r.Look(i)
	if look.Kind != Number {
		return text
	}
	stored, _ := number.Scan(text)
	switch {
	case look.format != nil && look.format.percent:
		return number.Exact(100*stored.Value) + "%" // 70 % is stored as 0.7
	case stored.Ambiguous:
		return number.Exact(stored.Value)
	default:
		return text
	}
}

// FormatUnit is the unit that the format of a cell shows beside its number, or "".
func (r *Row) FormatUnit(i int) string {
	look := r.Look(i)
	if look.Kind != Number || look.format == nil {
		return ""
	}
	return look.format.unit
}

// Recalculate is the remedy for a formula that was never computed. Opening and saving may keep its 0.
var Recalculate = i18n.New(
	"recalculate the whole workbook (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save it",
	"recalcule a planilha inteira (Ctrl+Alt+F9 no Excel, Ctrl+Shift+F9 no LibreOffice) e salve-a")

// GivesZero reports whether a cell is a formula whose stored value is 0, as that of one never computed may be.
func (r *Row) GivesZero(i int) bool { return r.Look(i).Formula && isZero(r.Cell(i)) }

// Value is a cell as an input: "" if it is blank, and with the unit that its format shows. It refuses
// a cell that does not store what it shows. Fits tells whether a unit agrees with that of the column.
func (r *Row) Value(i int, fits func(unit string) bool) (string, error) {
	look := r.Look(i)
	switch {
	case IsBlank(r.Cell(i)):
		return "", nil
	case look.Kind == Uncomputed:
		return "", i18n.New("a formula with no stored value; %v", "fórmula sem valor salvo; %v", Recalculate)
	case look.Kind == Failed:
		return "", i18n.New("the cell shows the error %s; mend its formula, or type the value",
			"a célula mostra o erro %s; corrija a fórmula, ou digite o valor", r.Cell(i))
	case look.FromLeft:
		return "", i18n.New("%q is merged with the cell on its left; unmerge them, and give each its own value",
			"%q está mesclada com a célula à esquerda; desfaça a mesclagem e dê a cada uma o seu valor", r.Shown(i))
	case look.Kind != Number || look.format == nil:
		return r.Stored(i), nil
	}

	f := look.format
	switch {
	case f.date:
		return "", i18n.New("the cell is a date or a time (%s); format it as a number, and type the value again",
			"a célula é uma data ou hora (%s); formate-a como número e digite o valor de novo", r.Shown(i))
	case f.scaled:
		return "", i18n.New("the cell's format shows %s in thousands; format it as a plain number",
			"o formato da célula mostra %s em milhares; formate-a como número simples", r.Cell(i))
	case f.unit == "" || f.percent:
		return r.Stored(i), nil
	case !fits(f.unit):
		return "", i18n.New("the cell shows %q, but its column is in another unit; correct the header or the cell's format",
			"a célula mostra %q, mas a coluna está em outra unidade; corrija o cabeçalho ou o formato da célula", r.Shown(i))
	default:
		return r.Stored(i) + " " + f.unit, nil
	}
}

// Letters names a column from 0 as a spreadsheet does: A to Z, then AA.
func Letters(index int) string {
	letters := ""
	for n := index; n >= 0; n = n/26 - 1 {
		letter := rune('A' + n%26)
		letters = string(letter) + letters
	}
	return letters
}

// IsUnknown reports whether the cell stands for a value that the file does not have.
func (l Look) IsUnknown() bool { return l.Kind == Uncomputed || l.Kind == Failed }

// IsDate reports whether the cell shows a date or a time.
func (l Look) IsDate() bool { return l.Kind == Number && l.format != nil && l.format.date }
