package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return string(data)
}

func write(t *testing.T, path, text string) {
	t.Helper()
	check(t, os.WriteFile(path, []byte(text), 0o600))
}

// command is the program as a process. Double quotes keep words together.
func command(t *testing.T, dir, line string) *exec.Cmd {
	t.Helper()
	var args []string
	for i, part := range strings.Split(line, `"`) {
		quoted := i%2 == 1
		if quoted {
			args = append(args, part)
		} else {
			args = append(args, strings.Fields(part)...)
		}
	}
	c := exec.CommandContext(t.Context(), "study", args...)
	c.Dir = dir
	c.Env = append(os.Environ(), "LC_ALL=C", "GORACE=atexit_sleep_ms=0")
	return c
}

func mustRun(t *testing.T, dir, line string) (stdout string) {
	t.Helper()
	return mustExit(t, dir, line, 0)
}

func mustExit(t *testing.T, dir, line string, status int) (stdout string) {
	t.Helper()
	var stderr strings.Builder
	c := command(t, dir, line)
	c.Stderr = &stderr
	output, err := c.Output()
	if c.ProcessState.ExitCode() != status {
		t.Fatalf("study %s: %v, where the status should be %d\n%s", line, err, status, &stderr)
	}
	return string(output)
}
