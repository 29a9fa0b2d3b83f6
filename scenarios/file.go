package scenarios

import (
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
var fileKeys = []string{
	"format_version", "program_version", "origin_version", "title", "beams", "sheet", "best_over", "read_as",
	"table", "chart", "titulo", "aba", "tabela", "grafico",
}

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
	keys       []writtenKey
}

func parseFile(path string, data []byte) (*Settings, error) {
	data, err := spreadsheet.DecodeText(data)
	if err != nil {
		return nil, i18n.At(path, err)
	}
	f := studyFile{path: path, text: string(data)}
	if err := f.findKeys(data); err != nil {
		return nil, err
	}
	var document map[string]any
	if err := toml.Unmarshal(data, &document); err != nil {
		return nil, f.syntaxError(err)
	}

	version, stated := document["format_version"]
	if stated && fmt.Sprint(version) != strconv.Itoa(FormatVersion) {
		err := i18n.New("%v is not a format that this release reads; use %d, or update the program",
			"%v não é um formato que esta versão lê; use %d, ou atualize o programa", version, FormatVersion)
		return nil, i18n.At(f.place("format_version"), err)
	}

	const mostFaults = 100
	var errs []error
	for _, key := range f.inOrder(sortedKeys(document)) {
		if len(errs) == mostFaults {
			errs = append(errs, i18n.New("%s: this key and the rest were not read; mend those above first",
				"%s: esta chave e as seguintes não foram lidas; corrija antes as anteriores", f.place(key)))
			break
		}
		if err := f.readKey(key, document[key]); err != nil {
			errs = append(errs, err)
		}
	}
	if err := errors.Join(errs...); err != nil {
		return nil, err
	}
	return &f.Settings, nil
}

func (f *studyFile) readKey(key string, value any) error {
	var err error
	switch key {
	case "format_version":
	case "program_version":
		f.readProgramVersion(value)
	case "origin_version":
		err = f.readOriginVersion(value)
	case "title", "titulo":
		f.Title, err = asText(value)
	case "beams":
		err = f.readBeams(value)
	case "sheet", "aba":
		err = f.readSheet(value)
	case "best_over", "melhor_entre":
		return f.readBestOver(f.place(key), value)
	case "read_as", "ler_como":
		return f.readReadAs(key, value)
	case "table", "tabela", "chart", "grafico":
		return f.readViews(key, value)
	default:
		return f.readParam(key, value)
	}
	if err != nil {
		return i18n.At(f.place(key), err)
	}
	return nil
}

// readBeams finds the list from the folder of the study file.
func (f *studyFile) readBeams(value any) error {
	path, err := asText(value)
	if err != nil {
		return err
	}
	if strings.TrimSpace(path) == "" {
		return i18n.New("empty; name a list of beams, such as \"beams.csv\", or remove the line",
			"vazio; informe uma lista de vigas, como \"vigas.csv\", ou remova a linha")
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(f.path), filepath.FromSlash(path))
	}
	f.Beams = path
	return nil
}

func (f *studyFile) readSheet(value any) (err error) {
	if f.Sheet != "" {
		return i18n.Twice(i18n.Pair("sheet", "aba"))
	}
	f.Sheet, err = asText(value)
	if err == nil && strings.TrimSpace(f.Sheet) == "" {
		return i18n.New("empty; name a worksheet, or remove the line", "vazio; informe uma aba, ou remova a linha")
	}
	return err
}

func (f *studyFile) readParam(key string, value any) error {
	place := f.place(key)
	p, err := Lookup(key)
	if err != nil { // read suggests a parameter, but knows nothing of the other keys
		if i := spelling.Nearest(key, fileKeys); i >= 0 {
			slip := i18n.New("unknown key; did you mean %s?", "chave desconhecida; você quis dizer %s?", fileKeys[i])
			return i18n.At(place, slip)
		}
	}
	if f.gives(p) {
		return i18n.At(place, i18n.Twice(p.typed()))
	}

	return f.read(key, place, func(p *Param, into *setting) error {
		if text, ok := value.(string); ok {
			return into.addList(p, text, false)
		}
		if err := f.checkCommas(p, key, value); err != nil {
			return err
		}
		for _, item := range asList(value) {
			if err := into.addTOML(p, item); err != nil {
				return err
			}
		}
		return nil
	})
}

// addTOML reads one decoded value. Only in a text is the decimal mark in doubt.
func (s *setting) addTOML(p *Param, item any) error {
	dotted := number.Context{Mark: number.Dot}
	switch item := item.(type) {
	case string:
		return s.add(p, item, number.Context{})
	case float64:
		return s.add(p, strconv.FormatFloat(item, 'g', -1, 64), dotted)
	case int64, bool:
		return s.add(p, fmt.Sprint(item), dotted)
	default:
		return notAllowed(fmt.Sprint(item), p.kind)
	}
}

// checkCommas refuses [3,5, 4,5], which TOML reads as four values.
func (f *studyFile) checkCommas(p *Param, key string, value any) error {
	items, isList := value.([]any)
	if !isList || !p.usuallyDecimal() || !allIntegers(items) {
		return nil
	}
	written := f.listText(key)
	if !tightComma().MatchString(written) || ascendingIntegers(written) {
		return nil
	}
	written = strings.Join(strings.Fields(written), " ")
	return i18n.New(
		"TOML reads [%s] as %d values; write [%s] for decimals, or put a space after every comma",
		"o TOML lê [%s] como %d valores; escreva [%s] para decimais, ou ponha um espaço após cada vírgula",
		written, len(items), withDots(written))
}

// listText is what the file has between the brackets of a key's list, without comments.
func (f *studyFile) listText(key string) string {
	start := f.find(key).offset
	_, text, _ := strings.Cut(f.text[start:], "[")
	text = regexp.MustCompile(`#.*`).ReplaceAllString(text, "")
	text, _, _ = strings.Cut(text, "]")
	return text
}

func allIntegers(items []any) bool {
	return !slices.ContainsFunc(items, func(item any) bool {
		_, isInteger := item.(int64)
		return !isInteger
	})
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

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
	return "", i18n.New(
		"%v is not a text; write one text in quotes",
		"%v não é um texto; escreva um só texto entre aspas",
		value)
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

// readReadAs reads the table [read_as] of a study file.
func (f *studyFile) readReadAs(key string, value any) error {
	entries, ok := value.(map[string]any)
	if !ok {
		return i18n.At(f.place(key), i18n.New(
			"write a table [read_as] at the end of the file, with lines such as \"Parede (kN/m)\" = \"udl\"",
			"escreva uma tabela `[read_as]` no fim do arquivo, com linhas como \"Parede (kN/m)\" = \"carga_distribuída\""))
	}
	var errs []error
	for _, header := range sortedKeys(entries) {
		meaning, err := asText(entries[header])
		if err != nil {
			errs = append(errs, i18n.At(f.place(header), err))
			continue
		}
		errs = append(errs, f.readAs.Add(beamFields(), header, meaning, f.place(header)))
	}
	return errors.Join(errs...)
}
