package scenarios

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"
)

// all returns every scenario of a study, or the error that it gives.
func all(s *Settings, err error) ([]Scenario, []Tag, error) {
	if err != nil {
		return nil, nil, err
	}
	g, err := s.Grid()
	if err != nil {
		return nil, nil, err
	}
	defer g.Close()

	var scenarios []Scenario
	var tags []Tag
	for batch, err := range g.Batches(0, 1000, 7) {
		if err != nil {
			return nil, nil, err
		}
		for i := range batch.Len {
			var s Scenario
			tag, err := batch.Scenario(i, &s)
			if err != nil {
				return nil, nil, err
			}
			scenarios = append(scenarios, s)
			tags = append(tags, tag)
		}
	}
	return scenarios, tags, nil
}

// readStudy returns every scenario of a study file.
func readStudy(text string) ([]Scenario, error) {
	scenarios, _, err := all(parseFile("s.toml", []byte(text)))
	return scenarios, err
}

// savings is a text in every encoding and with every line end.
func savings(t *testing.T, text string) (files [][]byte) {
	t.Helper()
	for _, e := range []encoding.Encoding{
		unicode.UTF8,
		unicode.UTF8BOM,
		charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			ended := strings.ReplaceAll(text, "\n", end)
			data, err := e.NewEncoder().Bytes([]byte(ended))
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, data)
		}
	}
	return files
}

func TestStudyFileInAnyEncoding(t *testing.T) {
	const text = "# vãos\n\"vão\" = [5.3, \"7,8\"]\nPavimentos = \"1:2\"\napoios = \"balanço\"\n"
	want, _, _ := all(settingsOf(t, "span=5.3,7.8 floors=1:2 supports=cantilever"), nil)
	for i, data := range savings(t, text) {
		got, err := readStudy(string(data))
		if err != nil || len(got) != 4 || !reflect.DeepEqual(got, want) {
			t.Errorf("saving %d: %v", i, err)
		}
	}
}

func TestStudyFileFaults(t *testing.T) {
	for text, want := range map[string][]string{
		"span = [3,5, 4,5]":                         {"s.toml:1", "[3.5, 4.5]"},
		"floors = 1\nspan = nan":                    {"s.toml:2", "NaN"},
		"spam = 5\nbw = 4\nload = 140":              {"s.toml:1", "did you mean span", "s.toml:2", "s.toml:3", "no unit"},
		"span = 5,3":                                {"s.toml:1", "decimals with a dot"},
		"format_version = 2":                        {"update the program"},
		"[[chart]]\nspan = 5":                       {"parameters go above"},
		"span = 5\n\"vão\" = 6":                     {"twice"},
		"span = 5":                                  {"missing; give floors"},
		"span=5\nfloors=1\n[[table]]\nrows='flors'": {"did you mean floors"},

		"floors = 1\nspan\u00a0= 5": {"s.toml:2:5", "no-break space (U+00A0)"},
		"span =\u00a05":             {"s.toml:1:7", "no-break space"},
		"title = 'vão'\u202f":       {"s.toml:1:14", "no-break space (U+202F)"},
		"\u200bspan = 5":            {"invisible character (U+200B)"},
		"load = “140tf”":            {"“ is a curly quote"},
		"vão = 5":                   {`"ã" may stand only in quotes`},
		"x = 1\n[[chart]]\nx = 'span'\n[[chart]]\nx = 2": {"s.toml:1: x", "s.toml:5: x"},
	} {
		_, err := readStudy(text)
		wantError(t, text, err, want...)
	}
}

func TestResolvedStudyGivesTheSameBeams(t *testing.T) {
	for _, text := range []string{
		"span=4:5:0.1 load=1.2345tf,20kN position=0.3,1.5m more_loads=1.5tf/m@0..2m",
		"rules=published,2014 clear_span=6 floors=3 column_spacing=4.8 " +
			"hf=none,12 supports=fixed,cantilever masonry=true",
		"span=6 udl=1.0010kN/m height=80 bars=8x25,9x25 stirrups=4x6.3@7.5 creep=annex-a cement=CPV",
	} {
		g, err := settingsOf(t, text).Grid()
		if err != nil {
			t.Fatal(err)
		}
		want, _, _ := all(g.Settings(), nil)
		got, err := readStudy(g.Resolved("1", ""))
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func TestTemplateIsTheBuiltinGrid(t *testing.T) {
	want, _, _ := all(Builtin(), nil)
	for _, lang := range []language.Tag{language.English, language.BrazilianPortuguese} {
		text := Template(lang)
		for _, p := range table() { // every default that is shown must be one
			if p.only == nil && p.instead == "" {
				text = strings.Replace(text, "\n# "+p.name+" = ", "\n"+p.name+" = ", 1)
			}
		}
		got, err := readStudy(text)
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%v: %v", lang, err)
		}
	}
}

// FuzzStudyFile holds that a file that is accepted holds only valid beams.
func FuzzStudyFile(f *testing.F) {
	for _, seed := range []string{
		"span=5\nfloors='1:3'",
		"span=[3,5, 4,5]",
		"[[table]]\nrows=1",
		"span=5\nload='1tf'\n[chart]\nx='span'",
		"\xff\xfe",
		"a.b=1",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := parseFile("s.toml", data)
		if err != nil || s.Beams != "" {
			return
		}
		beams, _, _ := all(s, nil)
		for i := range beams {
			if err := beams[i].Validate(); err != nil {
				t.Fatal(err)
			}
		}
	})
}

func numberedKeys(n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "key%d = 1\n", i)
	}
	return text.String()
}

func TestAFloodOfKeysIsCutShort(t *testing.T) {
	_, err := readStudy(numberedKeys(10_000))
	wantError(t, "10 000 keys", err, "s.toml:5001: the file has more than 5000 keys")
	_, err = readStudy("a = {" + strings.ReplaceAll(numberedKeys(10_000), "\n", ",") + "b = 1}")
	wantError(t, "10 000 keys in a line", err, "s.toml:1: the file has more than 5000 keys")
	_, err = readStudy(numberedKeys(150))
	wantError(t, "150 keys", err, "s.toml:100: key99", "s.toml:101: key100: this key and the rest were not read")
}

func BenchmarkRefuseKeys(b *testing.B) {
	for name, text := range map[string]string{
		"5000":    numberedKeys(5000),
		"10000":   numberedKeys(10_000),
		"1000000": numberedKeys(1_000_000),
		"read_as": "[read_as]\n" + strings.ReplaceAll(numberedKeys(4999), "= 1", "= 'none'"),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := readStudy(text); err == nil {
					b.Fatal("accepted")
				}
			}
		})
	}
}
