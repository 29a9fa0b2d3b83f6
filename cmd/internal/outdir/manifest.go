package outdir

import (
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// manifest lists the program's own files, a line each, with a checksum after a tab if the file is editable.
const manifest = ".transferbeam"

// editable files are the study and its list, which people may well change and run again.
func editable(name string) bool { return strings.HasPrefix(name, "study") }

// checksum is empty for a file that cannot be read.
func checksum(path string) string {
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	if _, err := io.Copy(sum, file); err != nil {
		return ""
	}
	return strconv.FormatUint(uint64(sum.Sum32()), 16)
}

// edited reports whether an editable file has changed since it was written. One that is gone has not.
func (f *Folder) edited(name string) bool {
	written := f.checksums[name]
	if written == "" {
		return false
	}
	now := checksum(f.Path(name))
	return now != "" && now != written
}

// readManifest skips comments, and names that would lead out of the folder.
func (f *Folder) readManifest() error {
	f.checksums = map[string]string{}
	listed, err := os.ReadFile(f.Path(manifest))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	if err != nil {
		return err
	}

	for line := range strings.Lines(string(listed)) {
		name, sum, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if !filepath.IsLocal(name) || strings.HasPrefix(name, "#") {
			continue
		}
		f.own = append(f.own, name)
		f.checksums[name] = sum
	}
	return nil
}

// writeManifest replaces the manifest in one step. A shared folder keeps none, since its writers would race.
func (f *Folder) writeManifest(names []string) error {
	if f.shared {
		return nil
	}
	sorted := slices.Sorted(slices.Values(names))
	lines := []string{"# The files here that transferbeam wrote, and may replace."}
	for _, name := range slices.Compact(sorted) {
		line := name + "\t" + f.checksums[name]
		lines = append(lines, strings.TrimSpace(line))
	}
	text := strings.Join(lines, "\n") + "\n"

	staged := f.stagedPath(manifest)
	if err := os.WriteFile(staged, []byte(text), fileMode); err != nil {
		return err
	}
	return os.Rename(staged, f.Path(manifest))
}
