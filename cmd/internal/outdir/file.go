package outdir

import (
	"bytes"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// The permissions of what is made, before the user's umask.
const (
	fileMode   = 0o666
	folderMode = 0o777
)

// hiddenPrefix starts the name of a file or a folder that is not yet complete.
const hiddenPrefix = ".partial-"

// namedFile reports errors under a file's final name, and not its hidden one.
type namedFile struct {
	file *os.File
	path string
}

func (n namedFile) Write(data []byte) (int, error) {
	count, err := n.file.Write(data)
	return count, withPath(err, n.path)
}

// withPath makes an error about a file name the given path.
func withPath(err error, path string) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return &fs.PathError{Op: failure.Op, Path: path, Err: failure.Err}
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return &fs.PathError{Op: failure.Op, Path: path, Err: failure.Err}
	}
	return err
}

// WriteFile makes or replaces one file that the user named.
func WriteFile(path string, write func(io.Writer) error) error {
	dir := filepath.Dir(path)
	var data bytes.Buffer
	if err := write(&data); err != nil {
		return err
	}
	if err := os.MkdirAll(dir, folderMode); err != nil {
		return err
	}

	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() { // a device or a pipe must not be replaced
		return os.WriteFile(path, data.Bytes(), fileMode)
	}

	hidden := filepath.Join(dir, hiddenPrefix+rand.Text())
	err = os.WriteFile(hidden, data.Bytes(), fileMode)
	if err == nil {
		err = os.Rename(hidden, path)
	}
	if err != nil {
		_ = os.Remove(hidden) // it may never have been made
	}
	return withPath(err, path)
}
