//go:build unix

package cli

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/parquet-go/parquet-go"
)

// snapshot reads every file in a folder but the hidden ones.
func snapshot(t *testing.T, dir string) map[string]string {
	t.Helper()
	files := map[string]string{}
	keep := func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && path[0] != '.' {
			files[path] = read(t, dir, path)
		}
		return err
	}
	check(t, fs.WalkDir(os.DirFS(dir), ".", keep))
	return files
}

// staging lists the folders in which runs are writing, or were when they died.
func staging(dir string) []string {
	found, _ := filepath.Glob(filepath.Join(dir, "out", ".partial-*"))
	return found
}

// awaitWriting returns once a run is well into its results.
func awaitWriting(dir string) {
	for {
		for _, folder := range staging(dir) {
			info, err := os.Stat(filepath.Join(folder, "results.csv"))
			if err == nil && info.Size() > 10000 {
				return
			}
		}
		time.Sleep(10 * time.Millisecond)
	}
}

// endless would take many minutes.
const endless = "run --span 4:10:0.00001 --no-plots --quiet"

func TestEarlierResultsSurvive(t *testing.T) {
	dir := t.TempDir()
	mustRun(t, dir, "run --no-plots")
	out := filepath.Join(dir, "out")
	before := snapshot(t, out)
	intact := func(after string) {
		t.Helper()
		if !maps.Equal(before, snapshot(t, out)) {
			t.Fatalf("the folder changed after %s", after)
		}
	}
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
		c := command(t, dir, endless)
		check(t, c.Start())
		awaitWriting(dir)
		check(t, c.Process.Signal(signal))
		code := exitCode(c.Wait())
		endedCleanly := code == 130 && len(staging(dir)) == 0
		if signal != syscall.SIGKILL && !endedCleanly {
			t.Errorf("%v: exit status %d, leaving %v", signal, code, staging(dir))
		}
		intact(signal.String())
	}

	// A limit on the size of a file fails a write as a full disk does.
	full := exec.CommandContext(t.Context(), "sh", "-c", "ulimit -f 200 && exec study "+endless)
	full.Dir = dir
	output, err := full.CombinedOutput()
	if exitCode(err) != 3 || !bytes.Contains(output, []byte("out/results.csv")) {
		t.Errorf("a full disk gave %v: %s", err, output)
	}
	intact("a full disk")
	if len(staging(dir)) > 0 {
		t.Errorf("what the kill left is still there: %v", staging(dir))
	}
}

func TestInterruptedSectionsChangeNothing(t *testing.T) {
	const header = "bw,d,Md (kNm)\n"
	dir := t.TempDir()
	write(t, filepath.Join(dir, "short.csv"), header+"20,45,10\n")
	write(t, filepath.Join(dir, "long.csv"), header+strings.Repeat("20,45,-100\n", 50_000))
	mustRun(t, dir, "section flexure short.csv")
	out := filepath.Join(dir, "out")
	before := snapshot(t, out)

	c := command(t, dir, "section flexure long.csv --format csv,xlsx")
	check(t, c.Start())
	awaitWriting(dir)
	check(t, c.Process.Signal(syscall.SIGINT))
	if code := exitCode(c.Wait()); code != 130 || len(staging(dir)) > 0 || !maps.Equal(before, snapshot(t, out)) {
		t.Errorf("exit status %d, leaving %v", code, staging(dir))
	}
}

