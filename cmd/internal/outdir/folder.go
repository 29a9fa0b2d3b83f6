// Package outdir writes output so that files appear whole or not at all.
//
// Files are made in a hidden folder and renamed into place once all are complete.
// A manifest says which files are the program's own and unchanged, and no others are touched.
// A lock keeps a second run out, unless both are shards of one study.
package outdir

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/gofrs/flock"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Refusal is an error about a file that must not be replaced. Nothing has been changed.
type Refusal struct{ i18n.Message }

// BadInput tells it from a failure to write.
func (Refusal) BadInput() {}

// Folder is an output folder being written. Its methods are safe for concurrent use.
type Folder struct {
	dir      string
	staging  string // the hidden folder, inside dir
	manifest string // the name of its file
	shared   bool   // with other shards, so nothing in it is removed
	lock     *flock.Flock
	inputs   []fs.FileInfo

	mutex   sync.Mutex // guards what follows
	own     manifest   // files of earlier runs
	spared  []string   // those of them that stay only because they were edited
	staged  []string   // files of this run
	handles []*os.File // of those, while they are open
}

// Open prepares to write into dir without harming the inputs, and holds it until Abort.
// It returns a Refusal if another run is writing there, or has left shards that this one does not belong with.
func Open(ctx context.Context, dir string, run Run, inputs ...string) (*Folder, error) {
	f := &Folder{dir: dir, manifest: manifestOf(run), shared: run.Shards > 0}
	f.lock = newLock(f.Path(lockFile))
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil {
			f.inputs = append(f.inputs, info)
		}
	}

	if err := os.MkdirAll(dir, folderMode); err != nil {
		return nil, err
	}
	if err := f.enter(ctx, run); err != nil {
		f.unlock()
		return nil, err
	}
	return f, nil
}

// enter locks the folder before it reads anything there.
func (f *Folder) enter(ctx context.Context, run Run) (err error) {
	if f.shared {
		err = f.enterShared(ctx, run)
	} else {
		err = f.enterAlone(run)
	}
	if err != nil {
		return err
	}
	if err := f.readManifest(); err != nil {
		return err
	}
	f.staging, err = os.MkdirTemp(f.dir, stagingPrefix())
	return err
}

// Path is where a file will end up. Names use slashes.
func (f *Folder) Path(name string) string { return filepath.Join(f.dir, filepath.FromSlash(name)) }

// TempDir is a place for temporary files that goes with Abort or, after a kill, with the next run.
func (f *Folder) TempDir() string { return f.staging }

// IsInput reports whether a name is that of an input file.
func (f *Folder) IsInput(name string) bool {
	info, err := os.Stat(f.Path(name))
	if err != nil {
		return false
	}
	return slices.ContainsFunc(f.inputs, func(input fs.FileInfo) bool { return os.SameFile(input, info) })
}

// Owns reports whether a file is known to be the program's own.
func (f *Folder) Owns(name string) bool {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	_, listed := f.own[name]
	return listed
}

// Adopt says that a file is the program's own even if the manifest does not list it.
func (f *Folder) Adopt(name string) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if _, listed := f.own[name]; !listed {
		f.own[name] = unchecked
	}
}

// Expect says that a file is the program's own if it holds a text, whichever run writes it, and whenever.
func (f *Folder) Expect(name, text string) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.own[name], _ = checksumOf(strings.NewReader(text)) // reading a string cannot fail
}

// Create starts a file, which Commit or Abort closes. It returns a Refusal if the
// file would replace one that is not the program's to replace.
func (f *Folder) Create(name string) (io.Writer, error) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if err := f.Check(name); err != nil {
		return nil, err
	}

	file, err := os.Create(f.stagedPath(name))
	if err != nil {
		return nil, err
	}
	f.staged = append(f.staged, name)
	f.handles = append(f.handles, file)
	return namedFile{file: file, path: f.Path(name)}, nil
}

// Check returns the Refusal that Create would. It allows a name that is free, or that of the
// program's own file as it was written.
func (f *Folder) Check(name string) error {
	path := f.Path(name)
	if f.IsInput(name) {
		return Refusal{Message: i18n.New(
			"%s is an input and would be overwritten; choose another --out",
			"%s é uma entrada e seria sobrescrito; escolha outro --out",
			path)}
	}

	_, listed := f.own[name]
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return err
	case info.IsDir() || !listed:
		return Refusal{Message: i18n.New(
			"%s exists and this program did not write it; move it, or choose another --out",
			"%s existe e não foi escrito por este programa; mova-o, ou escolha outro --out",
			path)}
	case f.edited(name):
		return Refusal{Message: i18n.New(
			"%s was edited and would be overwritten; move it, or choose another --out",
			"%s foi editado e seria sobrescrito; mova-o, ou escolha outro --out",
			path)}
	default:
		return nil
	}
}

// stagedPath is where a file waits for Commit. The hidden folder has no subfolders.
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
	writeErr := write(buffer)
	flushErr := buffer.Flush()
	return cmp.Or(writeErr, flushErr)
}

// Text is a write function for a ready text.
func Text(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}
