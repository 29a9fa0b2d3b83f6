package spreadsheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/transferbeam/transferbeam/internal/number"
)

// excelize tells a cell's type only by loading the whole worksheet, so this file
// streams it once and keeps the few cells whose text leaves a doubt.

// Doubt is what a workbook knows of a cell beyond its text.
type Doubt uint8

// The doubts.
const (
	Plain      Doubt = iota
	Decimal          // a stored number such as 1.234, whose dot is no thousands mark
	Uncomputed       // a formula that was saved without its value
)

// place is a cell, by line from 1 and column from 0.
type place struct{ line, column int }

// Doubt describes a cell, by line and by column from 0.
func (f *File) Doubt(line, column int) Doubt { return f.doubts[place{line: line, column: column}] }

// findDoubts returns the cells of a worksheet that are not Plain.
func findDoubts(file io.ReaderAt, size int64, worksheet string) (map[place]Doubt, error) {
	archive, err := zip.NewReader(file, size)
	if err != nil {
		return nil, err
	}
	part, err := findPart(archive, worksheet)
	if err != nil {
		return nil, err
	}
	defer part.Close()
	return scanDoubts(xml.NewDecoder(part))
}

func scanDoubts(decoder *xml.Decoder) (map[place]Doubt, error) {
	doubts := map[place]Doubt{}
	var at place
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return doubts, nil
		}
		if err != nil {
			return nil, err
		}

		start, _ := token.(xml.StartElement)
		switch start.Name.Local {
		case "row":
			at = at.nextRow(start)
		case "c":
			var c storedCell
			if err := decoder.DecodeElement(&c, &start); err != nil {
				return nil, err
			}
			at = at.nextCell(c.Name)
			if doubt := c.doubt(); doubt != Plain {
				doubts[at] = doubt
			}
		}
	}
}

// nextRow is the place before the first cell of a row, which need not give its number.
func (p place) nextRow(row xml.StartElement) place {
	line := p.line + 1
	if len(row.Attr) > 0 && row.Attr[0].Name.Local == "r" {
		line, _ = strconv.Atoi(row.Attr[0].Value)
	}
	return place{line: line, column: -1}
}

// nextCell is the place of a cell, which need not give its name.
func (p place) nextCell(name string) place {
	column, line, err := excelize.CellNameToCoordinates(name)
	if err != nil {
		return place{line: p.line, column: p.column + 1}
	}
	return place{line: line, column: column - 1}
}

type storedCell struct {
	Name    string    `xml:"r,attr"`
	Type    string    `xml:"t,attr"`
	Value   *string   `xml:"v"`
	Formula *struct{} `xml:"f"`
}

func (c *storedCell) doubt() Doubt {
	isNumber := c.Type == "" || c.Type == "n"
	empty := c.Value == nil || isNumber && *c.Value == ""
	switch {
	case empty && c.Formula != nil:
		return Uncomputed
	case empty || !isNumber:
		return Plain
	}
	if r, _ := number.Scan(*c.Value); r.Ambiguous {
		return Decimal
	}
	return Plain
}

// findPart opens the XML of a worksheet.
func findPart(archive *zip.Reader, worksheet string) (fs.File, error) {
	type entry struct {
		Name     string `xml:"name,attr"`
		Relation string `xml:"id,attr"`
		ID       string `xml:"Id,attr"`
		Target   string `xml:"Target,attr"`
	}
	var index struct {
		Sheets    []entry `xml:"sheets>sheet"`
		Relations []entry `xml:"Relationship"`
	}
	for _, name := range []string{"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} {
		data, err := fs.ReadFile(archive, name)
		if err != nil {
			return nil, err
		}
		if err := xml.Unmarshal(data, &index); err != nil {
			return nil, err
		}
	}

	// The workbook gives each sheet a relation, and the relation gives the path.
	for _, sheet := range index.Sheets {
		for _, relation := range index.Relations {
			if sheet.Name != worksheet || relation.ID != sheet.Relation {
				continue
			}
			if absolute, ok := strings.CutPrefix(relation.Target, "/"); ok {
				return archive.Open(absolute)
			}
			return archive.Open(path.Join("xl", relation.Target))
		}
	}
	return nil, fs.ErrNotExist
}
