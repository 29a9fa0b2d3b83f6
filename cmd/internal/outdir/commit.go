package outdir

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// The files that say which study the others belong to.
const (
	StudyFile = "study.toml"
	ListStem  = "study-beams" // of the copy of its list, which keeps its own ending
)

// Abort discards what was not committed, and lets other runs in. It must be called, even after Commit.
func (f *Folder) Abort() {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	_ = f.closeAll() // the files are about to go
	_ = os.RemoveAll(f.staging)
	f.unlock()
}

// Commit puts this run's files in place of those of earlier runs or, after an error, changes nothing.
func (f *Folder) Commit() error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	steps, err := f.plan()
	if err != nil {
		return err
	}
	return perform(steps)
}

// Notes name the edited files of earlier runs that Commit left beside the new ones.
func (f *Folder) Notes(l i18n.Lang) (notes []string) {
	for _, name := range f.spared {
		notes = append(notes, l.T(
			"%s was edited, so it is kept; it belongs to an earlier run",
			"%s foi editado, e por isso foi mantido; ele é de uma execução anterior",
			f.Path(name)))
	}
	return notes
}

// step is a change to the folder that a kill cannot cut in two.
type step struct{ do, undo func() error }

// perform takes every step, or takes back those before the one that fails.
func perform(steps []step) error {
	for i, s := range steps {
		err := s.do()
		if err == nil {
			continue
		}
		for _, done := range slices.Backward(steps[:i]) {
			if undoErr := done.undo(); undoErr != nil { // going on could mix the two runs
				return errors.Join(err, undoErr)
			}
		}
		return err
	}
	return nil
}

// plan lists the steps of Commit: the earlier files leave, the manifest changes, and the new files enter.
// So a kill after any step leaves files of one run only, each of them in the manifest and beside its study.
func (f *Folder) plan() ([]step, error) {
	if err := f.closeAll(); err != nil {
		return nil, err
	}
	next, err := f.checkStaged()
	if err != nil {
		return nil, err
	}

	var steps []step
	for _, name := range slices.Backward(slices.SortedFunc(maps.Keys(f.own), byEntry)) {
		_, err := os.Lstat(f.Path(name))
		switch replaced := slices.Contains(f.staged, name); {
		case errors.Is(err, fs.ErrNotExist), replaced && f.isCommon(name):
		case replaced:
			steps = append(steps, f.withdraw(name))
		case f.shared || f.IsInput(name):
			next[name] = f.own[name]
		case f.edited(name):
			next[name] = f.own[name]
			f.spared = append(f.spared, name)
		default:
			steps = append(steps, f.withdraw(name))
		}
	}

	steps = append(steps, step{
		do:   func() error { return f.writeManifest(next) },
		undo: func() error { return f.writeManifest(f.own) },
	})
	for _, name := range slices.SortedFunc(slices.Values(f.staged), byEntry) {
		steps = append(steps, f.place(name))
	}
	return steps, nil
}

// closeAll closes every file, and returns the first error.
func (f *Folder) closeAll() (err error) {
	for _, file := range f.handles {
		err = cmp.Or(err, file.Close())
	}
	f.handles = nil
	return err
}

// checkStaged gives the manifest of the new files. It looks again at what they replace,
// which someone may have edited during a long run.
func (f *Folder) checkStaged() (manifest, error) {
	m := manifest{}
	for _, name := range f.staged {
		err := f.Check(name)
		if err == nil {
			m[name], err = checksum(f.stagedPath(name))
		}
		if err != nil {
			return nil, err
		}
	}
	return m, nil
}

// byEntry orders files so that each enters after what it depends on: the list, the study, and then the rest.
func byEntry(a, b string) int {
	turn := func(name string) int {
		switch {
		case strings.HasPrefix(name, ListStem):
			return 0
		case name == StudyFile:
			return 1
		default:
			return 2
		}
	}
	return cmp.Or(cmp.Compare(turn(a), turn(b)), cmp.Compare(a, b))
}

// isCommon reports whether other shards write the same file, and rely on its staying there.
func (f *Folder) isCommon(name string) bool { return f.shared && name == StudyFile }

// withdraw moves an earlier file to the hidden folder, with which it will be removed.
func (f *Folder) withdraw(name string) step {
	hidden := f.stagedPath("earlier/" + name)
	return step{
		do:   func() error { return f.moveOut(name, hidden) },
		undo: func() error { return f.moveIn(name, hidden) },
	}
}

func (f *Folder) place(name string) step {
	hidden := f.stagedPath(name)
	s := step{
		do:   func() error { return f.moveIn(name, hidden) },
		undo: func() error { return f.moveOut(name, hidden) },
	}
	if f.isCommon(name) {
		s.undo = func() error { return nil }
	}
	return s
}

func (f *Folder) moveIn(name, from string) error {
	to := f.Path(name)
	if err := os.MkdirAll(filepath.Dir(to), folderMode); err != nil {
		return err
	}
	return withPath(os.Rename(from, to), to)
}

// moveOut also takes away the file's subfolder, if that leaves it empty and no new file goes there.
func (f *Folder) moveOut(name, to string) error {
	if err := os.Rename(f.Path(name), to); err != nil {
		return withPath(err, f.Path(name))
	}
	subfolder := path.Dir(name)
	needed := slices.ContainsFunc(f.staged, func(staged string) bool { return path.Dir(staged) == subfolder })
	if subfolder != "." && !needed {
		_ = syscall.Rmdir(f.Path(subfolder)) // fails, rightly, while it holds anything
	}
	return nil
}
