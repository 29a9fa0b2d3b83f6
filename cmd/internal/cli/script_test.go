package cli

import (
	"encoding/json"
	"errors"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// TestMain puts the program on the PATH of the tests, as study.
func TestMain(m *testing.M) {
	program := func() { os.Exit(Main(os.Args[1:], os.Stdout, os.Stderr)) }
	testscript.Main(m, map[string]func(){"study": program})
}

func TestScripts(t *testing.T) {
	effort.Long(t)
	absoluteRoot, err := filepath.Abs(root)
	check(t, err)
	testscript.Run(t, testscript.Params{
		Dir: "testdata/script",
		Setup: func(e *testscript.Env) error {
			e.Setenv("ROOT", absoluteRoot)
			e.Setenv("LC_ALL", "C")
			e.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status, "near": near},
	})
}

// exitCode is -1 for a command that could not be run.
func exitCode(err error) int {
	if err == nil {
		return 0
	}
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	return -1
}

// status CODE COMMAND… runs a command and requires its exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	want := args[0]
	err := ts.Exec(args[1], args[2:]...)
	if got := strconv.Itoa(exitCode(err)); got != want {
		ts.Fatalf("exit status %s, want %s", got, want)
	}
}

// near KEY VALUE … requires numbers in the JSON on stdout, within 2 % as published examples are.
func near(ts *testscript.TestScript, _ bool, args []string) {
	stdout := ts.ReadFile("stdout")
	var object map[string]json.RawMessage
	ts.Check(json.Unmarshal([]byte(stdout), &object))
	for pair := range slices.Chunk(args, 2) {
		key := pair[0]
		want, err := strconv.ParseFloat(pair[1], 64)
		ts.Check(err)
		got, err := strconv.ParseFloat(string(object[key]), 64)
		if err != nil || math.Abs(got-want) > 0.02*want {
			ts.Fatalf("%s = %s, want %v", key, object[key], want)
		}
	}
}
