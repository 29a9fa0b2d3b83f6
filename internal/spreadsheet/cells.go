package spreadsheet

import (
	"archive/zip"
	"cmp"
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

type place struct{ line, column int }

// Doubt describes a cell, by line and by column from 0.
func (f *File) Doubt(line, column int) Doubt { return f.doubts[place{line, column}] }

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
	doubts, at := map[place]Doubt{}, place{}
	for decoder := xml.NewDecoder(part); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return doubts, nil
		} else if err != nil {
			return nil, err
		}
		switch start, _ := token.(xml.StartElement); start.Name.Local {
		case "row":
			if at = (place{at.line + 1, -1}); len(start.Attr) > 0 && start.Attr[0].Name.Local == "r" {
				at.line, _ = strconv.Atoi(start.Attr[0].Value)
			}
		case "c":
			var c storedCell
			if err := decoder.DecodeElement(&c, &start); err != nil {
				return nil, err
			}
			at.column++
			if column, line, err := excelize.CellNameToCoordinates(c.Name); err == nil { // a cell need not name itself
				at = place{line, column - 1}
			}
			if doubt := c.doubt(); doubt != Plain {
				doubts[at] = doubt
			}
		}
	}
}

type storedCell struct {
	Name    string    `xml:"r,attr"`
	Type    string    `xml:"t,attr"`
	Value   *string   `xml:"v"`
	Formula *struct{} `xml:"f"`
}

func (c *storedCell) doubt() Doubt {
	isNumber := cmp.Or(c.Type, "n") == "n"
	if c.Value == nil || isNumber && *c.Value == "" {
		if c.Formula != nil {
			return Uncomputed
		}
	} else if r, _ := number.Scan(*c.Value); isNumber && r.Ambiguous {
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
		if err = cmp.Or(err, xml.Unmarshal(data, &index)); err != nil {
			return nil, err
		}
	}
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
