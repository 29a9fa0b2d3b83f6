package scenarios

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Table chooses a pivot table. Rows and Columns name parameters that vary, and
// Value a column of the results. What is left empty gets a default.
type Table struct {
	Rows, Columns []string
	Value         string
}

// Chart chooses a chart. Series and Panels name parameters that vary, Y a column
// of the results, and X either. What is left empty gets a default.
type Chart struct {
	X, Y           string
	Series, Panels []string

	Title   string   // in place of the usual one
	NoTitle bool     // there is none
	Notes   []string // in place of the usual ones; if empty but not nil, there are none

	Width, Height float64 // of the whole figure, in cm
}

// viewKey is a key of a section, and how its value is stored.
type viewKey struct {
	name i18n.Message // in each language
	read func(value any) error
}

func textKey(en, pt string, into *string) viewKey {
	return viewKey{name: i18n.Pair(en, pt), read: func(value any) (err error) {
		*into, err = asText(value)
		return err
	}}
}

func listKey(en, pt string, into *[]string) viewKey {
	return viewKey{name: i18n.Pair(en, pt), read: func(value any) (err error) {
		*into, err = asTexts(value)
		return err
	}}
}

func (k viewKey) spelt(key string) bool {
	typed := spelling.Key(key)
	return typed == spelling.Key(k.name.In(i18n.EN)) || typed == spelling.Key(k.name.In(i18n.PT))
}

func (t *Table) keys() []viewKey {
	return []viewKey{
		listKey("rows", "linhas", &t.Rows),
		listKey("columns", "colunas", &t.Columns),
		textKey("value", "valor", &t.Value),
	}
}

func (c *Chart) keys() []viewKey {
	return []viewKey{
		textKey("x", "x", &c.X),
		textKey("y", "y", &c.Y),
		listKey("series", "series", &c.Series),
		listKey("panels", "paineis", &c.Panels),
		{name: i18n.Pair("title", "titulo"), read: c.readTitle},
		{name: i18n.Pair("notes", "notas"), read: c.readNotes},
		sizeKey("width_cm", "largura_cm", &c.Width),
		sizeKey("height_cm", "altura_cm", &c.Height),
	}
}

// readViews reads the [[table]] or the [[chart]] sections, under either of their names.
func (f *studyFile) readViews(section string, value any) error {
	var errs []error
	for i, item := range asList(value) {
		view, ok := item.(map[string]any)
		if !ok {
			err := i18n.New("write it as a section, [[%s]]", "escreva como uma seção, [[%s]]", section)
			return i18n.At(f.place(section), err)
		}
		rest := f.fromSection(section, i)
		if section == "chart" || section == "grafico" {
			var c Chart
			errs = append(errs, rest.readView(section, view, c.keys())...)
			f.Charts = append(f.Charts, c)
		} else {
			var t Table
			errs = append(errs, rest.readView(section, view, t.keys())...)
			f.Tables = append(f.Tables, t)
		}
	}
	return errors.Join(errs...)
}

// readView stores the keys of one section, and returns its faults.
func (f *studyFile) readView(section string, view map[string]any, known []viewKey) []error {
	var errs []error
	given := make([]bool, len(known))
	for _, key := range sortedKeys(view) {
		var err error
		i := slices.IndexFunc(known, func(k viewKey) bool { return k.spelt(key) })
		switch {
		case i < 0:
			err = unknownViewKey(section, known)
		case given[i]:
			err = i18n.Twice(known[i].name)
		default:
			given[i] = true
			err = known[i].read(view[key])
		}
		if err != nil {
			errs = append(errs, i18n.At(f.place(key), err))
		}
	}
	return errs
}

func unknownViewKey(section string, known []viewKey) error {
	names := make([]i18n.Message, len(known))
	for i, k := range known {
		names[i] = k.name
	}
	return i18n.New(
		"not a key of [[%s]], which takes %v; parameters go above the first section",
		"não é chave de [[%s]], que aceita %v; os parâmetros vão antes da primeira seção",
		section, i18n.Join(names, ", "))
}

// checkViews refuses a table or chart that names no parameter, and notes one whose parameter
// does not vary. Package results checks that the study has the columns that they name.
func (g *Grid) checkViews() error {
	if g.list != nil {
		return g.settings.checkViewsOfList()
	}

	var errs []error
	for _, t := range g.settings.Tables {
		errs = append(errs, g.checkRoles(slices.Concat(t.Rows, t.Columns)))
	}
	for _, c := range g.settings.Charts {
		roles := slices.Concat([]string{g.paramOfX(c.X)}, c.Series, c.Panels)
		errs = append(errs, c.checkSize(), c.checkX(), g.checkRoles(roles))
	}
	return errors.Join(errs...)
}

// paramOfX names the parameter that a chart's x is, or the axis whose own column it is, or else nothing.
func (g *Grid) paramOfX(x string) string {
	if p, err := Lookup(x); err == nil {
		if p.name == "load" && g.settings.varies(named("floors")) {
			g.note(i18n.New(
				"for the load that the floors give, write x = \"load_kn\"",
				"para a carga que os pavimentos dão, escreva `x = \"load_kn\"`"))
		}
		return x
	}
	for _, a := range g.axes {
		if spelling.Key(a.Param.Column()) == spelling.Key(x) {
			return a.Param.name
		}
	}
	return ""
}

