package results

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// comparedHeight is one of the heights that set the current edition beside the printed tables.
type comparedHeight struct {
	key     string       // its column in comparison.csv
	heading i18n.Message // in a table
	legend  i18n.Message // in a chart
	of      func(*Compared) float64
}

var comparedHeights = []comparedHeight{
	{
		key:     "h_published_cm",
		heading: i18n.New("Printed", "Impressa"),
		legend:  i18n.New("printed", "impressa"),
		of:      func(b *Compared) float64 { return b.Printed.H },
	},
	{
		key:     "h_nbr6118_2026_cm",
		heading: i18n.New("Current", "Atual"),
		legend:  i18n.New("current edition, no extra steel", "edição atual, sem armadura adicional"),
		of:      func(b *Compared) float64 { return b.Current.Height },
	},
	{
		key:     "h_least_cm",
		heading: i18n.New("Least", "Menor"),
		legend:  i18n.New("least, with extra steel", "menor altura, com armadura adicional"),
		of:      func(b *Compared) float64 { return b.Least.Height },
	},
}

// currentEdition adds the tables and the charts of the heights under the current edition.
func (r *reproduction) currentEdition() {
	for _, page := range cross(r.strengths, r.spans) {
		r.currentTable(page)
	}
	for _, fck := range r.strengths {
		r.currentChart(fck)
	}
}

func (r *reproduction) currentBasis() []string {
	l := r.lang
	meaning := l.T(
		"Current: like for like, with only the steel that strength needs, as in the printed tables. "+
			"Least: the same edition, with the truss, and with bars added wherever they allow a shallower beam.",
		"Atual: nas mesmas condições das tabelas impressas, só com a armadura que a resistência exige. Menor: a "+
			"mesma edição, com a treliça e com barras adicionais onde elas permitem uma viga mais baixa.")
	return append([]string{meaning}, basis([]scenarios.Rules{scenarios.NBR2026}, l)...)
}

func (r *reproduction) currentTitle(at slice) string {
	l := r.lang
	return titled(l.T("Height (cm) under the current edition", "Altura (cm) pela edição atual"), at.label(l))
}

func (r *reproduction) currentTable(page slice) {
	l := r.lang
	t := stubbed(r.floors, l)
	t.Name = "current_edition" + page.stem()
	t.Title = r.currentTitle(page)
	t.Basis = r.currentBasis()
	for _, bw := range r.widths {
		for _, height := range comparedHeights {
			t.Columns = append(t.Columns, Heading{
				Key:    height.key + " " + bw.key(),
				Labels: []string{bw.label(l), height.heading.In(l)},
			})
			for i, floors := range r.floors {
				b := &r.beams[page.offset+bw.offset+floors.offset]
				t.Rows[i] = append(t.Rows[i], numberCell(exact(height.of(b)), 0, l))
			}
		}
	}
	r.Tables = append(r.Tables, t)
}

func (r *reproduction) currentChart(fck slice) {
	l := r.lang
	c := Chart{
		Name:    "current-edition" + fck.stem(),
		Title:   r.currentTitle(fck),
		Subject: r.currentTitle(fck),
		YLabel:  knownColumn("h_cm").label(l),
		Notes:   r.currentBasis(),
	}
	for _, panel := range cross(r.widths, r.spans) {
		p := Panel{Title: panel.label(l), XLabel: knownColumn("load_kn").label(l)}
		for _, height := range comparedHeights {
			points := r.curve(fck.join(panel), height.of)
			p.Series = append(p.Series, Series{Label: height.legend.In(l), Points: points})
		}
		c.Panels = append(c.Panels, p)
	}
	r.Charts = append(r.Charts, c)
}
