package spreadsheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// choose opens one of the visible worksheets.
func (b *workbook) choose(sheets []*worksheet, o Options) (*File, error) {
	found := make([]names, len(sheets))
	best := 0
	for i, sheet := range sheets {
		var err error
		found[i], err = findNames(sheet, o)
		if err != nil {
			return nil, err
		}
		if found[i].points > found[best].points {
			best = i
		}
	}
	if o.Worksheet != "" {
		best = findSheet(sheets, o.Worksheet)
	}
	switch {
	case best < 0:
		return nil, errNoSheet(sheets, o.Worksheet)
	case len(sheets) == 0 || found[best].points == 0:
		return nil, ErrNoHeader
	}

	chosen := sheets[best]
	f := &File{Header: found[best].header, Worksheet: chosen.name, form: found[best].form, source: chosen, closer: b}
	for i, sheet := range sheets {
		const chance = 2 // a sheet that scores no more has one matching cell
		if i == best {
			continue
		}
		f.Others = append(f.Others, sheet.name)
		if found[i].points > chance {
			f.Skipped = append(f.Skipped, sheet.name)
		}
	}

	if o.AsStored {
		return f, nil
	}
	if err := chosen.readLayout(); err != nil {
		return nil, damaged(err)
	}
	f.layout = chosen.layout
	return f, nil
}

// findSheet is the index of the worksheet of exactly a name, or else of the only one that differs
// from it in case, accents or outer spaces. It is -1 if there is none.
func findSheet(sheets []*worksheet, name string) int {
	if i := slices.IndexFunc(sheets, func(w *worksheet) bool { return w.name == name }); i >= 0 {
		return i
	}
	plain := func(text string) string { return spelling.Fold(strings.TrimSpace(text)) }
	alike := func(w *worksheet) bool { return plain(w.name) == plain(name) }
	i := slices.IndexFunc(sheets, alike)
	if slices.ContainsFunc(sheets[i+1:], alike) {
		return -1
	}
	return i
}

func errNoSheet(sheets []*worksheet, name string) error {
	var quoted []string
	for _, sheet := range sheets {
		quoted = append(quoted, strconv.Quote(sheet.name))
	}
	return i18n.New("no visible worksheet is named %q; choose one of %s",
		"nenhuma aba visível se chama %q; escolha uma destas: %s", name, strings.Join(quoted, ", "))
}
