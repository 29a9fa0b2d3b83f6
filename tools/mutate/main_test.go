package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestEachMutantChangesOneThing(t *testing.T) {
	const head = "package p; var _ = "
	found, err := mutants("p.go", []byte(head+`max(0.0, 10.0, 2, 500) <= f("7")`))
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, m := range found {
		got = append(got, strings.TrimPrefix(string(m.apply()), head))
	}
	want := []string{
		`min(0.0, 10.0, 2, 500) <= f("7")`,
		`max(1.0, 10.0, 2, 500) <= f("7")`,
		`max(0.0, 11.0, 2, 500) <= f("7")`,
		`max(0.0, 10.0, 3, 500) <= f("7")`,
		`max(0.0, 10.0, 2, 550) <= f("7")`,
		`max(0.0, 10.0, 2, 500) >= f("7")`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSurvivorsAreListedAndCanBeTriedAgain(t *testing.T) {
	const survivor = "testdata/limit/limit.go:5:57: 1.5 -> 1.65\tsurvived\t"
	report := filepath.Join(t.TempDir(), "survivors.txt")
	for _, c := range []struct{ only, counts string }{
		{"", "4 mutants: 1 not compilable, 2 caught, 0 timed out, 1 survived\n"},
		{report, "1 mutants: 0 not compilable, 0 caught, 0 timed out, 1 survived\n"},
	} {
		var out strings.Builder
		err := run(t.Context(), []string{"-test", "./testdata/limit", "-only", c.only, "testdata/limit/limit.go"}, &out)
		if err != nil || !strings.HasPrefix(out.String(), survivor) || !strings.HasSuffix(out.String(), c.counts) {
			t.Fatalf("got %q, %v; want %q … %q", out.String(), err, survivor, c.counts)
		}
		if err := os.WriteFile(report, []byte(out.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestMistakesAreNotCountedAsCatches(t *testing.T) {
	stale := filepath.Join(t.TempDir(), "stale.txt")
	if err := os.WriteFile(stale, []byte("testdata/limit/limit.go:1:1: 7 -> 8\tsurvived\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for want, args := range map[string][]string{
		"name the tests":        {"testdata/limit/limit.go"},
		"go test ./absent":      {"-test", "./absent", "testdata/limit/limit.go"},
		"is not in these files": {"-test", "./testdata/limit", "-only", stale, "testdata/limit/limit.go"},
	} {
		var out strings.Builder
		if err := run(t.Context(), args, &out); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want an error with %q", args, err, want)
		}
	}
}
