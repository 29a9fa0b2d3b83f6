package outdir

import (
	"errors"
	"os"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
)

// together opens a new folder for each run at the same instant, and returns the runs that got in.
func together(t *testing.T, runs ...Run) (admitted []Run) {
	t.Helper()
	dir := t.TempDir()
	folders := make([]*Folder, len(runs))
	var group sync.WaitGroup
	for i, run := range runs {
		group.Go(func() {
			var err error
			folders[i], err = Open(t.Context(), dir, run)
			if _, refused := errors.AsType[Refusal](err); err != nil && !refused {
				t.Error(err)
			}
		})
	}
	group.Wait()
	for i, folder := range folders {
		if folder != nil {
			admitted = append(admitted, runs[i])
			folder.Abort()
		}
	}
	return admitted
}

func TestOnlyShardsOfOneStudyGetInTogether(t *testing.T) {
	whole := Run{Study: "a"}
	shard := Run{Study: "a", Shards: 4}
	for range 20 {
		if got := together(t, shard, shard, shard, shard); len(got) != 4 {
			t.Fatalf("of four shards, %v got in", got)
		}
		for _, rivals := range [][]Run{
			{whole, whole, whole},
			{whole, shard},
			{shard, {Study: "b", Shards: 4}},
			{shard, {Study: "a", Shards: 3}},
		} {
			if got := together(t, rivals...); len(got) != 1 {
				t.Fatalf("of %v, %v got in", rivals, got)
			}
		}
	}
}

// Each run removes the lock's file as it leaves, while others are opening it.
func TestRunsThatComeAndGoNeverMeet(t *testing.T) {
	dir := t.TempDir()
	var inside, entries atomic.Int32
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for range 500 {
				folder, err := Open(t.Context(), dir, Run{Study: "a"})
				if err != nil {
					continue
				}
				entries.Add(1)
				if inside.Add(1) > 1 {
					t.Error("two runs have the folder")
				}
				if err := folder.Write("results.csv", Text("id\n")); err != nil {
					t.Error(err)
				}
				inside.Add(-1)
				folder.Abort()
			}
		})
	}
	group.Wait()
	left, err := os.ReadDir(dir)
	if err != nil || len(left) > 0 || entries.Load() == 0 {
		t.Errorf("%d runs left %v: %v", entries.Load(), left, err)
	}
}

func TestWorkGoesOnOnlyWhereThereAreNoLocks(t *testing.T) {
	const dvs, invalidFunction = syscall.Errno(524), syscall.Errno(1)
	onWindows := runtime.GOOS == "windows"
	folder := &Folder{dir: "out"}
	for answer, goesOn := range map[syscall.Errno]bool{
		syscall.ENOLCK:  true,
		syscall.ENOSYS:  true,
		dvs:             !onWindows,
		invalidFunction: onWindows, // elsewhere it is EPERM
		syscall.EIO:     false,
	} {
		err := folder.mustLock(func() (bool, error) { return false, answer })
		worded := err != nil && strings.Contains(err.Error(), "out cannot be locked against other runs (")
		if goesOn && err != nil || !goesOn && !worded {
			t.Errorf("errno %d gave %v", answer, err)
		}
	}
}

func TestAFailureToLockHasARemedy(t *testing.T) {
	for name, run := range map[string]Run{lockFile: {Study: "a"}, gateFile: {Study: "a", Shard: 1, Shards: 2}} {
		dir := t.TempDir()
		check(t, os.Mkdir(dir+"/"+name, folderMode))
		if _, err := Open(t.Context(), dir, run); err == nil || !strings.Contains(err.Error(), "choose another --out") {
			t.Errorf("with a folder for %s: %v", name, err)
		}
	}
}
