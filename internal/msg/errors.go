package msg

import (
	"errors"
	"io/fs"
	"strings"
	"syscall"
)

// At prefixes an error with the place that it is about.
func At(place string, err error) Message { return Message{"%s: %v", "%s: %v", []any{place, err}} }

// Error words any error: a Message in this language, joined errors a line each,
// and the usual failures of files in plain terms.
func (l Lang) Error(err error) string {
	switch e := err.(type) { //nolint:errorlint // each layer words itself and what it wraps
	case interface{ In(Lang) string }:
		return e.In(l)
	case interface{ Message() error }:
		return l.Error(e.Message())
	case interface{ Unwrap() []error }:
		var lines []string
		for _, each := range e.Unwrap() {
			lines = append(lines, l.Error(each))
		}
		return strings.Join(lines, "\n")
	case *fs.PathError:
		return e.Path + ": " + l.Error(e.Err)
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return l.T("no such file or folder", "arquivo ou pasta não encontrado")
	case errors.Is(err, fs.ErrPermission):
		return l.T("permission denied", "permissão negada")
	case errors.Is(err, syscall.ENOSPC):
		return l.T("no space left on the disk", "não há espaço no disco")
	case errors.Is(err, syscall.ENOTDIR):
		return l.T("not a folder", "não é uma pasta")
	}
	return err.Error()
}
