// Package outdir writes output so that files appear whole or not at all.
//
// Files are made in a hidden folder and renamed into place once all are complete.
// A manifest says which files are the program's own, and no others are touched.
package outdir

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Refusal is an error about a file that must not be replaced. Nothing has been changed.
type Refusal struct{ i18n.Message }

// Folder is an output folder being written. Its methods are safe for concurrent use.
type Folder struct {
	dir, staging string
	shared       bool
	inputs       []fs.FileInfo

	mutex   sync.Mutex
	own     []string          // files of earlier runs
	sums    map[string]string // of the editable ones, as they were written
	staged  []string
	handles []*os.File
}

// Open prepares to write into dir without harming the inputs. A shared folder
// has other processes writing beside this one, so nothing in it is removed.
func Open(dir string, shared bool, inputs ...string) (*Folder, error) {
	f := &Folder{dir: dir, shared: shared}
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil {
			f.inputs = append(f.inputs, info)
		}
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	err := f.readManifest()
	if err != nil {
		return nil, err
	}
	if !shared {
		sweep(dir)
	}
	f.staging, err = os.MkdirTemp(dir, stagingPrefix())
	return f, err
}

// Path is where a file will end up. Names use slashes.
func (f *Folder) Path(name string) string { return filepath.Join(f.dir, filepath.FromSlash(name)) }

// IsInput reports whether a name is that of an input file.
func (f *Folder) IsInput(name string) bool {
	info, err := os.Stat(f.Path(name))
	return err == nil && slices.ContainsFunc(f.inputs, func(input fs.FileInfo) bool { return os.SameFile(input, info) })
}

// Adopt says that a file is the program's own although the manifest does not list it.
func (f *Folder) Adopt(name string) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.own = append(f.own, name)
}

// Create starts a file, which Commit or Abort closes.
func (f *Folder) Create(name string) (io.Writer, error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	info, err := os.Lstat(f.Path(name))
	switch {
	case f.IsInput(name):
		return nil, Refusal{i18n.New("%s is an input and would be overwritten; choose another --out", "%s é uma entrada e seria sobrescrito; escolha outro --out", f.Path(name))}
	case err == nil && f.edited(name):
		return nil, Refusal{i18n.New("%s was edited and would be overwritten; move it, or choose another --out",
			"%s foi editado e seria sobrescrito; mova-o, ou escolha outro --out", f.Path(name))}
	case err == nil && (info.IsDir() || !slices.Contains(f.own, name)):
		return nil, Refusal{i18n.New("%s exists and this program did not write it; move it, or choose another --out",
			"%s existe e não foi escrito por este programa; mova-o, ou escolha outro --out", f.Path(name))}
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return nil, err
	}
	file, err := os.Create(f.stagedPath(name))
	if err != nil {
		return nil, err
	}
	f.staged, f.handles = append(f.staged, name), append(f.handles, file)
	return named{file, f.Path(name)}, nil
}

func (f *Folder) stagedPath(name string) string {
	return filepath.Join(f.staging, strings.ReplaceAll(name, "/", "~"))
}

// Write makes a whole file.
func (f *Folder) Write(name string, write func(io.Writer) error) error {
	file, err := f.Create(name)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriter(file)
	return cmp.Or(write(buffer), buffer.Flush())
}

// Text is a write function for a ready text.
func Text(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func (f *Folder) closeAll() (err error) {
	for _, file := range f.handles {
		err = cmp.Or(err, file.Close())
	}
	f.handles = nil
	return err
}

// Abort discards what was not committed. It may follow Commit.
func (f *Folder) Abort() {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	_ = f.closeAll() // the files are about to go
	_ = os.RemoveAll(f.staging)
}

// Commit moves every file into place, and removes the program's own that this run did not write.
func (f *Folder) Commit() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	err := f.closeAll()
	for _, name := range f.staged {
		err = cmp.Or(err, os.MkdirAll(filepath.Dir(f.Path(name)), 0o777), replaceable(f.Path(name)))
		delete(f.sums, name)
	}
	if err == nil { // claim the new files first, in case of a kill halfway
		err = f.record(slices.Concat(f.own, f.staged))
	}
	for i := 0; i < len(f.staged) && err == nil; i++ {
		err = os.Rename(f.stagedPath(f.staged[i]), f.Path(f.staged[i]))
	}
	if err != nil || f.shared {
		return err
	}
	kept := f.staged
	for _, name := range f.staged {
		if editable(name) {
			f.sums[name] = checksum(f.Path(name))
		}
	}
	for _, name := range f.own {
		if !slices.Contains(kept, name) && (f.IsInput(name) || f.edited(name) || !f.remove(name)) {
			kept = append(kept, name)
		}
	}
	return f.record(kept)
}

// remove also takes away the file's subfolder, if that leaves it empty.
func (f *Folder) remove(name string) bool {
	err := os.Remove(f.Path(name))
	if strings.Contains(name, "/") {
		_ = os.Remove(filepath.Dir(f.Path(name))) // fails, rightly, while it holds anything
	}
	return err == nil || errors.Is(err, fs.ErrNotExist)
}
