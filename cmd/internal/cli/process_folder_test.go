//go:build unix

package cli

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/transferbeam/transferbeam/internal/testsupport/effort"
)

// mustRefuse requires a run to end with status 2 and some words, and to leave the folder out as it was.
func mustRefuse(t *testing.T, dir, line, words string) {
	t.Helper()
	out := filepath.Join(dir, "out")
	before := snapshot(t, out)
	output, err := command(t, dir, line).CombinedOutput()
	if exitCode(err) != 2 || !strings.Contains(string(output), words) {
		t.Errorf("%s gave %v, and not %q: %s", line, err, words, output)
	}
	if !maps.Equal(before, snapshot(t, out)) {
		t.Errorf("%s changed the folder", line)
	}
}

// holdFolder starts a long run, and returns once it is writing.
func holdFolder(t *testing.T, dir, line string) (kill func()) {
	t.Helper()
	c := command(t, dir, line)
	check(t, c.Start())
	for len(staging(dir)) == 0 {
		time.Sleep(10 * time.Millisecond)
	}
	return func() {
		check(t, c.Process.Kill())
		_ = c.Wait() // it reports the kill
	}
}

func TestASecondRunIsRefusedUntilTheFirstIsKilled(t *testing.T) {
	const small = "run --span 6 --floors 2 --no-plots --quiet"
	dir := t.TempDir()
	kill := holdFolder(t, dir, endless)
	mustRefuse(t, dir, small, "another run is writing to out")
	mustRefuse(t, dir, small+" --shard 1/2", "another run is writing to out")
	kill()

	mustRun(t, dir, small)
	hidden, err := filepath.Glob(filepath.Join(dir, "out", ".*"))
	check(t, err)
	for _, path := range hidden {
		if name := filepath.Base(path); name != ".transferbeam" && name != ".transferbeam-gate" {
			t.Errorf("%s was left", name)
		}
	}
}

func TestARunningShardKeepsOtherStudiesOut(t *testing.T) {
	dir := t.TempDir()
	kill := holdFolder(t, dir, endless+" --shard 1/2")
	mustRefuse(t, dir, "run --no-plots", "another run is writing to out")
	mustRefuse(t, dir, "run --shard 2/2", "shards of another study")
	mustRefuse(t, dir, endless+" --shard 2/3", "a split into 2, not 3")
	kill()

	mustRun(t, dir, "run --shard 2/2") // the killed shard left no results to mix with
	if left := staging(dir); len(left) > 0 {
		t.Errorf("what the kill left is still there: %v", left)
	}
}

func TestAnEditedStudyOfShardsIsKept(t *testing.T) {
	const small = "run --span 6 --floors 1:4 --no-plots --quiet"
	dir := t.TempDir()
	path := filepath.Join(dir, "out", "study.toml")
	mustRun(t, dir, small+" --shard 1/3")
	mustRun(t, dir, "run out/study.toml --shard 2/3")
	written := read(t, path)

	write(t, path, written+"# ask about the cover\n")
	mustRefuse(t, dir, small, "study.toml was edited")
	mustRefuse(t, dir, small+" --shard 3/3", "study.toml describes another study")
	mustRefuse(t, dir, "run --no-plots", "shards of another study")

	write(t, path, strings.Replace(written, "span = 6", "span = 7", 1))
	mustRefuse(t, dir, "run out/study.toml --shard 3/3", "before an edit")
	mustRefuse(t, dir, "run out/study.toml --no-plots", "before an edit")

	// Release 1.0.0 left no record of the study.
	check(t, os.Remove(filepath.Join(dir, "out", ".transferbeam-shards")))
	mustRefuse(t, dir, "run --no-plots", "study.toml was edited")

	write(t, path, written)
	mustRun(t, dir, small)
}

func TestShardsOfAnEditedListDoNotMix(t *testing.T) {
	dir := t.TempDir()
	write(t, filepath.Join(dir, "beams.csv"), "span,floors\n5,2\n6,3\n")
	mustRun(t, dir, "run beams.csv --shard 1/2")
	mustRun(t, dir, "run out/study.toml --shard 2/2")
	write(t, filepath.Join(dir, "beams.csv"), "span,floors\n4,1\n5,2\n6,3\n")
	mustRefuse(t, dir, "run beams.csv --shard 2/2", "before an edit")
}

func TestATextThatAWorkbookWouldCutIsRefused(t *testing.T) {
	effort.Long(t)
	const most = 32767 // UTF-16 units in a cell, by Excel's published limits
	dir := t.TempDir()
	list := func(header, note string) {
		write(t, filepath.Join(dir, "beams.csv"), "span,floors,#"+header+"\n5,2,short\n6,3,"+note+"\n")
		write(t, filepath.Join(dir, "sections.csv"), "md_knm,bw,d,#"+header+"\n50,20,45,"+note+"\n")
	}
	const run = "run beams.csv --format xlsx --no-plots --no-report --quiet"

	longest := strings.Repeat("é", most)
	list("note", longest)
	mustRun(t, dir, run)
	mustRun(t, dir, "run out/results.xlsx --no-plots --no-report --quiet --out again")
	if !strings.Contains(read(t, dir, "again", "results.csv"), longest) {
		t.Error("the longest text was cut")
	}

	list("note", strings.Repeat("a", most-1)+"😀")
	mustRefuse(t, dir, run, `result 2, column "#note": the text that starts "aaa`)
	mustExit(t, dir, "section flexure sections.csv --format xlsx --out sections", 2)
	list(strings.Repeat("a", most), "short")
	mustRefuse(t, dir, run, "has 32768 characters")
}

func TestEditedResultsOfAShardAreKept(t *testing.T) {
	const shard = "run --span 6 --floors 1:4 --quiet --shard 1/2"
	dir := t.TempDir()
	mustRun(t, dir, shard)
	mustRun(t, dir, shard+" --csv-dialect br")
	write(t, filepath.Join(dir, "out", "results-1-of-2.csv"), "mine")
	mustRefuse(t, dir, shard, "results-1-of-2.csv was edited")

	// Releases up to 1.1.0 kept no record of what a shard wrote.
	check(t, os.Remove(filepath.Join(dir, "out", ".transferbeam-1-of-2")))
	mustRun(t, dir, shard)
}
