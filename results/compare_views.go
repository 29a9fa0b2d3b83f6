package results

import (
	"fmt"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// reproduction lays a comparison out as its source does.
type reproduction struct {
	Views
	beams []Compared // in the order of the grid, so that a slice's offset is an index
	lang  i18n.Lang
	basis []string

	floors, spans, widths, strengths []slice
}

// Views regenerates the tables and the nine charts of the published study, with
// the printed values beside ours. The height tables come first, one for each fck.
// The last tables and charts set the current edition beside the printed heights.
func (c *Comparison) Views(lang language.Tag) (*Views, error) {
	g, err := scenarios.Builtin().Grid()
	if err != nil {
		return nil, err
	}
	if int64(len(c.Beams)) != g.Len() {
		return nil, fmt.Errorf("results: the comparison has %d beams and not %d; make it with Compare",
			len(c.Beams), g.Len())
	}

	l := i18n.Of(lang)
	all := axes(g.Axes())
	values := func(name string) []slice { return all.takeNamed(name).pick(len(c.Beams)) }
	r := &reproduction{
		beams:     c.Beams,
		lang:      l,
		basis:     basis([]scenarios.Rules{scenarios.Published}, l),
		floors:    values("floors"),
		spans:     values("span"),
		widths:    values("bw"),
		strengths: values("fck"),
	}
	r.heightTables()
	r.steelTables()
	r.effectTables()
	r.differences()
	r.charts()
	r.currentEdition()
	r.cite()
	return &r.Views, nil
}

// pair is our value for something, and the printed one.
type pair struct{ ours, printed float64 }

// pairTable is a table with floors down, and a pair in each cell.
type pairTable struct {
	name, title string
	columns     []slice
	decimals    int
	pair        func(offset int64) pair // gets the offsets of the row and the column, added
}

func (r *reproduction) addPairTable(spec pairTable) {
	l := r.lang
	t := stubbed(r.floors, l)
	t.Name = spec.name
	t.Title = spec.title
	t.Notes = []string{l.T(
		"In brackets: the printed value, where ours differs.",
		"Entre parênteses: o valor impresso, onde o calculado difere.")}
	t.Basis = r.basis
	for _, column := range spec.columns {
		t.Columns = append(t.Columns, column.heading(l))
		for i, row := range r.floors {
			p := spec.pair(row.offset + column.offset)
			t.Rows[i] = append(t.Rows[i], p.cell(spec.decimals, l))
		}
	}
	r.Tables = append(r.Tables, t)
}

// cell shows ours, and the printed value too where it differs.
func (p pair) cell(decimals int, l i18n.Lang) Cell {
	cell := numberCell(round(p.ours, decimals), decimals, l)
	printed := numberCell(round(p.printed, decimals), decimals, l)
	if cell.Number != printed.Number {
		cell.Text = "(" + printed.Text + ") " + cell.Text
	}
	return cell
}

func (r *reproduction) heightTables() {
	l := r.lang
	for _, fck := range r.strengths {
		r.addPairTable(pairTable{
			name:    "h_cm" + fck.stem(),
			title:   titled(l.T("Height (cm)", "Altura (cm)"), fck.label(l)),
			columns: cross(r.spans, r.widths),
			pair: func(offset int64) pair {
				b := &r.beams[fck.offset+offset]
				return pair{ours: b.Ours.Height, printed: b.Printed.H}
			},
		})
	}
}

// steelColumns are what a table of steel shows for each width.
var steelColumns = []struct{ name, label string }{
	{name: "h_cm", label: "h"},
	{name: "as_cm2", label: "As"},
	{name: "asc_cm2", label: "A's"},
	{name: "asw_cm2_m", label: "Asw"},
	{name: "steel_ratio_pct", label: "%"},
}

func (r *reproduction) steelTables() {
	l := r.lang
	units := l.T(
		"h in cm; required As and A's in cm², and Asw in cm²/m, at our height; %% is (As + A's)/(bw h).",
		"h em cm; As e A's necessárias em cm², e Asw em cm²/m, na altura calculada; %% é (As + A's)/(bw h).")
	for _, page := range cross(r.strengths, r.spans) {
		t := stubbed(r.floors, l)
		t.Name = "steel" + page.stem()
		t.Title = titled(l.T("Steel", "Armadura"), page.label(l))
		t.Basis = append([]string{units}, r.basis...)
		for _, bw := range r.widths {
			for _, shown := range steelColumns {
				t.Columns = append(t.Columns, Heading{
					Key:    shown.name + " " + bw.key(),
					Labels: []string{bw.label(l), shown.label},
				})
				value := knownColumn(shown.name)
				for i, floors := range r.floors {
					b := &r.beams[page.offset+bw.offset+floors.offset]
					row := NewRow(&b.Ours)
					cell := numberCell(value.of(&row).Number, value.decimals, l)
					t.Rows[i] = append(t.Rows[i], cell)
				}
			}
		}
		r.Tables = append(r.Tables, t)
	}
}

func (r *reproduction) effectTables() {
	l := r.lang
	r.addPairTable(pairTable{
		name:     "effect_bw",
		title:    l.T("Less height from bw 30 to 50 cm (%%)", "Redução de altura de bw 30 para 50 cm (%%)"),
		columns:  cross(r.strengths, r.spans),
		decimals: 1,
		pair:     r.saving(r.widths),
	})
	r.addPairTable(pairTable{
		name:     "effect_fck",
		title:    l.T("Less height from C35 to C45 (%%)", "Redução de altura de C35 para C45 (%%)"),
		columns:  cross(r.spans, r.widths),
		decimals: 1,
		pair:     r.saving(r.strengths),
	})
}

// saving gives the height saved, in per cent, from the first value of an axis to its last.
func (r *reproduction) saving(along []slice) func(offset int64) pair {
	first := along[0]
	last := along[len(along)-1]
	return func(offset int64) pair {
		from := &r.beams[offset+first.offset]
		to := &r.beams[offset+last.offset]
		return pair{
			ours:    100 * (1 - to.Ours.Height/from.Ours.Height),
			printed: 100 * (1 - to.Printed.H/from.Printed.H),
		}
	}
}

// differences adds a table with a row for each beam whose height is not the printed one.
func (r *reproduction) differences() {
	l := r.lang
	t := Table{
		Name:  "differences",
		Title: l.T("Why each height differs", "Por que cada altura difere"),
		Stub:  1,
		Basis: r.basis,
		Columns: []Heading{
			numberHeading("id", "id"),
			textHeading("beam", l.T("Beam", "Viga")),
			numberHeading("h_cm", l.T("Ours (cm)", "Calculada (cm)")),
			numberHeading("h_published_cm", l.T("Printed (cm)", "Impressa (cm)")),
			textHeading("reason", l.T("Reason", "Motivo")),
		},
	}

	problems := cross(r.spans, r.floors)
	choices := cross(r.widths, r.strengths)
	for _, at := range cross(problems, choices) {
		b := &r.beams[at.offset]
		_, reason := b.difference()
		if reason.Zero() {
			continue
		}
		id := int(at.offset) + 1
		t.Rows = append(t.Rows, []Cell{
			numberCell(count(id), 0, l),
			{Raw: at.key(), Text: at.label(l)},
			numberCell(exact(b.Ours.Height), 0, l),
			numberCell(exact(b.Printed.H), 0, l),
			{Raw: reason.Error(), Text: reason.In(l)},
		})
	}
	r.Tables = append(r.Tables, t)
}
