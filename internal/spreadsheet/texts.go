package spreadsheet

import (
	"bufio"
	"crypto/rand"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// heldTextBytes is how much of a workbook's text stays in memory. The rest goes to a temporary file.
const heldTextBytes = 4 << 20

// TempError is a failure of the temporary folder, which is no fault of the file being read.
type TempError struct{ cause error }

func (e TempError) Error() string { return e.Message().Error() }

// Message is the error in a form that can be translated.
func (e TempError) Message() error {
	return i18n.New(
		"the workbook's text could not be kept in the temporary folder (%v); make room there, or save the list as CSV",
		"não foi possível guardar o texto da planilha na pasta temporária (%v); libere espaço, ou salve a lista como CSV",
		e.cause)
}

// sharedTexts is the table of texts to which the cells of a workbook refer by number.
type sharedTexts struct {
	ends  []uint32 // of each text, counted through held and then spill
	held  []byte
	spill *os.File
}

func (b *workbook) loadTexts(name string) error {
	if name == "" {
		return nil
	}
	part, err := b.open(name)
	if errors.Is(err, os.ErrNotExist) { // a cell that needs it will say so
		return nil
	}
	if err != nil {
		return err
	}
	defer part.Close()
	return b.texts.load(xml.NewDecoder(part))
}

func (s *sharedTexts) load(decoder *xml.Decoder) error {
	out := bufio.NewWriter(s)
	var end uint32
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return out.Flush()
		}
		if err != nil {
			return err
		}
		if start, ok := token.(xml.StartElement); !ok || start.Name.Local != "si" {
			continue
		}

		text, err := richText(decoder)
		if err != nil {
			return err
		}
		if _, err := out.WriteString(text); err != nil {
			return err
		}
		end += uint32(len(text))
		s.ends = append(s.ends, end)
	}
}

// Write adds to the end of the texts.
func (s *sharedTexts) Write(data []byte) (n int, err error) {
	if s.spill == nil && len(s.held)+len(data) <= heldTextBytes {
		s.held = append(s.held, data...)
		return len(data), nil
	}
	if s.spill == nil {
		s.spill, err = namelessFile()
	}
	if err == nil {
		n, err = s.spill.Write(data)
	}
	if err != nil {
		return n, TempError{cause: err}
	}
	return n, nil
}

// at is the text with a number, as a cell writes it.
func (s *sharedTexts) at(reference string) (string, error) {
	i, err := strconv.Atoi(strings.TrimSpace(reference))
	if err != nil || i < 0 || i >= len(s.ends) {
		return "", fmt.Errorf("sharedStrings[%s]", reference)
	}
	var start int64
	if i > 0 {
		start = int64(s.ends[i-1])
	}
	end := int64(s.ends[i])
	held := int64(len(s.held))
	if end <= held {
		return string(s.held[start:end]), nil
	}

	text := make([]byte, end-start)
	inMemory := copy(text, s.held[min(start, held):])
	if _, err := s.spill.ReadAt(text[inMemory:], max(0, start-held)); err != nil {
		return "", TempError{cause: err}
	}
	return string(text), nil
}

func (s *sharedTexts) close() error {
	if s.spill == nil {
		return nil
	}
	return s.spill.Close()
}

// namelessFile is a temporary file that the system removes once it is closed, however the program ends.
func namelessFile() (*os.File, error) {
	const (
		create        = os.O_RDWR | os.O_CREATE | os.O_EXCL
		deleteOnClose = 0x04000000 // FILE_FLAG_DELETE_ON_CLOSE
	)
	name := filepath.Join(os.TempDir(), "transferbeam-"+rand.Text())
	if runtime.GOOS == "windows" {
		return os.OpenFile(name, create|deleteOnClose, 0o600)
	}

	file, err := os.OpenFile(name, create, 0o600)
	if err != nil {
		return nil, err
	}
	if err := os.Remove(name); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}

// richText reads to the end of an element, and joins the runs of text in it.
func richText(decoder *xml.Decoder) (string, error) {
	var text []byte
	inRun := false
	for depth := 1; depth > 0; {
		token, err := decoder.Token()
		if err != nil {
			return "", err
		}
		switch t := token.(type) {
		case xml.StartElement:
			if t.Name.Local == "rPh" { // a guide to pronunciation
				if err := decoder.Skip(); err != nil {
					return "", err
				}
				continue
			}
			depth++
			inRun = t.Name.Local == "t"
		case xml.EndElement:
			depth--
			inRun = false
		case xml.CharData:
			if inRun {
				text = append(text, t...)
			}
		}
	}
	return unescape(string(text)), nil
}

// escape is how a workbook writes a character that XML cannot hold, as in _x000D_.
var escape = regexp.MustCompile(`_x[0-9a-fA-F]{4}_`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escape.ReplaceAllStringFunc(text, func(escaped string) string {
		code, _ := strconv.ParseUint(escaped[2:6], 16, 16)
		return string(rune(code))
	})
}
