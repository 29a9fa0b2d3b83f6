package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"slices"
	"strconv"
	"strings"
)

// mutant is one change to one file.
type mutant struct {
	at       token.Position
	from, to string
	source   []byte // of the whole file, unchanged
}

// String identifies the mutant for as long as its file is not edited.
func (m mutant) String() string { return fmt.Sprintf("%v: %s -> %s", m.at, m.from, m.to) }

// apply returns the changed file.
func (m mutant) apply() []byte {
	return slices.Concat(m.source[:m.at.Offset], []byte(m.to), m.source[m.at.Offset+len(m.from):])
}

// line is the line that the mutant changes, as it was written.
func (m mutant) line() string {
	return strings.TrimSpace(strings.Split(string(m.source), "\n")[m.at.Line-1])
}

var reversed = map[token.Token]token.Token{
	token.LSS: token.GTR, token.GTR: token.LSS,
	token.LEQ: token.GEQ, token.GEQ: token.LEQ,
	token.EQL: token.NEQ, token.NEQ: token.EQL,
}

var opposite = map[string]string{"min": "max", "max": "min", "Min": "Max", "Max": "Min"}

// mutants lists the changes to a file, from top to bottom.
func mutants(path string, source []byte) ([]mutant, error) {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, path, source, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	var all []mutant
	add := func(at token.Pos, from, to string) {
		if to != "" {
			all = append(all, mutant{at: files.Position(at), from: from, to: to, source: source})
		}
	}
	for node := range ast.Preorder(file) {
		switch n := node.(type) {
		case *ast.BasicLit:
			add(n.Pos(), n.Value, changed(n))
		case *ast.BinaryExpr:
			if op, compares := reversed[n.Op]; compares {
				add(n.OpPos, n.Op.String(), op.String())
			}
		case *ast.CallExpr:
			if name := callee(n); name != nil {
				add(name.Pos(), name.Name, opposite[name.Name])
			}
		}
	}
	slices.SortFunc(all, func(a, b mutant) int { return a.at.Offset - b.at.Offset })
	return all, nil
}

// callee is the name that a call uses, without its package, or nil if it uses none.
func callee(call *ast.CallExpr) *ast.Ident {
	switch f := call.Fun.(type) {
	case *ast.Ident:
		return f
	case *ast.SelectorExpr:
		return f.Sel
	default:
		return nil
	}
}

// changed is a number a tenth larger, or "" for a literal that is no number.
// An integer grows by at least 1 and stays an integer, and zero becomes one.
func changed(literal *ast.BasicLit) string {
	switch literal.Kind {
	case token.INT:
		n, err := strconv.ParseUint(literal.Value, 0, 63)
		if err != nil {
			return "1" // too large to grow
		}
		return strconv.FormatUint(n+max(1, n/10), 10)
	case token.FLOAT:
		x, err := strconv.ParseFloat(literal.Value, 64)
		if err != nil || x == 0 {
			return "1.0"
		}
		text := strconv.FormatFloat(1.1*x, 'g', 12, 64)
		if !strings.ContainsAny(text, ".e") {
			text += ".0" // or a variable declared from it would be an int
		}
		return text
	default:
		return ""
	}
}
