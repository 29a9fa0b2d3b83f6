package outdir

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// output is a run and the files that it writes. Each holds the run's text.
type output struct {
	run   Run
	text  string
	names string
}

const (
	gridFiles = "results.csv results.xlsx study.toml report.html tables/h.csv plots/h.svg"
	listFiles = "results.csv study-beams.csv study.toml tables/beams.csv"
)

func whole(text, names string) output { return output{run: Run{Study: text}, text: text, names: names} }

func (o output) files() map[string]string {
	files := map[string]string{}
	for name := range strings.FieldsSeq(o.names) {
		files[name] = o.text
	}
	return files
}

// stage writes the files up to the commit. The folder is nil after an error.
func (o output) stage(t *testing.T, dir string) (*Folder, error) {
	t.Helper()
	folder, err := Open(t.Context(), dir, o.run)
	check(t, err)
	for name := range strings.FieldsSeq(o.names) {
		if folder.isCommon(name) {
			folder.Expect(name, o.text)
		}
		if err := folder.Write(name, Text(o.text)); err != nil {
			folder.Abort()
			return nil, err
		}
	}
	return folder, nil
}

func (o output) write(t *testing.T, dir string) error {
	t.Helper()
	folder, err := o.stage(t, dir)
	if err != nil {
		return err
	}
	defer folder.Abort()
	return folder.Commit()
}

// visible reads every file but the hidden ones.
func visible(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name[0] == '.' {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(data)
		return err
	}))
	return files
}

func wantFiles(t *testing.T, dir string, want map[string]string) {
	t.Helper()
	if got := visible(t, dir); !maps.Equal(got, want) {
		t.Fatalf("the folder holds %v, want %v", got, want)
	}
}

func wantEdited(t *testing.T, err error, name string) {
	t.Helper()
	_, refused := errors.AsType[Refusal](err)
	if !refused || !strings.Contains(err.Error(), filepath.FromSlash(name)+" was edited") {
		t.Fatalf("got %v, want a refusal to replace %s", err, name)
	}
}

func edit(t *testing.T, dir, name string) {
	t.Helper()
	check(t, os.WriteFile(filepath.Join(dir, name), []byte("mine"), 0o600))
}

// eachStep calls stop with each number of steps that the commit of second can have taken, in a folder that held first.
func eachStep(t *testing.T, first, second output, stop func(dir string, folder *Folder, taken []step)) {
	t.Helper()
	for taken := 0; ; taken++ {
		dir := t.TempDir()
		check(t, first.write(t, dir))
		folder, err := second.stage(t, dir)
		check(t, err)
		steps, err := folder.plan()
		check(t, err)
		stop(dir, folder, steps[:taken])
		if taken == len(steps) {
			return
		}
	}
}

// kill takes some steps, and cleans nothing up.
func kill(t *testing.T, folder *Folder, taken []step) {
	t.Helper()
	check(t, perform(taken))
	check(t, folder.lock.Unlock())
}

func TestAKillAfterAnyStepLeavesOneRun(t *testing.T) {
	const (
		sectionFiles = "results.csv results.xlsx"
		fitFiles     = "rule.json rule.tex beams.csv"
	)
	for _, pair := range [][2]string{
		{gridFiles, gridFiles}, {gridFiles, listFiles}, {listFiles, gridFiles}, {listFiles, listFiles},
		{sectionFiles, sectionFiles}, {sectionFiles, gridFiles}, {fitFiles, fitFiles},
	} {
		runs := map[string]output{"a": whole("a", pair[0]), "b": whole("b", pair[1])}
		eachStep(t, runs["a"], runs["b"], func(dir string, folder *Folder, taken []step) {
			kill(t, folder, taken)
			left := visible(t, dir)
			for name, text := range left {
				all := runs[text].files()
				hasList := left["study-beams.csv"] == all["study-beams.csv"]
				hasStudy := left["study.toml"] == all["study.toml"] || name == "study-beams.csv"
				if !hasList || !hasStudy || len(slices.Compact(slices.Collect(maps.Values(left)))) > 1 {
					t.Fatalf("%d steps left %v", len(taken), left)
				}
			}

			next := whole("c", "results.csv study.toml tables/other.csv")
			check(t, next.write(t, dir))
			wantFiles(t, dir, next.files())
		})
	}
}

func TestAKilledShardHarmsNoOther(t *testing.T) {
	other := output{run: Run{Study: "a", Shard: 1, Shards: 2}, text: "a", names: "results-1-of-2.csv study.toml"}
	shard := output{run: Run{Study: "a", Shard: 2, Shards: 2}, text: "a", names: "results-2-of-2.csv study.toml"}
	eachStep(t, other, shard, func(dir string, folder *Folder, taken []step) {
		kill(t, folder, taken)
		left := visible(t, dir)
		delete(left, "results-2-of-2.csv")
		if !maps.Equal(left, other.files()) {
			t.Fatalf("%d steps left %v", len(taken), left)
		}
		check(t, shard.write(t, dir))
	})

	inAnotherDialect := output{run: shard.run, text: "b", names: "results-2-of-2.csv"}
	eachStep(t, shard, inAnotherDialect, func(dir string, folder *Folder, taken []step) {
		kill(t, folder, taken)
		check(t, shard.write(t, dir))
		wantFiles(t, dir, shard.files())
	})
}

