package study_test

import (
	"context"
	"errors"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

func grid(t *testing.T, spans string) *scenarios.Grid {
	t.Helper()
	settings := scenarios.Builtin()
	if err := settings.Set("span", spans); err != nil {
		t.Fatal(err)
	}
	g, err := settings.Grid()
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestShardsCoverTheGridInOrder(t *testing.T) {
	g := grid(t, "4:8:0.1")
	next := int64(1)
	for shard := 1; shard <= 3; shard++ {
		options := study.Options{Workers: 5, Shard: shard, Shards: 3}
		err := study.Each(t.Context(), g, options, func(b *study.Beam) error {
			s, err := g.At(next - 1)
			if err == nil && (b.ID != next || b.Main != size(t, s).Main) {
				t.Errorf("beam %d came in place of %d, or differs from sizing it alone", b.ID, next)
			}
			next++
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	if next-1 != 41*60 {
		t.Errorf("%d beams", next-1)
	}
}

// The grid would take minutes, so each case ends only if the workers stop.
func TestRunStops(t *testing.T) {
	g := grid(t, "4:10:0.00001")
	full := errors.New("disk full")

	err := study.Each(t.Context(), g, study.Options{}, func(*study.Beam) error { return full })
	if !errors.Is(err, full) {
		t.Errorf("a failed write gave %v", err)
	}

	encode := func([]study.Beam) (int, error) { return 0, full }
	write := func(int) error { return nil }
	err = study.Run(t.Context(), g, study.Options{}, encode, write)
	if !errors.Is(err, full) {
		t.Errorf("a failed encoding gave %v", err)
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err = study.Each(ctx, g, study.Options{}, func(*study.Beam) error {
		cancel()
		return nil
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("cancelling gave %v", err)
	}
}

func TestShardsAreCountedFromOne(t *testing.T) {
	g := grid(t, "4;5")
	const refused = 0
	for options, want := range map[study.Options]int{
		{}:                    120,
		{Shards: 1}:           120,
		{Shard: 1}:            120,
		{Shard: 4, Shards: 4}: 30,
		{Shard: 0, Shards: 4}: refused,
		{Shard: 5, Shards: 4}: refused,
		{Shard: 2}:            refused,
		{Shards: -1}:          refused,
	} {
		beams := 0
		err := study.Each(t.Context(), g, options, func(*study.Beam) error {
			beams++
			return nil
		})
		if beams != want || (err != nil) != (want == refused) {
			t.Errorf("%+v ran %d beams, want %d: %v", options, beams, want, err)
		}
	}
}
