package scenarios

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// This file finds where in a study file a fault lies.

// mostKeys is far beyond any study. The decoder compares each key with all those before it.
const mostKeys = 5000

// writtenKey is a key that opens a line, or the heading of a section.
type writtenKey struct {
	name    string
	line    int // from 1
	offset  int // of its end
	heading bool
}

// findKeys lists the keys in order, and refuses too many. It leaves a fault of syntax to the decoder.
func (f *studyFile) findKeys(data []byte) error {
	var parser unstable.Parser
	parser.Reset(data)
	last := writtenKey{line: 1}
	count := 0
	for parser.NextExpression() {
		expression := parser.Expression()
		parts := expression.Key()
		parts.Next()
		first := parts.Node()
		end := int(first.Raw.Offset + first.Raw.Length)
		last = writtenKey{
			name:    string(first.Data),
			line:    last.line + bytes.Count(data[last.offset:end], []byte("\n")),
			offset:  end,
			heading: expression.Kind != unstable.KeyValue,
		}
		f.keys = append(f.keys, last)

		count += countKeys(expression)
		if count > mostKeys {
			return i18n.New(
				"%s:%d: the file has more than %d keys; give each parameter one key, and put many beams in a list",
				"%s:%d: o arquivo tem mais de %d chaves; use uma chave por parâmetro, e ponha as vigas em uma lista",
				f.path, last.line, mostKeys)
		}
	}
	return nil
}

func countKeys(node *unstable.Node) int {
	if node.Kind == unstable.Key {
		return 1
	}
	count := 0
	for children := node.Children(); children.Next(); {
		count += countKeys(children.Node())
	}
	return count
}

// find is the first key of a name, or the zero value.
func (f *studyFile) find(name string) writtenKey {
	for _, key := range f.keys {
		if key.name == name {
			return key
		}
	}
	return writtenKey{}
}

// inOrder sorts keys as the file has them.
func (f *studyFile) inOrder(names []string) []string {
	offsets := map[string]int{}
	for _, key := range slices.Backward(f.keys) {
		offsets[key.name] = key.offset
	}
	slices.SortStableFunc(names, func(a, b string) int { return cmp.Compare(offsets[a], offsets[b]) })
	return names
}

// place names a key for an error, with its line if that can be found.
func (f *studyFile) place(key string) string {
	line := f.find(key).line
	if line == 0 {
		return f.path + ": " + key
	}
	return fmt.Sprintf("%s:%d: %s", f.path, line, key)
}

// fromSection is the file from its nth such section on, so that a key is placed in that section.
func (f *studyFile) fromSection(section string, n int) *studyFile {
	for i, key := range f.keys {
		if !key.heading || key.name != section {
			continue
		}
		if n == 0 {
			return &studyFile{path: f.path, text: f.text, keys: f.keys[i:]}
		}
		n--
	}
	return f
}

func (f *studyFile) syntaxError(err error) error {
	var syntax *toml.DecodeError
	if !errors.As(err, &syntax) {
		return i18n.New("%s: not valid TOML (%v)", "%s: não é TOML válido (%v)", f.path, err)
	}
	line, column := syntax.Position()
	lines := strings.Split(f.text, "\n")
	text := lines[min(line, len(lines))-1]
	at := min(column-1, len(text)) // the decoder counts bytes
	place := fmt.Sprintf("%s:%d:%d", f.path, line, 1+utf8.RuneCountInString(text[:at]))
	culprit := strings.TrimSpace(text)

	// It would also name a character by its first byte.
	if met, size := utf8.DecodeRuneInString(text[at:]); size > 1 {
		return i18n.New("%s: not valid TOML at %q; %v", "%s: TOML inválido em %q; %v", place, culprit, retype(met))
	}
	return i18n.New(
		"%s: not valid TOML at %q (%v); "+
			"give each key once, write decimals with a dot, and put quotes round units, ranges and names",
		"%s: TOML inválido em %q (%v); informe cada chave uma vez, escreva as chaves sem acentos e os "+
			"decimais com ponto, e ponha entre aspas unidades, intervalos e nomes",
		place, culprit, err)
}

// retype says what to do about a character that TOML takes only in quotes, as text that is pasted has.
func retype(r rune) i18n.Message {
	switch {
	case slices.Contains([]rune("\u00a0\u202f\u2007"), r):
		return i18n.New("there is a no-break space (%U); type an ordinary space in its place",
			"há um espaço não separável (%U); digite um espaço comum no lugar", r)
	case !unicode.IsPrint(r):
		return i18n.New("there is an invisible character (%U); delete it, or type the line again",
			"há um caractere invisível (%U); apague-o, ou digite a linha de novo", r)
	case unicode.Is(unicode.Quotation_Mark, r):
		return i18n.New("%c is a curly quote; type \" in its place", "%c são aspas curvas; digite \" no lugar", r)
	default:
		return i18n.New("%q may stand only in quotes; write keys without accents, and put quotes round units and names",
			"%q só pode ficar entre aspas; escreva as chaves sem acentos, e ponha entre aspas unidades e nomes", string(r))
	}
}
