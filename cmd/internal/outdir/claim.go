package outdir

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Run says who wants a folder.
type Run struct {
	Study  string // one word, the same for two runs only if they are of the same study
	Shard  int    // its number, from 1, if it is one
	Shards int    // into which the study is split; 0 for a whole run
}

// ShardName is the name of a shard's results, from its number and the count of shards. The format follows.
const ShardName = "results-%d-of-%d."

// The hidden files of shards.
const (
	claimFile = ".transferbeam-shards" // the Run whose shards are here
	gateFile  = ".transferbeam-gate"   // locked by a shard while it enters, so that they enter in turn
)

// enterAlone takes the folder for a whole run.
func (f *Folder) enterAlone(run Run) error {
	if err := f.mustLock(f.lock.TryLock); err != nil {
		return err
	}
	finished, err := f.findShards(run)
	if err != nil {
		return err
	}
	sweep(f.dir)
	if finished {
		return f.checkClaim(run)
	}
	return nil
}

// enterShared takes the folder for a shard. The first to come claims it for the others of its study.
func (f *Folder) enterShared(ctx context.Context, run Run) error {
	gate := newLock(f.Path(gateFile))
	if err := f.await(ctx, gate); err != nil {
		return err
	}
	defer gate.Unlock() //nolint:errcheck // it would go with the process

	alone, err := f.tryLock(f.lock.TryLock)
	if err != nil {
		return err
	}
	if f.lock.Locked() {
		sweep(f.dir)
		if err := f.lock.Unlock(); err != nil {
			return f.cannotLock(err)
		}
	}
	if err := f.mustLock(f.lock.TryRLock); err != nil {
		return err
	}

	finished, err := f.findShards(run)
	if err != nil {
		return err
	}
	if finished || !alone {
		return f.checkClaim(run)
	}
	claim := fmt.Sprintln(run.Study, run.Shards)
	return WriteFile(f.Path(claimFile), Text(claim))
}

// findShards reports whether any shard has left its results.
// For a shard it refuses those of another split, whose rows would come twice.
func (f *Folder) findShards(run Run) (found bool, err error) {
	entries, err := os.ReadDir(f.dir)
	for _, entry := range entries {
		var shard, shards int
		if numbers, _ := fmt.Sscanf(entry.Name(), ShardName, &shard, &shards); numbers < 2 {
			continue
		}
		found = true
		if run.Shards > 0 && shards != run.Shards {
			return true, otherSplit(f.Path(entry.Name()), shards, run.Shards)
		}
	}
	return found, err
}

// checkClaim refuses a run that does not belong with the shards in the folder.
func (f *Folder) checkClaim(run Run) error {
	text, err := os.ReadFile(f.Path(claimFile))
	if errors.Is(err, fs.ErrNotExist) { // release 1.0.0 made none
		return nil
	}
	if err != nil {
		return err
	}

	var claim Run
	_, _ = fmt.Sscan(string(text), &claim.Study, &claim.Shards) // a damaged claim matches no run
	switch {
	case claim.Study != run.Study:
		return Refusal{Message: i18n.New(
			"%s has shards of another study, or of this one before an edit; choose another --out",
			"%s tem partes de outro estudo, ou deste antes de uma edição; escolha outro --out",
			f.dir)}
	case run.Shards > 0 && claim.Shards != run.Shards:
		return otherSplit(f.dir, claim.Shards, run.Shards)
	default:
		return nil
	}
}

// otherSplit refuses a file or a folder of a study that was split into another number of shards.
func otherSplit(path string, found, wanted int) error {
	return Refusal{Message: i18n.New(
		"%s is from a split into %d, not %d; choose another --out",
		"%s é de uma divisão em %d, e não em %d; escolha outro --out",
		path, found, wanted)}
}