// checkViewsOfList allows only a chart of one column against another.
func (s *Settings) checkViewsOfList() error {
	var errs []error
	arranges := len(s.Tables) > 0
	for _, c := range s.Charts {
		arranges = arranges || c.X == "" || len(c.Series)+len(c.Panels) > 0
		errs = append(errs, c.checkSize(), c.checkX())
	}
	if arranges {
		return i18n.New(
			"a list of beams takes no [[table]], and only a [[chart]] with an x, such as \"md_knm\", "+
				"and no series or panels; those arrange a grid",
			"uma lista de vigas não aceita [[table]], e só aceita [[chart]] com um x, como `md_knm`, "+
				"e sem séries nem painéis, que organizam uma grade")
	}
	return errors.Join(errs...)
}

// checkRoles checks the parameters that one table or chart names.
func (g *Grid) checkRoles(names []string) error {
	var errs []error
	var seen []*Param
	for _, name := range names {
		if name == "" {
			continue
		}
		p, err := Lookup(name)
		switch {
		case err != nil:
			errs = append(errs, i18n.At("[[table]], [[chart]]", err))
		case slices.Contains(seen, p):
			errs = append(errs, i18n.New(
				"a table or chart names %s twice; give it one role",
				"uma tabela ou gráfico cita \"%s\" duas vezes; dê-lhe um só papel",
				name))
		case !g.settings.varies(p):
			g.note(i18n.New(
				"%s does not vary, so the table or chart that names it leaves it out",
				"o parâmetro \"%s\" não varia, então a tabela ou o gráfico que o cita o omite",
				name))
		}
		seen = append(seen, p)
	}
	return errors.Join(errs...)
}

// figureSide is the width or the height of a figure.
var figureSide = number.Between(3, 50, number.CM, number.MM)

// The most characters of a figure's own words.
const (
	longestTitle = 300
	longestNotes = 2000
)

// The words that drop a title or the notes, and those that keep the usual ones.
var (
	dropWords = []string{"", "false", "falso", "no", "nao", none, "nenhum", "nenhuma"}
	keepWords = []string{"true", "verdadeiro", "yes", "sim", auto}
)

// readWords reads a text, a list of texts, or a yes or no. It gives nil for the usual words, and no text for none.
func readWords(value any, longest int) ([]string, error) {
	if on, isSwitch := value.(bool); isSwitch {
		value = fmt.Sprint(on)
	}
	if text, isText := value.(string); isText {
		word := spelling.Fold(strings.TrimSpace(text))
		if slices.Contains(keepWords, word) {
			return nil, nil
		}
		if slices.Contains(dropWords, word) {
			return []string{}, nil
		}
	}

	texts, err := asTexts(value)
	if err != nil {
		return nil, i18n.New("%v is not a text; write one in quotes, or false for none",
			"%v não é um texto; escreva um entre aspas, ou \"não\" para omitir", value)
	}
	if length := utf8.RuneCountInString(strings.Join(texts, "")); length > longest {
		return nil, i18n.New("it has %d characters; use at most %d", "tem %d caracteres; use até %d", length, longest)
	}
	return slices.DeleteFunc(texts, func(text string) bool { return strings.TrimSpace(text) == "" }), nil
}

// readTitle takes a list for the lines of the title.
func (c *Chart) readTitle(value any) error {
	lines, err := readWords(value, longestTitle)
	c.Title = strings.Join(lines, "\n")
	c.NoTitle = lines != nil && len(lines) == 0
	return err
}

func (c *Chart) readNotes(value any) (err error) {
	c.Notes, err = readWords(value, longestNotes)
	return err
}

// sizeKey reads a number, or a text such as "8,5" or "85 mm".
func sizeKey(en, pt string, into *float64) viewKey {
	return viewKey{name: i18n.Pair(en, pt), read: func(value any) (err error) {
		context := number.Context{Mark: number.Dot}
		if _, isText := value.(string); isText {
			context = number.Context{}
		}
		*into, err = figureSide.Parse(fmt.Sprint(value), context)
		return err
	}}
}

// checkSize is for a Chart that a program filled in.
func (c *Chart) checkSize() error {
	for _, side := range []float64{c.Width, c.Height} {
		if side != 0 && !figureSide.Allows(side) {
			return i18n.At("[[chart]]", i18n.NotAllowed(fmt.Sprint(side), figureSide.Allowed()))
		}
	}
	return nil
}

// tomlFigure is the lines for the title, the notes and the size, where they are set.
func (c *Chart) tomlFigure() string {
	var b strings.Builder
	word := spelling.Fold(strings.TrimSpace(c.Title))
	switch {
	case c.NoTitle:
		b.WriteString("title = false\n")
	case c.Title != "" && slices.Contains(slices.Concat(dropWords, keepWords), word): // in a list it is only a text
		b.WriteString(tomlList("title", []string{c.Title}))
	default:
		b.WriteString(tomlText("title", c.Title))
	}
	b.WriteString(tomlList("notes", c.Notes))
	if c.Width != 0 {
		fmt.Fprintf(&b, "width_cm = %v\n", c.Width)
	}
	if c.Height != 0 {
		fmt.Fprintf(&b, "height_cm = %v\n", c.Height)
	}
	return b.String()
}
