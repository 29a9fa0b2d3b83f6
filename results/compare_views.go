package results

import (
	"fmt"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// reproduction lays a comparison out as its source does.
type reproduction struct {
	Views
	beams []Compared
	lang  i18n.Lang
	notes []string

	floors, spans, widths, strengths []slice
}

// Views regenerates the tables and the nine charts of the published study, with
// the printed values beside ours. The height tables come first, one for each fck.
func (c *Comparison) Views(lang language.Tag) (*Views, error) {
	g, err := scenarios.Builtin().Grid()
	if err != nil {
		return nil, err
	}
	if int64(len(c.Beams)) != g.Len() {
		return nil, fmt.Errorf("results: the comparison has %d beams and not %d; make it with Compare", len(c.Beams), g.Len())
	}
	all := axes(g.Axes())
	values := func(name string) []slice { return all.takeNamed(name).pick(len(c.Beams)) }
	r := &reproduction{
		beams: c.Beams, lang: i18n.Of(lang), notes: basis([]scenarios.Rules{scenarios.Published}, i18n.Of(lang)),
		floors: values("floors"), spans: values("span"), widths: values("bw"), strengths: values("fck"),
	}
	r.heightTables()
	r.steelTables()
	r.effectTables()
	r.differences()
	r.charts()
	return &r.Views, nil
}

// join is the slice that has the values of both.
func (s slice) join(other slice) slice {
	return slice{slices.Concat(s.axes, other.axes), slices.Concat(s.values, other.values), s.offset + other.offset}
}

func cross(first, second []slice) (joined []slice) {
	for _, a := range first {
		for _, b := range second {
			joined = append(joined, a.join(b))
		}
	}
	return joined
}

// table adds a table with floors down. Cell gets the offset of the row and the column.
func (r *reproduction) table(name, title string, columns []slice, cell func(offset int64) Cell, notes ...string) {
	t := pivot(r.floors, columns, "", "", r.lang)
	t.Name, t.Title, t.Notes, t.Basis = name, title, notes, r.notes
	for i, row := range r.floors {
		for _, column := range columns {
			t.Rows[i] = append(t.Rows[i], cell(row.offset+column.offset))
		}
	}
	r.Tables = append(r.Tables, t)
}

// beside shows ours, and the printed value too where it differs.
func (r *reproduction) beside(ours, printed float64, decimals int) Cell {
	cell, other := numberCell(round(ours, decimals), decimals, r.lang), numberCell(round(printed, decimals), decimals, r.lang)
	if cell.Number != other.Number {
		cell.Text = "(" + other.Text + ") " + cell.Text
	}
	return cell
}

func (r *reproduction) bracketNote() string {
	return r.lang.T("In brackets: the printed value, where ours differs.", "Entre parênteses: o valor impresso, onde o nosso difere.")
}

func (r *reproduction) heightTables() {
	for _, fck := range r.strengths {
		r.table("h_cm"+fck.stem(), titled(r.lang.T("Height (cm)", "Altura (cm)"), fck.label(r.lang)), cross(r.spans, r.widths), func(offset int64) Cell {
			b := &r.beams[fck.offset+offset]
			return r.beside(b.Ours.Height, b.Printed.H, 0)
		}, r.bracketNote())
	}
}

func (r *reproduction) steelTables() {
	l := r.lang
	shown := []struct{ name, label string }{{"h_cm", "h"}, {"as_cm2", "As"}, {"asc_cm2", "A's"}, {"asw_cm2_m", "Asw"}, {"steel_ratio_pct", "%"}}
	for _, page := range cross(r.strengths, r.spans) {
		t := pivot(r.floors, nil, "", "", l)
		t.Name, t.Title = "steel"+page.stem(), titled(l.T("Steel", "Armadura"), page.label(l))
		t.Basis = append([]string{l.T("h in cm; required As and A's in cm², and Asw in cm²/m, at our height; %% is (As + A's)/(bw h).",
			"h em cm; As e A's necessárias em cm², e Asw em cm²/m, na nossa altura; %% é (As + A's)/(bw h).")}, r.notes...)
		for _, bw := range r.widths {
			for _, s := range shown {
				value, _ := valueColumn(s.name)
				t.Columns = append(t.Columns, Heading{Key: s.name + " " + bw.key(), Labels: []string{bw.label(l), s.label}})
				for i, floors := range r.floors {
					row := NewRow(&r.beams[page.offset+bw.offset+floors.offset].Ours)
					t.Rows[i] = append(t.Rows[i], numberCell(value.of(&row).Number, value.decimals, l))
				}
			}
		}
		r.Tables = append(r.Tables, t)
	}
}

func (r *reproduction) effectTables() {
	saving := func(along []slice) func(int64) Cell {
		return func(offset int64) Cell {
			from, to := &r.beams[offset+along[0].offset], &r.beams[offset+along[len(along)-1].offset]
			return r.beside(100*(1-to.Ours.Height/from.Ours.Height), 100*(1-to.Printed.H/from.Printed.H), 1)
		}
	}
	r.table("effect_bw", r.lang.T("Less height from bw 30 to 50 cm (%%)", "Redução de altura de bw 30 para 50 cm (%%)"),
		cross(r.strengths, r.spans), saving(r.widths), r.bracketNote())
	r.table("effect_fck", r.lang.T("Less height from C35 to C45 (%%)", "Redução de altura de C35 para C45 (%%)"),
		cross(r.spans, r.widths), saving(r.strengths), r.bracketNote())
}

func (r *reproduction) differences() {
	l := r.lang
	t := Table{Name: "differences", Title: l.T("Why each height differs", "Por que cada altura difere"), Stub: 1, Basis: r.notes}
	t.Columns = []Heading{
		{"id", []string{"id"}, false}, {"beam", []string{l.T("Beam", "Viga")}, true},
		{"h_cm", []string{l.T("Ours (cm)", "Nossa (cm)")}, false}, {"h_published_cm", []string{l.T("Printed (cm)", "Impressa (cm)")}, false},
		{"reason", []string{l.T("Reason", "Motivo")}, true},
	}
	for _, at := range cross(cross(r.spans, r.floors), cross(r.widths, r.strengths)) {
		b := &r.beams[at.offset]
		if _, reason := b.difference(); !reason.Zero() {
			t.Rows = append(t.Rows, []Cell{
				numberCell(count(int(at.offset)+1), 0, l), textCell(at.key(), at.label(l)),
				numberCell(exact(b.Ours.Height), 0, l), numberCell(exact(b.Printed.H), 0, l), textCell(reason.Error(), reason.In(l)),
			})
		}
	}
	r.Tables = append(r.Tables, t)
}

// chart adds a chart against load.
func (r *reproduction) chart(name string, at slice, yLabel string, series []Series, notes ...string) {
	load, _ := valueColumn("load_kn")
	r.Charts = append(r.Charts, Chart{
		Name: name + at.stem(), Title: at.label(r.lang), YLabel: yLabel, Notes: append(notes, r.notes...),
		Panels: []Panel{{XLabel: load.label(r.lang), Series: series}},
	})
}

func (r *reproduction) curve(at slice, y func(*Compared) float64) (points []Point) {
	for _, floors := range r.floors {
		b := &r.beams[at.offset+floors.offset]
		points = append(points, Point{X: b.Printed.Load, Y: round(y(b), 2)})
	}
	return points
}

func (r *reproduction) heightChart(name string, at slice, by []slice) {
	var series []Series
	for _, s := range by {
		series = append(series, Series{
			Label:   s.label(r.lang),
			Points:  r.curve(at.join(s), func(b *Compared) float64 { return b.Ours.Height }),
			Printed: r.curve(at.join(s), func(b *Compared) float64 { return b.Printed.H }),
		})
	}
	r.chart(name, at, r.lang.T("Height (cm)", "Altura (cm)"), series,
		r.lang.T("Lines: computed here. Markers: the printed values.", "Linhas: calculadas aqui. Marcadores: os valores impressos."))
}

func (r *reproduction) charts() {
	bw40 := r.widths[1]
	for _, at := range cross(r.spans, r.strengths) {
		r.heightChart("height-by-bw", at, r.widths)
	}
	for _, span := range r.spans {
		r.heightChart("height-by-fck", span.join(bw40), r.strengths)
	}
	r.heightChart("height-by-span-and-fck", bw40, cross(r.spans, r.strengths))
	for _, span := range r.spans {
		var series []Series
		for _, fck := range r.strengths {
			at, label := span.join(bw40).join(fck), fck.label(r.lang)
			series = append(series,
				Series{Label: "As · " + label, Points: r.curve(at, func(b *Compared) float64 { return b.Ours.Main.Required.As })},
				Series{Label: "A's · " + label, Points: r.curve(at, func(b *Compared) float64 { return b.Ours.Main.Required.Asc })})
		}
		r.chart("steel-by-fck", span.join(bw40), r.lang.T("Required steel (cm²)", "Armadura necessária (cm²)"), series)
	}
}
