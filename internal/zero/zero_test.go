package zero

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"io"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// zeros points to a zero value of each exported type that has an exported method.
var zeros = []any{
	new(scenarios.Axis),
	new(scenarios.Batch),
	new(scenarios.Error),
	new(scenarios.Grid),
	new(scenarios.Param),
	new(scenarios.Position),
	new(scenarios.Rules),
	new(scenarios.Scenario),
	new(scenarios.SectionList),
	new(scenarios.SectionRow),
	new(scenarios.Settings),
	new(scenarios.Value),

	new(study.BarGroup),
	new(study.Check),
	new(study.Crack),
	new(study.Design),
	new(study.Options),
	new(study.Place),
	new(study.Result),
	new(study.Rule),
	new(study.Warning),
	new(study.Web),
	new(study.Whole),

	new(results.Comparison),
	new(results.Number),
	new(results.Output),
	new(results.Ranker),
	new(results.Summary),
	new(results.Table),
	new(results.Tally[study.Status]),

	new(fit.Accuracy),
	new(fit.Law),
	new(fit.Part),
	new(fit.Rule),
	new(fit.Sample),

	new(plots.Figure),
}

func TestNoMethodOfAZeroValuePanics(t *testing.T) {
	for _, zero := range zeros {
		kind := reflect.TypeOf(zero)
		for method := range kind.Methods() {
			t.Run(kind.Elem().String()+"."+method.Name, func(t *testing.T) {
				defer func() {
					if reason := recover(); reason != nil {
						t.Error(reason)
					}
				}()
				call(reflect.New(kind.Elem()).Method(method.Index))
			})
		}
	}
}

// call passes a function zero arguments, and ranges over any iterator that it returns.
func call(function reflect.Value) {
	kind := function.Type()
	var arguments []reflect.Value
	for i := range kind.NumIn() {
		optional := kind.IsVariadic() && i == kind.NumIn()-1
		if !optional {
			arguments = append(arguments, argument(kind.In(i)))
		}
	}
	for _, result := range function.Call(arguments) {
		switch {
		case result.Kind() != reflect.Func:
		case result.Type().CanSeq():
			for range result.Seq() {
			}
		case result.Type().CanSeq2():
			for range result.Seq2() {
			}
		}
	}
}

// argument is a zero value, or a pointer to one. What Go never allows to be nil is not.
func argument(kind reflect.Type) reflect.Value {
	switch {
	case kind == reflect.TypeFor[context.Context]():
		return reflect.ValueOf(context.Background())
	case kind == reflect.TypeFor[io.Writer]():
		return reflect.ValueOf(io.Discard)
	case kind.Kind() == reflect.Pointer:
		return reflect.New(kind.Elem())
	default:
		return reflect.Zero(kind)
	}
}

func TestEveryTypeIsListed(t *testing.T) {
	listed := map[string]bool{}
	for _, zero := range zeros {
		name, _, _ := strings.Cut(reflect.TypeOf(zero).Elem().String(), "[")
		listed[name] = true
	}
	for _, folder := range []string{"scenarios", "study", "fit", "results", "plots"} {
		paths, err := filepath.Glob(filepath.Join("..", "..", folder, "*.go"))
		if err != nil || paths == nil {
			t.Fatalf("no source in %s: %v", folder, err)
		}
		for _, path := range paths {
			if strings.HasSuffix(path, "_test.go") {
				continue
			}
			for name := range receivers(t, path) {
				if !listed[folder+"."+name] {
					t.Errorf("add new(%s.%s) to zeros", folder, name)
				}
			}
		}
	}
}

// receivers are the exported types to which a file gives an exported method.
func receivers(t *testing.T, path string) map[string]bool {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	names := map[string]bool{}
	for _, declaration := range file.Decls {
		method, ok := declaration.(*ast.FuncDecl)
		if !ok || method.Recv == nil || !method.Name.IsExported() {
			continue
		}
		for node := range ast.Preorder(method.Recv.List[0].Type) {
			if name, ok := node.(*ast.Ident); ok {
				if name.IsExported() {
					names[name.Name] = true
				}
				break // what follows are type parameters
			}
		}
	}
	return names
}
