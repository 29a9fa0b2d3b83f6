//go:build unix

package cli

import (
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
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
