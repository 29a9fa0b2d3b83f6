package results

import (
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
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
	Text    string     // the height or, where that is an axis, the cost
}

// The bounds of a Map.
const (
	maxMapColumns = 25
	maxMapRows    = 15 // of one panel
	maxMapPanels  = 4
)

// governing adds the map, which is laid out as the default table is.
func (a *arranger) governing() {
	l := a.lang
	view := l.T("map of the governing check", "mapa da verificação determinante")
	across, down, panelAxes := tableAxes(a.grid.Axes(), scenarios.Table{}) // a table's rows run across a map
	columns := a.pick(across, maxMapColumns, view)
	rows := a.pick(down, maxMapRows, view)
	panelsThatFit := max(2, 2*maxMapRows/len(rows)) // in the height of two full ones
	panels := a.pick(panelAxes, min(maxMapPanels, panelsThatFit), view)

	title := l.T("Governing check and height (cm)", "Verificação determinante e altura (cm)")
	text := func(r *study.Result) string { return l.F("%v", r.Height) }
	if a.heightVaries() {
		title = l.T("Governing check and cost (R$ thousand)", "Verificação determinante e custo (R$ mil)")
		text = func(r *study.Result) string { return l.F("%.1f", r.Quantities.Cost/1000) }
	}

	xParam := across[0].Param
	m := Map{
		Name:   a.fileName("plots", "governs"),
		Title:  title,
		XLabel: axisLabel(xParam, l),
	}
	for _, column := range columns {
		m.X = append(m.X, valueLabel(xParam, column.values[0], l))
	}
	for _, row := range rows {
		m.Y = append(m.Y, row.label(l))
	}

	for _, panel := range panels {
		tiles := make([][]Tile, len(rows))
		for i, row := range rows {
			for _, column := range columns {
				r := a.beam(panel, row, column)
				tiles[i] = append(tiles[i], newTile(r, text(r), l))
			}
		}
		m.Panels = append(m.Panels, MapPanel{Title: panel.label(l), Tiles: tiles})
	}
	m.Notes = a.closingNotes()
	a.Maps = append(a.Maps, m)
}

func newTile(r *study.Result, text string, l i18n.Lang) Tile {
	if r.Status != study.OK {
		return Tile{Label: l.T("does not pass", "não atende"), Text: noText}
	}
	return Tile{Governs: r.Governs, Label: glossary.Of(r.Governs, l), Text: text}
}
