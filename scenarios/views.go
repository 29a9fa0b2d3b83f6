package scenarios

import (
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Table chooses a pivot table. Rows and Columns name parameters that vary, and
// Value a column of the results. What is left empty gets a default.
type Table struct {
	Rows, Columns []string
	Value         string
}

// Chart chooses a chart. X, Series and Panels name parameters that vary, and Y a
// column of the results. What is left empty gets a default.
type Chart struct {
	X, Y           string
	Series, Panels []string
}

// readViews reads the [[table]] or the [[chart]] sections.
func (f *studyFile) readViews(section string, value any) error {
	var errs []error
	for _, item := range asList(value) {
		view, ok := item.(map[string]any)
		if !ok {
			err := i18n.New("write it as a section, [[%s]]", "escreva como uma seção, [[%s]]", section)
			return i18n.At(f.place(section), err)
		}
		if section == "chart" {
			var c Chart
			errs = append(errs, f.readView(section, view, c.fields())...)
			f.Charts = append(f.Charts, c)
		} else {
			var t Table
			errs = append(errs, f.readView(section, view, t.fields())...)
			f.Tables = append(f.Tables, t)
		}
	}
	return errors.Join(errs...)
}

// viewFields is where each key of a section is stored.
type viewFields struct {
	texts map[string]*string
	lists map[string]*[]string
}

func (t *Table) fields() viewFields {
	return viewFields{
		texts: map[string]*string{"value": &t.Value},
		lists: map[string]*[]string{"rows": &t.Rows, "columns": &t.Columns},
	}
}

func (c *Chart) fields() viewFields {
	return viewFields{
		texts: map[string]*string{"x": &c.X, "y": &c.Y},
		lists: map[string]*[]string{"series": &c.Series, "panels": &c.Panels},
	}
}

// readView stores the keys of one section, and returns its faults.
func (f *studyFile) readView(section string, view map[string]any, into viewFields) []error {
	var errs []error
	for _, key := range sortedKeys(view) {
		var err error
		switch {
		case into.texts[key] != nil:
			*into.texts[key], err = asText(view[key])
		case into.lists[key] != nil:
			*into.lists[key], err = asTexts(view[key])
		default:
			known := slices.Concat(sortedKeys(into.lists), sortedKeys(into.texts))
			err = i18n.New(
				"not a key of [[%s]], which takes %s; parameters go above the first section",
				"não é chave de [[%s]], que aceita %s; os parâmetros vão antes da primeira seção",
				section, strings.Join(known, ", "))
		}
		if err != nil {
			errs = append(errs, i18n.At(f.place(key), err))
		}
	}
	return errs
}

// checkViews refuses a table or chart that names no parameter, and notes one
// whose parameter does not vary.
func (g *Grid) checkViews() error {
	var views [][]string
	for _, t := range g.settings.Tables {
		views = append(views, slices.Concat(t.Rows, t.Columns))
	}
	for _, c := range g.settings.Charts {
		views = append(views, slices.Concat([]string{c.X}, c.Series, c.Panels))
	}
	if g.list != nil && views != nil {
		return i18n.New("[[table]] and [[chart]] arrange a grid, not a list of beams; remove them",
			"[[table]] e [[chart]] organizam uma grade, não uma lista de vigas; remova-os")
	}

	var errs []error
	for _, names := range views {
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
					"uma tabela ou gráfico cita %s duas vezes; dê-lhe um só papel",
					name))
			case !g.settings.varies(p):
				g.note(i18n.New(
					"%s does not vary, so the table or chart that names it leaves it out",
					"%s não varia, então a tabela ou o gráfico que o cita o omite",
					name))
			}
			seen = append(seen, p)
		}
	}
	return errors.Join(errs...)
}
