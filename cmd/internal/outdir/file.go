package outdir

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// named reports errors under a file's final name, and not its hidden one.
type named struct {
	file *os.File
	path string
}

func (n named) Write(data []byte) (int, error) {
	count, err := n.file.Write(data)
	return count, rename(err, n.path)
}

func rename(err error, path string) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return &fs.PathError{Op: failure.Op, Path: path, Err: failure.Err}
	}
	if failure, ok := errors.AsType[*os.LinkError](err); ok {
		return &fs.PathError{Op: failure.Op, Path: path, Err: failure.Err}
	}
	return err
}

// replaceable finds, before any file is moved, one that Windows will not replace
// because a spreadsheet has it open.
func replaceable(path string) error {
	if runtime.GOOS != "windows" {
		return nil
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	} else if err != nil {
		return err
	}
	return file.Close()
}

// WriteFile makes or replaces one file that the user named.
func WriteFile(path string, write func(io.Writer) error) error {
	var data bytes.Buffer
	if err := cmp.Or(write(&data), os.MkdirAll(filepath.Dir(path), 0o777)); err != nil {
		return err
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() { // a device or a pipe must not be replaced
		return os.WriteFile(path, data.Bytes(), 0o666)
	}
	hidden := filepath.Join(filepath.Dir(path), ".partial-"+rand.Text())
	err := os.WriteFile(hidden, data.Bytes(), 0o666)
	if err == nil {
		err = os.Rename(hidden, path)
	}
	if err != nil {
		_ = os.Remove(hidden) // it may never have been made
	}
	return rename(err, path)
}