func TestShardsShareAFolder(t *testing.T) {
	const (
		study  = "run --span 4:8:0.25 --format csv,parquet --no-plots --quiet"
		beams  = 17 * 60 // the spans, times the rest of the built-in grid
		shards = 4
	)
	dir := t.TempDir()
	mustRun(t, dir, study+" --out whole")
	var group sync.WaitGroup
	for i := range shards {
		group.Go(func() {
			line := fmt.Sprintf("%s --shard %d/%d", study, i+1, shards)
			output, err := command(t, dir, line).CombinedOutput()
			if err != nil {
				t.Errorf("%v: %s", err, output)
			}
		})
	}
	group.Wait()

	header, want, _ := strings.Cut(read(t, dir, "whole/results.csv"), "\n")
	var rows string
	var groups []parquet.RowGroup
	for i := range shards {
		name := fmt.Sprintf("out/results-%d-of-%d", i+1, shards)
		rows += strings.TrimPrefix(read(t, dir, name+".csv"), header+"\n")
		groups = append(groups, rowGroups(t, read(t, dir, name+".parquet"))...)
	}
	if rows != want {
		t.Error("the CSV of the shards is not that of the whole run")
	}
	type id struct {
		ID int64 `parquet:"id,optional"`
	}
	ids := make([]id, 2*beams)
	reader := parquet.NewGenericRowGroupReader[id](parquet.MultiRowGroup(groups...))
	n, _ := reader.Read(ids) // it ends at io.EOF
	if n != beams || ids[0].ID != 1 || ids[n-1].ID != beams {
		t.Errorf("the Parquet of the shards is not that of the whole run: %d rows", n)
	}

	files := snapshot(t, filepath.Join(dir, "out"))
	if len(files) != 2*shards+1 || files["study.toml"] != read(t, dir, "whole/study.toml") {
		t.Errorf("the folder holds %v", slices.Sorted(maps.Keys(files)))
	}
	for _, other := range []string{"run --shard 1/4", study + " --shard 1/3"} {
		err := command(t, dir, other).Run()
		if exitCode(err) != 2 {
			t.Errorf("%s, which would not fit with the others, gave %v", other, err)
		}
	}
}

func rowGroups(t *testing.T, content string) []parquet.RowGroup {
	t.Helper()
	data := strings.NewReader(content)
	file, err := parquet.OpenFile(data, data.Size())
	check(t, err)
	return file.RowGroups()
}

func get(t *testing.T, url string) string {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	check(t, err)
	response, err := http.DefaultClient.Do(request)
	check(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	check(t, err)
	return string(body)
}

func TestServeStartsAndStops(t *testing.T) {
	c := command(t, t.TempDir(), "serve --addr 127.0.0.1:0")
	stdout, err := c.StdoutPipe()
	check(t, err)
	check(t, c.Start())
	line, err := bufio.NewReader(stdout).ReadString('\n')
	check(t, err)
	address := regexp.MustCompile(`127\.0\.0\.1:\d+`).FindString(line)

	served := get(t, "http://"+address+"/api/size?span=7,8&floors=6")
	printed := mustRun(t, t.TempDir(), "size --span 7.8 --floors 6 --json")
	if served != printed {
		t.Errorf("the route and the command differ: %.200s", served)
	}

	second := command(t, t.TempDir(), "serve --addr "+address)
	output, err := second.CombinedOutput()
	if exitCode(err) != 3 || !bytes.Contains(output, []byte("already in use")) {
		t.Errorf("a port in use gave %v: %s", err, output)
	}
	check(t, c.Process.Signal(os.Interrupt))
	check(t, c.Wait())
}

func TestOneBeamStopsAtTheFirstSignal(t *testing.T) {
	// The note about the position shows that the work has begun. Each would then go on for seconds.
	const beam = "--position 1 --span 20 --bw 300 --fck 90 --supports fixed --report sheet.html "
	loads := " --more-loads 40000kN@10m" + strings.Repeat("+10kN@3m+10kN@7m", 24)
	for _, line := range []string{
		"solve load --height 500 --extra-steel=false " + beam + loads,
		"size --floors 1 --step 0.5 --max-height 1000 " + beam + loads,
	} {
		for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
			dir := t.TempDir()
			c := command(t, dir, line)
			stderr, err := c.StderrPipe()
			check(t, err)
			check(t, c.Start())
			messages := bufio.NewReader(stderr)
			note, err := messages.ReadString('\n')
			check(t, err)
			check(t, c.Process.Signal(signal))
			rest, err := io.ReadAll(messages)
			check(t, err)

			code := exitCode(c.Wait())
			left, err := os.ReadDir(dir)
			check(t, err)
			if code != 130 || len(left) > 0 {
				t.Errorf("%.10s, %v: exit status %d, leaving %v: %s%s", line, signal, code, left, note, rest)
			}
		}
	}
}
