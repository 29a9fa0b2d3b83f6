package scenarios

import (
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// column is a column of a list that holds a parameter.
type column struct {
	index   int
	header  string
	param   *Param
	context number.Context
	blanks  int64 // rows with neither this parameter nor its stand-in
	ignored bool  // a setting overrides it
	lapsed  bool  // some row fills it in where it cannot apply
}

var (
	// nameHeaders are the spelling keys of a column of names.
	nameHeaders = []string{"name", "nome", "viga", "beam", "nomedaviga", "beamname"}
	// mainParams are those that a beam should not silently take a default for.
	mainParams = []string{"span", "floors", "load", "bw", "fck"}
	// loadWords are how a column of loads is often headed.
	loadWords = []string{"carga", "sobrecarga", "load", "peso", "p", "q", "g", "n", "f", "nk", "pk", "qk", "gk"}
	// inputColumns gives, for a column of results that is named like a parameter, the column of its input.
	inputColumns = map[string]string{
		"h_cm":       "height_cm",
		"bar_mm":     "bar",
		"stirrup_mm": "stirrup",
		"span_m":     "clear_span_m",
	}
	// resultColumns are the columns of results that only resemble a parameter.
	resultColumns = []string{"top_bar_mm", "support_bar_mm", "concrete_m3", "deflection_limit_mm"}
)

// isOwn reports whether the user marked a column as one not to be read.
func isOwn(header string) bool { return strings.HasPrefix(header, "#") }

func isNameHeader(header string) bool { return slices.Contains(nameHeaders, spelling.Key(header)) }

// recognise finds the parameter and the unit in a header such as "Vão (m)" or "udl_kn_m".
func recognise(header string) (p *Param, unit string) {
	if isOwn(header) {
		return nil, ""
	}
	name := header
	if open := strings.IndexAny(header, "(["); open > 0 {
		name = header[:open]
		unit = strings.Trim(header[open:], "()[] ")
	}
	words := spelling.Split(name)
	p = byKey()[strings.Join(words, "")]
	if p != nil || unit != "" {
		return p, unit
	}

	// The last words may be the unit.
	for cut := len(words) - 1; cut > 0; cut-- {
		p = byKey()[strings.Join(words[:cut], "")]
		if p == nil {
			continue
		}
		if symbol, ok := p.unitSpelt(words[cut:]); ok {
			return p, symbol
		}
	}
	return nil, ""
}

// unitSpelt finds the unit of the parameter that the last words of a header spell.
func (p *Param) unitSpelt(words []string) (symbol string, ok bool) {
	for _, u := range p.units() {
		if u.Ends(words) {
			return u.Symbol, true
		}
	}
	return "", false
}

func (p *Param) takesUnit(text string) bool {
	return slices.ContainsFunc(p.units(), func(u number.Unit) bool { return u.Is(text) })
}

// scoreHeader counts the cells that name a parameter or the beam.
func scoreHeader(cells []string) int {
	n := 0
	for _, cell := range cells {
		p, _ := recognise(cell)
		if p != nil || isNameHeader(cell) {
			n++
		}
	}
	return n
}

// readHeader sorts the columns into parameters, the name and the user's own.
func (l *list) readHeader() error {
	var errs []error
	header := l.file.Header
	for i, text := range header.Cells {
		if err := l.addColumn(i, text); err != nil {
			errs = append(errs, l.fault(header.Line, i, err))
		}
	}
	// Only now is it known which parameters have no column.
	for _, i := range l.carried {
		if err := l.checkCarried(header.Cells[i]); err != nil {
			errs = append(errs, l.fault(header.Line, i, err))
		}
	}
	return errors.Join(errs...)
}

func (l *list) addColumn(index int, header string) error {
	p, unit := recognise(header)
	switch {
	case header == "":
	case p == nil && l.name < 0 && isNameHeader(header):
		l.name = index
	case p == nil || shadowed(header, l.file.Header.Cells):
		l.carried = append(l.carried, index)
		l.labels = append(l.labels, header)
	case l.has(p):
		return i18n.New("a second column for %s; remove one", "segunda coluna para %s; remova uma delas", p.name)
	case unit != "" && p.Numeric() && !p.takesUnit(unit):
		return i18n.New("%q is not a unit of %s; use %v", "%q não é unidade de %s; use %v", unit, p.name, p.kind.allowed())
	default:
		c := column{index: index, header: header, param: p, context: number.Context{Unit: unit}}
		l.columns = append(l.columns, c)
	}
	return nil
}

// checkCarried refuses a column that would go unread although it seems meant as input.
func (l *list) checkCarried(header string) error {
	if isOwn(header) {
		return nil
	}
	if p := l.misspelt(header); p != nil {
		return i18n.New("did you mean %s? Correct the header, or start it with # to keep it as a column of your own",
			"você quis dizer %s? Corrija o cabeçalho, ou comece-o com # para mantê-lo como coluna sua", p.name)
	}
	if looksLikeLoad(header) {
		return i18n.New(
			"this looks like a load, which would not be applied; "+
				"name it load, udl or more_loads, or start it with # to keep it as a column of your own",
			"parece uma carga, que não seria aplicada; "+
				"chame-a de Carga, Carga distribuída ou Outras cargas, ou comece com # para mantê-la como coluna sua")
	}
	return nil
}

// misspelt returns the parameter that a header seems to mean, if the list has no column for it.
func (l *list) misspelt(header string) *Param {
	name := header
	if open := strings.IndexAny(header, "(["); open >= 0 {
		name = header[:open]
	}
	words := spelling.Split(name)
	if len(words) == 0 || slices.Contains(resultColumns, header) {
		return nil
	}

	// A slip in the name.
	if p := resembling(name); l.lacks(p) {
		return p
	}

	// A slip before a unit, as in lod_kn.
	for cut := len(words) - 1; cut > 0; cut-- {
		p := resembling(strings.Join(words[:cut], ""))
		if !l.lacks(p) {
			continue
		}
		if _, ok := p.unitSpelt(words[cut:]); ok {
			return p
		}
	}

	// A main parameter with more words after it, as in "Largura da viga".
	p := byKey()[words[0]]
	if !l.lacks(p) || len(words[0]) == 1 {
		return nil
	}
	if slices.Contains(mainParams, p.name) || p.name == "height" {
		return p
	}
	return nil
}

// lacks reports whether p is a parameter with no column, for itself or for its stand-in.
func (l *list) lacks(p *Param) bool { return p != nil && !l.has(p) && !l.has(p.standIn()) }

// looksLikeLoad reports whether a header is a load's name or symbol with a unit of force, as in "q (tf/m)".
func looksLikeLoad(header string) bool {
	words := spelling.Split(header)
	if len(words) < 2 {
		return false
	}
	hasForce := slices.Contains(words, "tf") || slices.Contains(words, "kn")
	symbol := strings.TrimRight(words[0], "0123456789") // P1 is a P
	return hasForce && slices.Contains(loadWords, symbol)
}

// shadowed reports whether a column of a results file is an answer, whose input has a column too.
func shadowed(header string, all []string) bool {
	input, ok := inputColumns[header]
	isResults := slices.Contains(all, "governs")
	return ok && isResults && slices.Contains(all, input)
}

// readUnits takes a row as the line of units, if it holds nothing but those of the columns above it.
func (l *list) readUnits(row spreadsheet.Row) {
	units := make([]string, len(l.columns))
	for i, c := range l.columns {
		units[i] = strings.Trim(cell(row.Cells, c.index), "()[] -")
		if units[i] != "" && !c.param.takesUnit(units[i]) {
			return
		}
	}
	for i, unit := range units {
		if unit != "" {
			l.columns[i].context.Unit = unit
			l.unitsLine = row.Line
		}
	}
}
