package outdir

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// manifestFile lists the program's own files, a line each, with a checksum after a tab.
const manifestFile = ".transferbeam"

// manifestOf gives each shard a manifest of its own, since their writers would race.
func manifestOf(run Run) string {
	if run.Shards == 0 {
		return manifestFile
	}
	return fmt.Sprintf("%s-%d-of-%d", manifestFile, run.Shard, run.Shards)
}

// manifest gives the checksum of each file, as it was written.
type manifest map[string]string

// What stands for a checksum that is not known.
const (
	unchecked = ""       // whatever the file holds may be replaced
	wasEdited = "edited" // which no file matches
)

func checksum(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	return checksumOf(file)
}

func checksumOf(content io.Reader) (string, error) {
	sum := crc32.NewIEEE()
	_, err := io.Copy(sum, content)
	return strconv.FormatUint(uint64(sum.Sum32()), 16), err
}

// edited reports whether one of the program's own files may have changed since it was written.
// One that is gone has not.
func (f *Folder) edited(name string) bool {
	info, err := os.Lstat(f.Path(name))
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return false
	case err != nil || !info.Mode().IsRegular():
		return true
	case f.own[name] == unchecked:
		return false
	}
	now, err := checksum(f.Path(name))
	return err != nil || now != f.own[name]
}

// readManifest skips comments, and names that would lead out of the folder.
func (f *Folder) readManifest() error {
	f.own = manifest{}
	listed, err := os.ReadFile(f.Path(f.manifest))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}

	for line := range strings.Lines(string(listed)) {
		name, sum, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if filepath.IsLocal(name) && !strings.HasPrefix(name, "#") {
			f.own[name] = sum
		}
	}
	f.judgeByDate()
	return nil
}

// judgeByDate settles the files that releases up to 1.1.0 listed with no checksum: all but the study and its list.
// They wrote the manifest last, so a newer file was edited.
func (f *Folder) judgeByDate() {
	const slack = 2 * time.Second // some file systems keep no finer a date, and copying a folder takes a moment
	written := f.modified(f.manifest)
	for name, sum := range f.own {
		// A copy of the folder gave new dates to these too.
		if date := f.modified(name); sum != unchecked && date.After(written) && !f.edited(name) {
			written = date
		}
	}

	for name, sum := range f.own {
		switch {
		case sum != unchecked:
		case f.modified(name).After(written.Add(slack)):
			f.own[name] = wasEdited
		default:
			f.own[name] = f.checksumNow(name)
		}
	}
}

// modified is the zero time for a file that is gone.
func (f *Folder) modified(name string) time.Time {
	info, err := os.Stat(f.Path(name))
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}

// checksumNow takes a file as it is for the file as it was written.
func (f *Folder) checksumNow(name string) string {
	sum, err := checksum(f.Path(name))
	if err != nil {
		return wasEdited
	}
	return sum
}

// writeManifest replaces the manifest in one step.
func (f *Folder) writeManifest(m manifest) error {
	lines := []string{"# The files here that transferbeam wrote, and may replace."}
	for _, name := range slices.Sorted(maps.Keys(m)) {
		lines = append(lines, name+"\t"+m[name])
	}
	text := strings.Join(lines, "\n") + "\n"

	staged := f.stagedPath(f.manifest)
	if err := os.WriteFile(staged, []byte(text), fileMode); err != nil {
		return withPath(err, f.Path(f.manifest))
	}
	return withPath(os.Rename(staged, f.Path(f.manifest)), f.Path(f.manifest))
}
