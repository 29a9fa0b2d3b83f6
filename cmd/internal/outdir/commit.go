package outdir

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Abort discards what was not committed, and lets other runs in. It must be called, even after Commit.
func (f *Folder) Abort() {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	_ = f.closeAll() // the files are about to go
	_ = os.RemoveAll(f.staging)
	f.unlock()
}

// Commit moves every file into place, and removes the program's own that this run did not write.
func (f *Folder) Commit() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if err := f.closeAll(); err != nil {
		return err
	}
	if err := f.claim(); err != nil {
		return err
	}
	for _, name := range f.staged {
		if err := os.Rename(f.stagedPath(name), f.Path(name)); err != nil {
			return err
		}
	}
	if f.shared {
		return nil
	}

	for _, name := range f.staged {
		if editable(name) {
			f.checksums[name] = checksum(f.Path(name))
		}
	}
	kept := f.removeStale()
	return f.writeManifest(slices.Concat(f.staged, kept))
}

// closeAll closes every file, and returns the first error.
func (f *Folder) closeAll() (err error) {
	for _, file := range f.handles {
		err = cmp.Or(err, file.Close())
	}
	f.handles = nil
	return err
}

// claim makes a place for each new file, and lists it in the manifest before any
// is moved, in case of a kill halfway.
func (f *Folder) claim() error {
	for _, name := range f.staged {
		path := f.Path(name)
		if err := os.MkdirAll(filepath.Dir(path), folderMode); err != nil {
			return err
		}
		if err := replaceable(path); err != nil {
			return err
		}
		delete(f.checksums, name) // the new file would otherwise look like the old one, edited
	}
	return f.writeManifest(slices.Concat(f.own, f.staged))
}

// removeStale removes the files of earlier runs that this one did not write. It
// returns those that stay: inputs, edited files, and any that it cannot remove.
func (f *Folder) removeStale() (kept []string) {
	for _, name := range f.own {
		if slices.Contains(f.staged, name) {
			continue
		}
		if f.IsInput(name) || f.edited(name) {
			kept = append(kept, name)
			continue
		}
		if err := f.remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			kept = append(kept, name)
		}
	}
	return kept
}

// remove also takes away the file's subfolder, if that leaves it empty.
func (f *Folder) remove(name string) error {
	path := f.Path(name)
	err := os.Remove(path)
	if strings.Contains(name, "/") {
		_ = os.Remove(filepath.Dir(path)) // fails, rightly, while it holds anything
	}
	return err
}
