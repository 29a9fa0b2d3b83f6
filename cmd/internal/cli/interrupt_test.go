package cli

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func TestAnInterruptedCommandSaysAndWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, line := range []string{
		"size --span 6 --floors 3",
		"check --span 6 --floors 3 --height 80",
		"solve load --span 6 --height 80",
	} {
		dir := t.TempDir()
		var stdout, stderr strings.Builder
		a := &app{out: &screen{w: &stdout}, stderr: &stderr}
		args := append(strings.Fields(line), "--report", filepath.Join(dir, "new", "sheet.html"))
		status := a.exit(a.dispatch(ctx, args))
		left, err := os.ReadDir(dir)
		check(t, err)
		if status != exitInterrupted || stdout.Len() > 0 || len(left) > 0 {
			t.Errorf("%s: exit status %d, leaving %v: %s%s", line, status, left, &stdout, &stderr)
		}
	}
}

func TestAnInterruptDoesNotWaitForTheWork(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := unlessInterrupted(ctx, func() (int, error) {
		cancel()
		<-t.Context().Done() // only once the test is over
		return 0, nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestProgressAppearsOnlyForLongWork(t *testing.T) {
	var drawn strings.Builder
	bar := progress{to: &drawn, start: time.Now().Add(time.Hour)}
	bar.set(1, 10)
	if drawn.Len() > 0 {
		t.Errorf("short work drew %q", &drawn)
	}
	bar.start = time.Now().Add(-time.Hour)
	bar.set(5, 10)
	bar.set(1, 4) // a second pass
	if !strings.Contains(drawn.String(), "50%") || !strings.Contains(drawn.String(), "25%") {
		t.Errorf("long work drew %q", &drawn)
	}
}
