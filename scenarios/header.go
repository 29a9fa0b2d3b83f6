package scenarios

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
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
	nameHeaders = []string{"name", "nome", "viga", "beam", "nomedaviga", "beamname"}
	// mainParams are those that a beam should not silently take a default for.
	mainParams = []string{"span", "floors", "load", "bw", "fck"}
)

// recognise finds the parameter and the unit in a header such as "Vão (m)" or "udl_kn_m".
func recognise(header string) (p *Param, unit string) {
	if strings.HasPrefix(header, "#") { // the user's own column
		return nil, ""
	}
	name := header
	if open := strings.IndexAny(header, "(["); open > 0 {
		name, unit = header[:open], strings.Trim(header[open:], "()[] ")
	}
	parts := spelling.Split(name)
	if p := byKey()[strings.Join(parts, "")]; p != nil || unit != "" {
		return p, unit
	}
	for cut := len(parts) - 1; cut > 0; cut-- {
		if p := byKey()[strings.Join(parts[:cut], "")]; p != nil {
			for _, u := range p.units() {
				if u.Ends(parts[cut:]) {
					return p, u.Symbol
				}
			}
		}
	}
	return nil, ""
}

func (p *Param) units() []number.Unit {
	if k, ok := p.kind.(*place); ok {
		return slices.Concat(k.fraction.Units, k.length.Units)
	}
	if q := p.kind.quantity(); q != nil {
		return q.Units
	}
	return nil
}

func (p *Param) takesUnit(text string) bool {
	return slices.ContainsFunc(p.units(), func(u number.Unit) bool { return u.Is(text) })
}

// scoreHeader counts the cells that name a parameter or the beam.
func scoreHeader(cells []string) int {
	n := 0
	for _, cell := range cells {
		if p, _ := recognise(cell); p != nil || slices.Contains(nameHeaders, spelling.Key(cell)) {
			n++
		}
	}
	return n
}

// readHeader sorts the columns into parameters, the name and the user's own.
func (l *list) readHeader() error {
	var errs []error
	header := l.file.Header
	for i, cell := range header.Cells {
		p, unit := recognise(cell)
		switch {
		case cell == "":
		case p == nil && l.name < 0 && slices.Contains(nameHeaders, spelling.Key(cell)):
			l.name = i
		case p == nil || shadowed(cell, header.Cells):
			l.carried, l.labels = append(l.carried, i), append(l.labels, cell)
		case l.has(p):
			errs = append(errs, l.fault(header.Line, i, i18n.New("a second column for %s; remove one", "segunda coluna para %s; remova uma delas", p.name)))
		case unit != "" && p.Numeric() && !p.takesUnit(unit):
			errs = append(errs, l.fault(header.Line, i, i18n.New("%q is not a unit of %s; use %v", "%q não é unidade de %s; use %v", unit, p.name, p.kind.allowed())))
		default:
			l.columns = append(l.columns, column{index: i, header: cell, param: p, context: number.Context{Unit: unit}})
		}
	}
	for _, i := range l.carried {
		if p := l.misspelt(header.Cells[i]); p != nil {
			errs = append(errs, l.fault(header.Line, i, i18n.New("did you mean %s? Correct the header, or start it with # to keep it as a column of your own",
				"você quis dizer %s? Corrija o cabeçalho, ou comece-o com # para mantê-lo como coluna sua", p.name)))
		} else if looksLikeLoad(header.Cells[i]) {
			errs = append(errs, l.fault(header.Line, i, i18n.New("this looks like a load, which would not be applied; name it load, udl or more_loads, or start it with # to keep it as a column of your own",
				"parece uma carga, que não seria aplicada; chame-a de Carga, Carga distribuída ou Outras cargas, ou comece com # para mantê-la como coluna sua")))
		}
	}
	return errors.Join(errs...)
}

// misspelt returns the parameter that a header seems to mean, if the list has no column for it.
func (l *list) misspelt(header string) *Param {
	name, _, _ := strings.Cut(strings.ReplaceAll(header, "[", "("), "(")
	parts := spelling.Split(name)
	if len(parts) == 0 || header[0] == '#' || resultHeader(header) {
		return nil
	}
	missing := func(p *Param) bool { return p != nil && !l.has(p) && !l.has(named(p.instead)) }
	if p := resembling(name); missing(p) {
		return p
	}
	for cut := len(parts) - 1; cut > 0; cut-- { // as in lod_kn
		p := resembling(strings.Join(parts[:cut], ""))
		if missing(p) && slices.ContainsFunc(p.units(), func(u number.Unit) bool { return u.Ends(parts[cut:]) }) {
			return p
		}
	}
	if p := byKey()[parts[0]]; missing(p) && len(parts[0]) > 1 && (slices.Contains(mainParams, p.name) || p.name == "height") { // as in "Largura da viga"
		return p
	}
	return nil
}

// looksLikeLoad reports whether a header is a load's name or symbol with a unit of force, as in "q (tf/m)".
func looksLikeLoad(header string) bool {
	parts := spelling.Split(header)
	return len(parts) > 1 && header[0] != '#' && (slices.Contains(parts, "tf") || slices.Contains(parts, "kn")) &&
		slices.Contains(strings.Fields("carga sobrecarga load peso p q g n f nk pk qk gk"), strings.TrimRight(parts[0], "0123456789"))
}

// shadowed reports whether a column of a results file is an answer, whose input has a column too.
func shadowed(header string, all []string) bool {
	input, ok := map[string]string{"h_cm": "height_cm", "bar_mm": "bar", "stirrup_mm": "stirrup", "span_m": "clear_span_m"}[header]
	return ok && slices.Contains(all, input) && slices.Contains(all, "governs")
}

// resultHeader reports whether a header is one of the columns of results that resemble a parameter.
func resultHeader(header string) bool {
	return slices.Contains([]string{"top_bar_mm", "support_bar_mm", "concrete_m3", "deflection_limit_mm"}, header)
}

// readUnits takes a row that holds nothing but the units of the columns above it.
func (l *list) readUnits(cells []string) bool {
	units := make([]string, len(l.columns))
	for i, c := range l.columns {
		units[i] = strings.Trim(cell(cells, c.index), "()[] -")
		if units[i] != "" && !c.param.takesUnit(units[i]) {
			return false
		}
	}
	for i, unit := range units {
		if unit != "" {
			l.columns[i].context.Unit = unit
		}
	}
	return strings.Join(units, "") != ""
}

func cell(cells []string, i int) string {
	if i < 0 || i >= len(cells) {
		return ""
	}
	return cells[i]
}

// fault places an error at a line and a column from 0.
func (l *list) fault(line, index int, err error) error {
	letter := ""
	for n := index + 1; n > 0; n = (n - 1) / 26 {
		letter = string(rune('A'+(n-1)%26)) + letter
	}
	if header := cell(l.file.Header.Cells, index); header != "" {
		letter = fmt.Sprintf("%s (%q)", letter, header)
	}
	return i18n.New("%s, line %d, column %s: %v", "%s, linha %d, coluna %s: %v", l.path, line, letter, err)
}
