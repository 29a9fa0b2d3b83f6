//go:build unix

package cli

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// wordyWorkbook has more text than is held in memory, and only after it the word of its one cantilever.
func wordyWorkbook(t *testing.T, path string) {
	t.Helper()
	const beams = 300
	book := excelize.NewFile()
	check(t, book.SetSheetRow("Sheet1", "A1", &[]any{"#text", "span", "load_kn", "supports"}))
	for i := range beams {
		row := []any{fmt.Sprint(i, strings.Repeat(" word", 4000)), 3, 100}
		if i == beams-1 {
			row = append(row, "cantilever")
		}
		check(t, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+2), &row))
	}
	check(t, book.SaveAs(path))
}

func TestAFullTemporaryFolderFailsTheRun(t *testing.T) {
	effort.Long(t)
	dir := t.TempDir()
	wordyWorkbook(t, filepath.Join(dir, "beams.xlsx"))
	const run = "run beams.xlsx --no-plots --no-report --quiet"
	mustRun(t, dir, run)
	if got := strings.Count(read(t, dir, "out", "results.csv"), ",cantilever,"); got != 1 {
		t.Errorf("%d cantilevers, want 1", got)
	}

	// A limit on the size of a file fails a write as a full disk does.
	for _, cramp := range []string{"ulimit -f 200", "export TMPDIR=missing"} {
		c := exec.CommandContext(t.Context(), "sh", "-c", cramp+" && exec study --lang en "+run)
		c.Dir = dir
		output, err := c.CombinedOutput()
		if exitCode(err) != 3 || !bytes.Contains(output, []byte("temporary folder")) {
			t.Errorf("%s gave %v: %s", cramp, err, output)
		}
	}
}

func TestSignalsLeaveNoTemporaryFiles(t *testing.T) {
	effort.Long(t)
	dir := t.TempDir()
	wordyWorkbook(t, filepath.Join(dir, "beams.xlsx"))
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGKILL} {
		temporary := t.TempDir()
		c := command(t, dir, "run beams.xlsx --bw 20:60:0.5 --height 60 --format xlsx --no-plots --quiet")
		c.Env = append(c.Env, "TMPDIR="+temporary)
		check(t, c.Start())

		// The reader's file has no name. This waits for that of the workbook being written, wherever it is.
		for found := []string(nil); len(found) == 0; time.Sleep(10 * time.Millisecond) {
			found, _ = filepath.Glob(filepath.Join(dir, "out", ".partial-*", "excelize-*"))
			astray, _ := filepath.Glob(filepath.Join(temporary, "excelize-*"))
			found = append(found, astray...)
		}
		check(t, c.Process.Signal(signal))
		code := exitCode(c.Wait())
		if signal == syscall.SIGKILL {
			mustRun(t, dir, "run --span 6 --floors 2 --bw 40 --fck 35 --no-plots --quiet")
		} else if code != 130 {
			t.Errorf("%v: exit status %d", signal, code)
		}
		left, err := os.ReadDir(temporary)
		check(t, err)
		if len(left) > 0 || len(staging(dir)) > 0 {
			t.Errorf("%v left %v and %v", signal, left, staging(dir))
		}
	}
}
