package scenarios

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/internal/spreadsheet"
)

// FormatVersion is the version of the study files that this release writes, and the newest that it reads.
const FormatVersion = 1

const maxStudyBytes = 16 << 20

// fileKeys are the keys of a study file that are not parameters.
var fileKeys = []string{"format_version", "program_version", "title", "beams", "table", "chart"}

// ReadFile reads a TOML study file, and reports all its faults at once. A list
// of beams that it names is found from the file's folder.
func ReadFile(path string) (*Settings, error) {
	if _, err := spreadsheet.Size(path, maxStudyBytes); err != nil {
		return nil, err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return parseFile(path, data)
}

// studyFile is a study file being read. Its keys come from the parameter table,
// so TOML decodes into a map, and each value becomes a typed setting here.
type studyFile struct {
	Settings
	path, text string
}

func parseFile(path string, data []byte) (*Settings, error) {
	data, err := spreadsheet.DecodeText(data)
	if err != nil {
		return nil, i18n.At(path, err)
	}
	f := studyFile{path: path, text: string(data)}
	var document map[string]any
	if err := toml.Unmarshal(data, &document); err != nil {
		return nil, f.syntaxError(err)
	}
	if v, ok := document["format_version"]; ok && fmt.Sprint(v) != strconv.Itoa(FormatVersion) {
		return nil, i18n.At(f.place("format_version"), i18n.New("%v is not a format that this release reads; use %d, or update the program",
			"%v não é um formato que esta versão lê; use %d, ou atualize o programa", v, FormatVersion))
	}
	keys := slices.Sorted(maps.Keys(document))
	slices.SortStableFunc(keys, func(a, b string) int { return cmp.Compare(f.offset(a), f.offset(b)) })
	var errs []error
	for _, key := range keys {
		errs = append(errs, f.readKey(key, document[key]))
	}
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	return &f.Settings, nil
}

func (f *studyFile) syntaxError(err error) error {
	var syntax *toml.DecodeError
	if !errors.As(err, &syntax) {
		return i18n.New("%s: not valid TOML (%v)", "%s: não é TOML válido (%v)", f.path, err)
	}
	line, column := syntax.Position()
	return i18n.New("%s:%d:%d: not valid TOML at %q (%v); give each key once, write decimals with a dot, and put quotes round units, ranges and names",
		"%s:%d:%d: TOML inválido em %q (%v); informe cada chave uma vez, escreva decimais com ponto e ponha entre aspas unidades, intervalos e nomes",
		f.path, line, column, strings.TrimSpace(cell(strings.Split(f.text, "\n"), line-1)), err)
}

// offset is where the value of a key starts, or -1.
func (f *studyFile) offset(key string) int {
	pattern, err := regexp.Compile(`(?m)^[ \t\[]*["']?` + regexp.QuoteMeta(key) + `["']?[ \t]*[=\].]`)
	if err != nil {
		return -1
	}
	if at := pattern.FindStringIndex(f.text); at != nil {
		return at[1]
	}
	return -1
}

func (f *studyFile) place(key string) string {
	if at := f.offset(key); at >= 0 {
		return fmt.Sprintf("%s:%d: %s", f.path, 1+strings.Count(f.text[:at], "\n"), key)
	}
	return f.path + ": " + key
}

func (f *studyFile) readKey(key string, value any) error {
	var err error
	switch key {
	case "format_version", "program_version":
	case "title":
		f.Title, err = asText(value)
	case "beams":
		if f.Beams, err = asText(value); !filepath.IsAbs(f.Beams) {
			f.Beams = filepath.Join(filepath.Dir(f.path), filepath.FromSlash(f.Beams))
		}
	case "table", "chart":
		return f.readViews(key, value)
	default:
		return f.readParam(key, value)
	}
	if err != nil {
		return i18n.At(f.place(key), err)
	}
	return nil
}

func (f *studyFile) readParam(key string, value any) error {
	p, err := Lookup(key)
	if i := spelling.Nearest(key, fileKeys); err != nil && i >= 0 {
		return i18n.At(f.place(key), i18n.New("unknown key; did you mean %s?", "chave desconhecida; você quis dizer %s?", fileKeys[i]))
	}
	if _, twice := f.given[p]; twice {
		return i18n.At(f.place(key), i18n.Twice(p.name))
	}
	return f.read(key, f.place(key), func(p *Param, into *setting) error {
		if text, ok := value.(string); ok {
			return into.addList(p, text, false)
		}
		if err := f.checkCommas(p, key, value); err != nil {
			return err
		}
		for _, item := range asList(value) {
			text, c := "", number.Context{Mark: number.Dot}
			switch item := item.(type) {
			case string:
				text, c.Mark = item, 0
			case float64:
				text = strconv.FormatFloat(item, 'g', -1, 64)
			case int64, bool:
				text = fmt.Sprint(item)
			default:
				return notAllowed(fmt.Sprint(item), p.kind)
			}
			if err := into.add(p, text, c); err != nil {
				return err
			}
		}
		return nil
	})
}

// checkCommas refuses [3,5, 4,5], which TOML reads as four values.
func (f *studyFile) checkCommas(p *Param, key string, value any) error {
	items, ok := value.([]any)
	notInteger := func(item any) bool { _, ok := item.(int64); return !ok }
	if !ok || !p.usuallyDecimal() || slices.ContainsFunc(items, notInteger) {
		return nil
	}
	_, raw, _ := strings.Cut(f.text[max(0, f.offset(key)):], "[")
	raw, _, _ = strings.Cut(regexp.MustCompile(`#.*`).ReplaceAllString(raw, ""), "]")
	if !tightComma().MatchString(raw) || ascendingIntegers(raw) {
		return nil
	}
	raw = strings.Join(strings.Fields(raw), " ")
	return i18n.New("TOML reads [%s] as %d values; write [%s] for decimals, or put a space after every comma",
		"o TOML lê [%s] como %d valores; escreva [%s] para decimais, ou ponha um espaço após cada vírgula", raw, len(items), withDots(raw))
}

// readViews reads the [[table]] or the [[chart]] sections.
func (f *studyFile) readViews(section string, value any) error {
	var errs []error
	for _, item := range asList(value) {
		var t Table
		var c Chart
		texts, lists := map[string]*string{"value": &t.Value}, map[string]*[]string{"rows": &t.Rows, "columns": &t.Columns}
		if section == "chart" {
			texts, lists = map[string]*string{"x": &c.X, "y": &c.Y}, map[string]*[]string{"series": &c.Series, "panels": &c.Panels}
		}
		view, ok := item.(map[string]any)
		if !ok {
			return i18n.At(f.place(section), i18n.New("write it as a section, [[%s]]", "escreva como uma seção, [[%s]]", section))
		}
		for _, key := range slices.Sorted(maps.Keys(view)) {
			var err error
			switch {
			case texts[key] != nil:
				*texts[key], err = asText(view[key])
			case lists[key] != nil:
				*lists[key], err = asTexts(view[key])
			default:
				known := slices.Concat(slices.Sorted(maps.Keys(lists)), slices.Sorted(maps.Keys(texts)))
				err = i18n.New("not a key of [[%s]], which takes %s; parameters go above the first section",
					"não é chave de [[%s]], que aceita %s; os parâmetros vão antes da primeira seção", section, strings.Join(known, ", "))
			}
			if err != nil {
				errs = append(errs, i18n.At(f.place(key), err))
			}
		}
		if section == "chart" {
			f.Charts = append(f.Charts, c)
		} else {
			f.Tables = append(f.Tables, t)
		}
	}
	return errors.Join(errs...)
}

func asList(value any) []any {
	if items, ok := value.([]any); ok {
		return items
	}
	return []any{value}
}

func asText(value any) (string, error) {
	if text, ok := value.(string); ok {
		return text, nil
	}
	return "", i18n.New("%v is not a text; write one text in quotes", "%v não é um texto; escreva um só texto entre aspas", value)
}

// asTexts keeps an empty list apart from a missing one, which takes a default.
func asTexts(value any) ([]string, error) {
	texts := []string{}
	for _, item := range asList(value) {
		text, err := asText(item)
		if err != nil {
			return nil, err
		}
		texts = append(texts, text)
	}
	return texts, nil
}
