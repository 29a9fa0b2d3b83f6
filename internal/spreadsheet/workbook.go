package spreadsheet

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// A workbook is streamed from its archive here, and excelize only formats numbers. Its reader tells
// a cell's type, format and merging only by loading the whole worksheet, and it ignores a failure to
// write its temporary files, which blanks the text of the cells.

// workbook is what the worksheets of a file share.
type workbook struct {
	file    *os.File
	archive *zip.Reader
	texts   sharedTexts
	styles  []*style
	stale   bool // its formulas were saved by a program that does not compute them

	trusting bool // as in Options
}

// index is the part that lists the worksheets.
type index struct {
	Sheets []struct {
		Name     string `xml:"name,attr"`
		State    string `xml:"state,attr"`
		Relation string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Properties struct {
		Date1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad bool `xml:"fullCalcOnLoad,attr"`
	} `xml:"calcPr"`
}

// relations is a part that gives the paths of others.
type relations struct {
	All []struct {
		ID     string `xml:"Id,attr"`
		Type   string `xml:"Type,attr"`
		Target string `xml:"Target,attr"`
	} `xml:"Relationship"`

	folder string // from which the paths start
}

// find is the path of the part with an id, or of a type such as "styles". It is "" if there is none.
func (r *relations) find(idOrType string) string {
	for _, relation := range r.All {
		if relation.ID != idOrType && path.Base(relation.Type) != idOrType {
			continue
		}
		if absolute, ok := strings.CutPrefix(relation.Target, "/"); ok {
			return absolute
		}
		return path.Join(r.folder, relation.Target)
	}
	return ""
}

// openWorkbook reads the worksheet that is named, or else the first visible one that has the best header.
func openWorkbook(file *os.File, size int64, o Options) (*File, error) {
	if size > MaxWorkbookBytes {
		return nil, tooLarge(size, MaxWorkbookBytes)
	}
	book := &workbook{file: file, trusting: o.Trusting}
	sheets, err := book.load(size)
	if err != nil {
		return nil, errors.Join(damaged(err), book.texts.close())
	}
	f, err := book.choose(sheets, o)
	if err != nil {
		return nil, errors.Join(err, book.texts.close())
	}
	return f, nil
}

// load reads the parts that the worksheets share, and lists the visible ones.
func (b *workbook) load(size int64) (sheets []*worksheet, err error) {
	b.archive, err = zip.NewReader(b.file, size)
	if err != nil {
		return nil, err
	}
	var root relations
	if err := b.decode("_rels/.rels", &root); err != nil {
		return nil, err
	}

	main := root.find("officeDocument")
	parts := relations{folder: path.Dir(main)}
	var contents index
	err = errors.Join(
		b.decode(main, &contents),
		b.decode(path.Join(parts.folder, "_rels", path.Base(main)+".rels"), &parts))
	if err != nil {
		return nil, err
	}
	b.stale = contents.Calculation.OnLoad

	for _, sheet := range contents.Sheets {
		if sheet.State == "" || sheet.State == "visible" {
			sheets = append(sheets, &worksheet{book: b, name: sheet.Name, path: parts.find(sheet.Relation)})
		}
	}
	if err := b.loadFormats(parts.find("styles"), contents.Properties.Date1904); err != nil {
		return nil, err
	}
	return sheets, b.loadTexts(parts.find("sharedStrings"))
}

// open finds a part by its path, in any case and with either slash.
func (b *workbook) open(name string) (io.ReadCloser, error) {
	for _, part := range b.archive.File {
		if !strings.EqualFold(strings.ReplaceAll(part.Name, `\`, "/"), name) {
			continue
		}
		if part.UncompressedSize64 > MaxTextBytes {
			return nil, zip.ErrFormat
		}
		return part.Open()
	}
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
}

// decode reads a small part whole.
func (b *workbook) decode(name string, into any) error {
	part, err := b.open(name)
	if err != nil {
		return err
	}
	defer part.Close()
	return xml.NewDecoder(io.LimitReader(part, MaxWorkbookBytes)).Decode(into)
}

func (b *workbook) Close() error { return errors.Join(b.texts.close(), b.file.Close()) }

// damaged blames the workbook for an error, unless the fault is the machine's.
func damaged(err error) error {
	if _, ok := errors.AsType[TempError](err); ok {
		return err
	}
	return i18n.New("this is not a readable .xlsx workbook (%v); save it again as .xlsx or CSV",
		"esta não é uma planilha .xlsx legível (%v); salve-a de novo como .xlsx ou CSV", err)
}
