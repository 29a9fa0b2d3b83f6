package i18n

import (
	"errors"
	"io/fs"
	"strings"
	"syscall"
)

// At prefixes an error with the place that it is about.
func At(place string, err error) Message {
	return Message{en: "%s: %v", pt: "%s: %v", args: []any{place, err}}
}

// NotAllowed refuses a value. Allowed is a Message, or a text that needs no translation.
func NotAllowed[T Message | string](value string, allowed T) Message {
	return New("%q is not allowed; use %v", "%q não é permitido; use %v", value, allowed)
}

// Twice refuses something that was given twice.
func Twice[T Message | string](what T) Message {
	return New("%s is given twice; remove one", "%s aparece duas vezes; deixe só uma ocorrência", what)
}

// NotBoth refuses two settings that stand in for each other.
func NotBoth(one, other Message) Message {
	return New("give %v or %v, not both", "informe \"%v\" ou \"%v\", não os dois", one, other)
}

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
