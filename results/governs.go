package results

import (
	"cmp"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Map shows which check governs each beam of a grid.
type Map struct {
	Name   string // fit for a file name
	Title  string
	XLabel string
	X, Y   []string // the names of the columns and of the rows
	Panels []MapPanel
	Notes  []string
}

// MapPanel holds a tile for each Y and X.
type MapPanel struct {
	Title string
	Tiles [][]Tile
}

// Tile is one beam of a Map.
type Tile struct {
	Governs study.Rule // empty if the beam does not pass
	Label   string     // of Governs, for people
	Text    string     // the height
}

func (a *arranger) governing() {
	const mostAcross, mostDown, mostPanels = 25, 15, 4
	l := a.lang
	view := l.T("map of the governing check", "mapa da verificação determinante")
	across, down, rest := tableAxes(a.grid.Axes(), scenarios.Table{})
	xs, ys, param := a.pick(across, mostAcross, view), a.pick(down, mostDown, view), across[0].Param
	m := Map{
		Name: a.name("plots", "governs"), Title: l.T("Governing check and height (cm)", "Verificação determinante e altura (cm)"),
		XLabel: axisLabel(param, l),
	}
	for _, x := range xs {
		m.X = append(m.X, cmp.Or(param.Show(x.values[0], l.Tag()), "–"))
	}
	for _, y := range ys {
		m.Y = append(m.Y, y.label(l))
	}
	for _, page := range a.pick(rest, min(mostPanels, max(2, 2*mostDown/len(ys))), view) {
		panel := MapPanel{Title: page.label(l), Tiles: make([][]Tile, len(ys))}
		for i, y := range ys {
			for _, x := range xs {
				tile := Tile{Label: l.T("does not pass", "não atende"), Text: "–"}
				if r := a.beam(page, y, x); r.Status == study.OK {
					tile = Tile{r.Governs, glossary.Of(r.Governs, l), l.F("%v", r.Height)}
				}
				panel.Tiles[i] = append(panel.Tiles[i], tile)
			}
		}
		m.Panels = append(m.Panels, panel)
	}
	m.Notes = a.closing()
	a.Maps = append(a.Maps, m)
}
