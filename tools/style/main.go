// Command style reports the dense lines that golangci-lint has no linter for.
//
//	go run ./tools/style ./...
package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
	"golang.org/x/tools/go/analysis/singlechecker"
)

var analyzer = &analysis.Analyzer{
	Name: "style",
	Doc:  "report work hidden in a condition, long assignments, and literals without field names",
	Run:  run,
}

func main() { singlechecker.Main(analyzer) }

func run(pass *analysis.Pass) (any, error) {
	for _, file := range pass.Files {
		if ast.IsGenerated(file) {
			continue
		}
		inTest := strings.HasSuffix(pass.Fset.File(file.Pos()).Name(), "_test.go")
		for node := range ast.Preorder(file) {
			switch n := node.(type) {
			case *ast.IfStmt:
				checkInitialiser(pass, n.Init, []ast.Expr{n.Cond})
			case *ast.SwitchStmt:
				checkInitialiser(pass, n.Init, conditions(n))
			case *ast.AssignStmt:
				checkValues(pass, n.Rhs)
			case *ast.ValueSpec:
				checkValues(pass, n.Values)
			case *ast.CompositeLit:
				checkLiteral(pass, n, inTest)
			}
		}
	}
	return nil, nil //nolint:nilnil // an analyzer with no result
}

// conditions are the expressions on which a switch decides.
func conditions(s *ast.SwitchStmt) []ast.Expr {
	if s.Tag != nil {
		return []ast.Expr{s.Tag}
	}
	var all []ast.Expr
	for _, statement := range s.Body.List {
		if clause, ok := statement.(*ast.CaseClause); ok {
			all = append(all, clause.List...)
		}
	}
	return all
}

// checkInitialiser allows one thing before a condition: declaring a value that the condition tests.
func checkInitialiser(pass *analysis.Pass, init ast.Stmt, tested []ast.Expr) {
	if init == nil {
		return
	}
	assignment, ok := init.(*ast.AssignStmt)
	declares := ok && assignment.Tok == token.DEFINE && len(assignment.Rhs) == 1
	if declares && mentions(pass, tested, assignment.Lhs) {
		return
	}
	pass.Reportf(init.Pos(), "an initialiser may only declare what its condition tests: give this a line of its own")
}

// mentions reports whether any of the expressions uses any of the variables.
func mentions(pass *analysis.Pass, expressions, variables []ast.Expr) bool {
	var declared []types.Object
	for _, variable := range variables {
		if name, ok := variable.(*ast.Ident); ok {
			declared = append(declared, pass.TypesInfo.ObjectOf(name))
		}
	}
	for _, expression := range expressions {
		for node := range ast.Preorder(expression) {
			name, ok := node.(*ast.Ident)
			if ok && slices.Contains(declared, pass.TypesInfo.ObjectOf(name)) {
				return true
			}
		}
	}
	return false
}

func checkValues(pass *analysis.Pass, values []ast.Expr) {
	const most = 2
	if len(values) > most {
		pass.Reportf(values[0].Pos(), "%d values in one assignment: give each a line of its own", len(values))
	}
}

// checkLiteral spares the rows of a test's table, whose columns are declared just above them.
func checkLiteral(pass *analysis.Pass, literal *ast.CompositeLit, inTest bool) {
	tableRow := inTest && literal.Type == nil
	if tableRow || len(literal.Elts) == 0 {
		return
	}
	if _, named := literal.Elts[0].(*ast.KeyValueExpr); named {
		return
	}
	kind := pass.TypesInfo.TypeOf(literal).Underlying()
	if pointer, ok := kind.(*types.Pointer); ok {
		kind = pointer.Elem().Underlying()
	}
	if _, isStruct := kind.(*types.Struct); isStruct {
		pass.Reportf(literal.Pos(), "name the fields of this literal")
	}
}
