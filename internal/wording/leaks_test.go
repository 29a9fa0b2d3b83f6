package wording

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

var (
	portuguese = i18n.PT.Tag()

	// toType matches what is plainly something to type: a text in backquotes, a flag, a table of a study
	// file, a file's name, or a JSON object.
	toType = regexp.MustCompile("`[^`]*`" + `|--[\pL-]+|\[\[?\w+\]\]?|\w+\.[a-z]{3,4}\b|\{.*\}`)
	// errorPlace matches the start of an error, which names a parameter as it is typed.
	errorPlace = regexp.MustCompile(`(?m)^[\pL\d_]+: `)
	anyWord    = regexp.MustCompile(`\pL[\pL\d_-]*`)
	// bareName matches the source of an argument that is a parameter's English name.
	bareName = regexp.MustCompile(`(^p|[pP]aram(\(\))?)\.(name|Name\(\))$`)

	symbols = strings.Fields("bw bf hf fck")
)

// englishNames are those of the parameters and of their choices, where Portuguese has another.
func englishNames() []string {
	names := []string{"none"}
	for _, p := range scenarios.Params() {
		if !slices.Contains(symbols, p.Name()) {
			names = append(names, p.Name())
		}
		for _, choice := range p.Choices() {
			if !p.Numeric() && p.Text(choice) != p.Show(choice, portuguese) {
				names = append(names, p.Text(choice))
			}
		}
	}
	return names
}

// leaks are the words of a Portuguese text that belong to code: English names, and any name with an underscore.
func leaks(text string, english []string) (found []string) {
	prose := toType.ReplaceAllString(errorPlace.ReplaceAllStringFunc(text, unlessPortuguese), " ")
	quoted := false
	for part := range strings.SplitSeq(prose, `"`) {
		for _, word := range anyWord.FindAllString(part, -1) {
			if slices.Contains(english, word) || strings.Contains(word, "_") && !quoted {
				found = append(found, word)
			}
		}
		quoted = !quoted
	}
	return found
}

// unlessPortuguese drops the place of an error, unless it is the English name of a parameter that has another.
func unlessPortuguese(place string) string {
	name := strings.TrimSuffix(place, ": ")
	if p, err := scenarios.Lookup(name); err == nil && p.Name() == name && p.NameIn(portuguese) != name {
		return place
	}
	return ""
}

func TestALeakIsCaught(t *testing.T) {
	english := englishNames()
	for text, want := range map[string]string{
		"no lugar de load":                                 "load",
		"se false, verifica-se 15.10":                      "false",
		"com supports framed":                              "supports framed",
		`o parâmetro "max_height"`:                         "max_height",
		"informe balanço_direito":                          "balanço_direito",
		"floors: falta a carga":                            "floors",
		"altura_máxima: use --span, `true` ou `study run`": "",
		`como em "Parede=carga_distribuída"`:               "",
	} {
		if got := strings.Join(leaks(text, english), " "); got != want {
			t.Errorf("%s: found %q, want %q", text, got, want)
		}
	}
}

func TestNoMessageLeaksEnglishNames(t *testing.T) {
	english := englishNames()
	eachPortuguese(t, func(at token.Position, format string, args []ast.Expr) {
		if found := leaks(format, english); found != nil {
			t.Errorf("%s: %v in Portuguese prose; use words, or backquotes round what is to be typed", at, found)
		}
		for _, arg := range args {
			if source := types.ExprString(arg); bareName.MatchString(source) {
				t.Errorf("%s: %s is English in both languages; use Words or NameIn", at, source)
			}
		}
	})
}

// saidOf is what a study says in Portuguese when a parameter is added to a plain beam.
func saidOf(t *testing.T, p *scenarios.Param, value string) string {
	t.Helper()
	var settings scenarios.Settings
	for name, text := range map[string]string{"span": "6", "load": "100kN"} {
		if err := settings.Set(name, text); err != nil {
			t.Fatal(err)
		}
	}
	if err := settings.Set(p.Name(), value); err != nil {
		return i18n.PT.Error(err)
	}
	grid, err := settings.Grid()
	if err != nil {
		return i18n.PT.Error(err)
	}
	return strings.Join(grid.Notes(portuguese), "\n")
}

func TestNothingSaidOfAParameterLeaksEnglishNames(t *testing.T) {
	english := englishNames()
	for _, p := range scenarios.Params() {
		texts := []string{p.Label(portuguese), p.Help(portuguese), p.Allowed(portuguese)}
		for _, value := range []string{"1", "15", "40", "500", "4x20", "sim", "não", "ponta direita"} {
			texts = append(texts, saidOf(t, p, value))
		}
		for _, text := range texts {
			if found := leaks(text, english); found != nil {
				t.Errorf("%s: %v in %q", p.Name(), found, text)
			}
		}
	}
}
