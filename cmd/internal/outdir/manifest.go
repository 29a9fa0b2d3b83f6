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

func (f *Folder) edited(name string) bool {
	if f.sums[name] == "" {
		return false
	}
	now := checksum(f.Path(name))
	return now != "" && now != f.sums[name]
}

func (f *Folder) readManifest() error {
	f.sums = map[string]string{}
	listed, err := os.ReadFile(f.Path(manifest))
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for line := range strings.Lines(string(listed)) {
		if name, sum, _ := strings.Cut(strings.TrimSpace(line), "\t"); filepath.IsLocal(name) && name[0] != '#' {
			f.own, f.sums[name] = append(f.own, name), sum
		}
	}
	return err
}

func (f *Folder) record(names []string) error {
	if f.shared {
		return nil
	}
	lines := []string{"# The files here that transferbeam wrote, and may replace."}
	for _, name := range slices.Compact(slices.Sorted(slices.Values(names))) {
		lines = append(lines, strings.TrimSpace(name+"\t"+f.sums[name]))
	}
	if err := os.WriteFile(f.stagedPath(manifest), []byte(strings.Join(lines, "\n")+"\n"), 0o666); err != nil {
		return err
	}
	return os.Rename(f.stagedPath(manifest), f.Path(manifest))
}
