package study

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// endsAfter is a context that is done once it has been asked so many times.
type endsAfter struct {
	context.Context //nolint:containedctx // it is the context
	asks            int
}

func (c *endsAfter) Err() error {
	if c.asks == 0 {
		return context.Canceled
	}
	c.asks--
	return nil
}

func TestAWorkerStopsInTheMiddleOfABatch(t *testing.T) {
	g, err := scenarios.Builtin().Grid()
	if err != nil {
		t.Fatal(err)
	}
	for batch, err := range g.Batches(0, g.Len(), batchSize) {
		if err != nil {
			t.Fatal(err)
		}
		w := worker{search: newSearch()}
		_, err := w.size(&endsAfter{Context: t.Context(), asks: 3}, &batch)
		sized := slices.IndexFunc(w.beams, func(b Beam) bool { return b.Status == "" })
		if sized != 3 || !errors.Is(err, context.Canceled) {
			t.Errorf("it sized %d beams, and gave %v", sized, err)
		}
	}
}
