package outdir

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"runtime"
	"syscall"
	"time"

	"github.com/gofrs/flock"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// lockFile is locked by a whole run alone, or by shards together. The system drops a
// lock with its process, so the file that a killed run leaves behind stops nobody.
const lockFile = ".transferbeam-lock"

// newLock opens its file for writing, which NFS needs for an exclusive lock.
func newLock(path string) *flock.Flock {
	return flock.New(path, flock.SetFlag(os.O_CREATE|os.O_RDWR), flock.SetPermissions(fileMode))
}

// noLocks reports whether an error says that the file system cannot lock. Work then goes on without.
func noLocks(err error) bool {
	return errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.ENOLCK) || errors.Is(err, unsupported())
}

// unsupported is this system's further way to say so, which package errors does not know.
func unsupported() syscall.Errno {
	const (
		invalidFunction = 1   // ERROR_INVALID_FUNCTION, from some network drives
		notSupported    = 524 // ENOTSUPP, which Linux lets out of file systems such as Cray's DVS
	)
	if runtime.GOOS == "windows" {
		return invalidFunction
	}
	return notSupported
}

// cannotLock words any other failure, for which the system may have only a number.
func (f *Folder) cannotLock(err error) error {
	if err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err // the name of the hidden file would tell nothing
	}
	return i18n.New(
		"%s cannot be locked against other runs (%v); choose another --out, such as a folder of yours on a local disk",
		"não foi possível reservar %s para esta execução (%v); escolha outro --out, como uma pasta sua em disco local",
		f.dir, err)
}

// await locks a file that others hold only for a moment.
func (f *Folder) await(ctx context.Context, lock *flock.Flock) error {
	const pause = 5 * time.Millisecond
	_, err := lock.TryLockContext(ctx, pause)
	if noLocks(err) {
		return nil
	}
	return f.cannotLock(err)
}

// tryLock takes the folder's lock by one of its methods. It reports false if another run is in the way.
func (f *Folder) tryLock(try func() (bool, error)) (bool, error) {
	for {
		held, err := try()
		if noLocks(err) {
			return true, nil
		}
		if !held {
			return false, f.cannotLock(err)
		}

		// A run that ended just now removed the file, and a lock on that one would keep nobody out.
		locked, err := f.lock.Stat()
		if err != nil {
			return false, f.cannotLock(err)
		}
		named, err := os.Stat(f.lock.Path())
		if err == nil && os.SameFile(locked, named) {
			return true, nil
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return false, f.cannotLock(err)
		}
		if err := f.lock.Unlock(); err != nil {
			return false, f.cannotLock(err)
		}
	}
}

// mustLock is tryLock, with a Refusal if another run is in the way.
func (f *Folder) mustLock(try func() (bool, error)) error {
	held, err := f.tryLock(try)
	if held || err != nil {
		return err
	}
	return Refusal{Message: i18n.New(
		"another run is writing to %s; wait for it to end, or choose another --out",
		"outra execução está gravando em %s; espere que termine, ou escolha outro --out",
		f.dir)}
}

// unlock lets other runs in. Whoever has the folder alone also removes the file, as best it can.
func (f *Folder) unlock() {
	alone := f.lock.Locked()
	windows := runtime.GOOS == "windows" // which removes no file that anyone has open
	if alone && !windows {
		_ = os.Remove(f.lock.Path())
	}
	_ = f.lock.Unlock()
	if alone && windows {
		_ = os.Remove(f.lock.Path())
	}
}
