package study_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"strings"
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

func TestEachStopsAtTheBeamThatCancels(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	used := 0
	err := study.Each(ctx, grid(t, "4:8:0.1"), study.Options{}, func(*study.Beam) error {
		used++
		cancel()
		return nil
	})
	if used != 1 || !errors.Is(err, context.Canceled) {
		t.Errorf("%d beams were used, and it gave %v", used, err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	g := grid(t, "4:10:0.00001")
	for name, run := range map[string]func() error{
		"use": func() error {
			return study.Each(t.Context(), g, study.Options{}, func(*study.Beam) error { panic("use") })
		},
		"encode": func() error {
			encode := func([]study.Beam) (int, error) { panic("encode") }
			return study.Run(t.Context(), g, study.Options{}, encode, func(int) error { return nil })
		},
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.HasPrefix(got, name) {
					t.Errorf("recovered %v from a panic in %s", got, name)
				}
			}()
			t.Errorf("a panic in %s gave %v", name, run())
		}()
	}
}

// That is how t.Fatal ends a goroutine. The grid would take minutes, so this ends only if the workers stop.
func TestEachLetsItsCallbackEndTheGoroutine(t *testing.T) {
	g := grid(t, "4:10:0.00001")
	returned := make(chan error)
	go func() {
		defer close(returned)
		returned <- study.Each(t.Context(), g, study.Options{}, func(*study.Beam) error {
			runtime.Goexit()
			return nil
		})
	}()
	if err, did := <-returned; did {
		t.Errorf("Each returned %v", err)
	}
}

func TestAResultKeepsTheLoadsThatItWasSizedFor(t *testing.T) {
	const settings = "span=6 floors=2 more_loads=100kN@2m+1floors@4m"
	s := parse(t, settings)
	r := size(t, s)
	s.MoreLoads[0].Value = 9000
	s.MoreFloors[0].Floors = 90
	if want := size(t, parse(t, settings)); !reflect.DeepEqual(r, want) {
		t.Errorf("it now describes %v and %v", r.Scenario.MoreLoads, r.Scenario.MoreFloors)
	}
}
