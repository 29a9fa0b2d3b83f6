package report

import (
	"os"
	"strconv"
	"time"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Stamp says what a sheet is for, and when and by which release it was made.
type Stamp struct {
	Project string // the user's text; if it is blank the sheet has a line to write on
	Date    time.Time
	Version string
}

// Today is the date for a Stamp. SOURCE_DATE_EPOCH fixes it, in UTC, so that a sheet can be reproduced.
func Today() (time.Time, error) {
	const (
		variable = "SOURCE_DATE_EPOCH"
		latest   = 253402300799 // the end of the year 9999
	)
	text := os.Getenv(variable)
	if text == "" {
		return time.Now(), nil
	}
	seconds, err := strconv.ParseInt(text, 10, 64)
	if err != nil || seconds < 0 || seconds > latest {
		refusal := i18n.New("%q is not a date; give whole seconds since 1970, or unset it",
			"%q não é uma data; informe os segundos inteiros desde 1970, ou remova a variável", text)
		return time.Time{}, i18n.At(variable, refusal)
	}
	return time.Unix(seconds, 0).UTC(), nil
}

// day is the date as it is usually written in a language.
func (s *Stamp) day(l i18n.Lang) string { return s.Date.Format(l.T("2 January 2006", "02/01/2006")) }
