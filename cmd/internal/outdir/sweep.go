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
	return fmt.Sprintf(".partial-%08x-", crc32.ChecksumIEEE([]byte(host)))
}

func stagingPrefix() string { return machinePrefix() + strconv.Itoa(os.Getpid()) + "-" }

// sweep removes the staging folders of processes that have died. It does its best and no more.
func sweep(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		rest, ours := strings.CutPrefix(entry.Name(), machinePrefix())
		digits, _, _ := strings.Cut(rest, "-")
		if pid, err := strconv.Atoi(digits); ours && err == nil && !alive(pid) {
			_ = os.RemoveAll(filepath.Join(dir, entry.Name()))
		}
	}
}

func alive(pid int) bool {
	process, err := os.FindProcess(pid) // on Windows this alone tells
	if err != nil {
		return false
	}
	defer process.Release() //nolint:errcheck // nothing depends on it
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
