package outdir

import (
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
)

// A staging folder is named after its machine and its process, so that a later
// run can tell one that a kill left behind from one that is in use.

func machinePrefix() string {
	host, _ := os.Hostname() // an unknown host is just another name
	hash := crc32.ChecksumIEEE([]byte(host))
	return fmt.Sprintf("%s%08x-", hiddenPrefix, hash)
}

func stagingPrefix() string { return machinePrefix() + strconv.Itoa(os.Getpid()) + "-" }

// sweep removes the staging folders of processes that have died. It does its best and no more.
func sweep(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		pid, isStaging := stagingOwner(entry.Name())
		if isStaging && !alive(pid) {
			_ = os.RemoveAll(filepath.Join(dir, entry.Name()))
		}
	}
}

// stagingOwner is the process that made a staging folder. It reports false for
// any other name, and for a folder of another machine.
func stagingOwner(name string) (pid int, ok bool) {
	rest, ofThisMachine := strings.CutPrefix(name, machinePrefix())
	if !ofThisMachine {
		return 0, false
	}
	digits, _, _ := strings.Cut(rest, "-")
	pid, err := strconv.Atoi(digits)
	return pid, err == nil
}

// alive reports true unless the process is known to have ended.
func alive(pid int) bool {
	process, err := os.FindProcess(pid) // on Windows this alone tells
	if err != nil {
		return false
	}
	defer process.Release() //nolint:errcheck // nothing depends on it

	const probe = syscall.Signal(0) // is never delivered
	err = process.Signal(probe)
	return !errors.Is(err, os.ErrProcessDone)
}
