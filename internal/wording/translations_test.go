package wording

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	verb = regexp.MustCompile(`%[-+#0-9.*]*[a-zA-Z%]`)
	word = regexp.MustCompile(`[a-zA-Z]{4,}`)
	// sameInBoth are the words that need no translation.
	sameInBoth = strings.Fields("total Total fckj fctm fctk fctd fywd fywk")
)

// fault says what is wrong with a call that words something, if anything.
func fault(call *ast.CallExpr, inI18n bool) (problem string, checked bool) {
	var texts []string
	for _, arg := range call.Args[:min(2, len(call.Args))] {
		if text, ok := literalText(arg); ok {
			texts = append(texts, text)
		}
	}

	name, ours := callee(call, inI18n)
	switch {
	case name == "T", ours && name == "New":
		return translationFault(texts, len(call.Args)-2), true
	case name == "F", ours && name == "Plain":
		if len(texts) > 0 && hasProse(texts[0]) {
			return "words in a text for both languages", true
		}
		return "", true
	default:
		return "", false
	}
}

// callee names the function or method that is called, and tells whether it is a function of package i18n.
func callee(call *ast.CallExpr, inI18n bool) (name string, ours bool) {
	switch function := call.Fun.(type) {
	case *ast.Ident:
		if inI18n {
			return function.Name, true
		}
	case *ast.SelectorExpr:
		receiver, ok := function.X.(*ast.Ident)
		return function.Sel.Name, ok && receiver.Name == "i18n"
	}
	return "", false
}

// translationFault compares an English format with its Portuguese, and with the number of arguments given.
func translationFault(texts []string, given int) string {
	if len(texts) != 2 || texts[1] == "" {
		return "it needs an English and a Portuguese literal"
	}
	en, pt := texts[0], texts[1]
	switch {
	case en == pt && hasProse(en):
		return "the Portuguese is the English"
	case !slices.Equal(verb.FindAllString(en, -1), verb.FindAllString(pt, -1)):
		return "the verbs differ"
	case given != arguments(en):
		return "the verbs and the arguments differ in number"
	}
	return ""
}

// hasProse reports whether a format has a word that needs translating.
func hasProse(format string) bool {
	words := word.FindAllString(verb.ReplaceAllString(format, ""), -1)
	return slices.ContainsFunc(words, func(w string) bool { return !slices.Contains(sameInBoth, w) })
}

// literalText is the value of a string literal, or of several joined with +.
func literalText(e ast.Expr) (string, bool) {
	switch e := e.(type) {
	case *ast.BasicLit:
		text, err := strconv.Unquote(e.Value)
		return text, err == nil && e.Kind == token.STRING
	case *ast.BinaryExpr:
		left, leftOK := literalText(e.X)
		right, rightOK := literalText(e.Y)
		return left + right, leftOK && rightOK
	default:
		return "", false
	}
}

// arguments counts the arguments that a format takes.
func arguments(format string) (n int) {
	format = strings.ReplaceAll(format, "%%", "")
	for _, v := range verb.FindAllString(format, -1) {
		n += 1 + strings.Count(v, "*")
	}
	return n
}

// eachCall visits every call in the product's source.
func eachCall(t *testing.T, visit func(at token.Position, call *ast.CallExpr, inI18n bool)) {
	t.Helper()
	files := token.NewFileSet()
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, 0)
		for node := range ast.Preorder(file) {
			if call, ok := node.(*ast.CallExpr); ok {
				visit(files.Position(call.Pos()), call, file.Name.Name == "i18n")
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

// eachPortuguese visits the Portuguese format of every message in the product, and its arguments.
func eachPortuguese(t *testing.T, visit func(at token.Position, format string, args []ast.Expr)) {
	t.Helper()
	eachCall(t, func(at token.Position, call *ast.CallExpr, inI18n bool) {
		name, ours := callee(call, inI18n)
		isMessage := name == "T" || ours && name == "New"
		if isMessage && len(call.Args) >= 2 {
			format, _ := literalText(call.Args[1])
			visit(at, format, call.Args[2:])
		}
	})
}

func TestEveryMessageIsTranslated(t *testing.T) {
	calls := 0
	eachCall(t, func(at token.Position, call *ast.CallExpr, inI18n bool) {
		problem, checked := fault(call, inI18n)
		if problem != "" {
			t.Errorf("%s: %s", at, problem)
		}
		if checked {
			calls++
		}
	})
	if calls < 500 {
		t.Fatalf("found only %d messages", calls)
	}
}

func TestAMissingTranslationIsCaught(t *testing.T) {
	for _, source := range []string{
		`l.T("the span", "")`,
		`l.T("the span", "the span")`,
		`i18n.New("%v m", "%d m", x)`,
		`l.F("span %v", x)`,
		`l.T(a, b)`,
	} {
		expression, err := parser.ParseExpr(source)
		call, ok := expression.(*ast.CallExpr)
		if err != nil || !ok {
			t.Fatal(err)
		}
		if problem, _ := fault(call, false); problem == "" {
			t.Errorf("%s passed", source)
		}
	}
}
