package page

import (
	"mime"
	"net/http"
	"strings"
	"unicode"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// fileNames are those under which the downloads are saved.
type fileNames struct{ Sheet, CSV, BrazilianCSV, JSON string }

func newFileNames(project string, l i18n.Lang) fileNames {
	prefix := asFileName(project)
	if prefix != "" {
		prefix += " - "
	}
	results := prefix + l.T("results", "resultados")
	return fileNames{
		Sheet:        prefix + l.T("Transfer beam", "Viga de transição") + ".html",
		CSV:          results + ".csv",
		BrazilianCSV: results + "-br.csv",
		JSON:         results + ".json",
	}
}

// asFileName keeps of a user's text what every system takes in the name of a file.
func asFileName(text string) string {
	const mostLetters = 50 // of up to 4 bytes, and a name may have 255
	unfit := func(r rune) bool {
		return unicode.IsSpace(r) || !unicode.IsPrint(r) || strings.ContainsRune(`/\:*?"<>|`, r)
	}
	letters := []rune(strings.Join(strings.FieldsFunc(text, unfit), " "))
	letters = letters[:min(len(letters), mostLetters)]
	return strings.Trim(string(letters), ". ")
}

// nameFile tells the browser what to call an answer. Its disposition is "attachment" or "inline".
func nameFile(w http.ResponseWriter, disposition, name string) {
	w.Header().Set("Content-Disposition", mime.FormatMediaType(disposition, map[string]string{"filename": name}))
}