func TestAFailureAfterAnyStepChangesNothing(t *testing.T) {
	first := whole("a", gridFiles)
	eachStep(t, first, whole("b", listFiles), func(dir string, folder *Folder, taken []step) {
		fails := step{do: func() error { return fs.ErrPermission }}
		if err := perform(append(taken, fails)); !errors.Is(err, fs.ErrPermission) {
			t.Fatal(err)
		}
		folder.Abort()
		wantFiles(t, dir, first.files())
		check(t, first.write(t, dir))
	})
}

func TestAnEditedFileIsNeitherReplacedNorRemoved(t *testing.T) {
	first := whole("a", gridFiles+" study-beams.csv")
	for name := range first.files() {
		dir := t.TempDir()
		check(t, first.write(t, dir))
		edit(t, dir, name)
		before := visible(t, dir)
		wantEdited(t, first.write(t, dir), name)
		wantFiles(t, dir, before)

		folder, err := whole("b", "results.parquet").stage(t, dir)
		check(t, err)
		check(t, folder.Commit())
		folder.Abort()
		wantFiles(t, dir, map[string]string{"results.parquet": "b", name: "mine"})
		if notes := folder.Notes(i18n.EN); len(notes) != 1 || !strings.HasPrefix(notes[0], folder.Path(name)) {
			t.Errorf("of %s, the notes are %q", name, notes)
		}
		wantEdited(t, first.write(t, dir), name)
	}
}

func TestAnEditDuringTheRunIsKept(t *testing.T) {
	dir := t.TempDir()
	check(t, whole("a", gridFiles).write(t, dir))
	folder, err := whole("b", gridFiles).stage(t, dir)
	check(t, err)
	defer folder.Abort()
	edit(t, dir, "results.xlsx")
	before := visible(t, dir)
	wantEdited(t, folder.Commit(), "results.xlsx")
	wantFiles(t, dir, before)
}

func TestTheEditedResultsOfAShardAreKept(t *testing.T) {
	dir := t.TempDir()
	const name = "results-1-of-2.csv"
	shard := output{run: Run{Study: "a", Shard: 1, Shards: 2}, text: "a", names: name}
	check(t, shard.write(t, dir))
	check(t, output{run: shard.run, text: "a", names: "results-1-of-2.xlsx"}.write(t, dir))
	edit(t, dir, name)
	wantEdited(t, shard.write(t, dir), name)
}

func TestAShardKeepsAStudyThatWasEditedAfterAnotherWroteIt(t *testing.T) {
	dir := t.TempDir()
	slow, err := output{run: Run{Study: "a", Shard: 1, Shards: 2}, text: "a", names: "study.toml"}.stage(t, dir)
	check(t, err)
	defer slow.Abort()
	check(t, output{run: Run{Study: "a", Shard: 2, Shards: 2}, text: "a", names: "study.toml"}.write(t, dir))
	edit(t, dir, "study.toml")
	wantEdited(t, slow.Commit(), "study.toml")
}

// ofAnEarlierRelease is a folder as 1.0.0 and 1.1.0 left it, with its files dated so long after its manifest.
func ofAnEarlierRelease(t *testing.T, later map[string]time.Duration) (dir string) {
	t.Helper()
	dir = t.TempDir()
	then := time.Now().Add(-time.Hour)
	for name, text := range map[string]string{
		".transferbeam": "# The files\nresults.csv\nresults.xlsx\nstudy.toml\te8b7be43\n", // the CRC-32 of "a"
		"results.csv":   "a",
		"results.xlsx":  "a",
		"study.toml":    "a",
	} {
		path := filepath.Join(dir, name)
		check(t, os.WriteFile(path, []byte(text), 0o600))
		check(t, os.Chtimes(path, time.Time{}, then.Add(later[name])))
	}
	return dir
}

func TestFilesOfEarlierReleasesAreJudgedByTheirDates(t *testing.T) {
	next := whole("b", "results.csv study.toml")
	copied := map[string]time.Duration{"results.csv": time.Minute, "results.xlsx": time.Minute, "study.toml": time.Minute}
	for _, later := range []map[string]time.Duration{nil, {"results.csv": time.Second}, copied} {
		dir := ofAnEarlierRelease(t, later)
		check(t, next.write(t, dir))
		wantFiles(t, dir, next.files())
	}

	dir := ofAnEarlierRelease(t, map[string]time.Duration{"results.csv": time.Minute})
	wantEdited(t, next.write(t, dir), "results.csv")

	dir = ofAnEarlierRelease(t, map[string]time.Duration{"results.xlsx": time.Minute})
	for range 2 { // the second run finds a manifest that is newer than the edit
		check(t, next.write(t, dir))
		wantFiles(t, dir, map[string]string{"results.csv": "b", "study.toml": "b", "results.xlsx": "a"})
	}
}
