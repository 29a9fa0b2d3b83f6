package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"runtime"
	"runtime/debug"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/transferbeam/transferbeam/scenarios"
)

// Beam is one beam of a study.
type Beam struct {
	ID int64 // position in the whole study, from 1
	scenarios.Tag
	Result
}

// Options says how to run a grid. The zero value runs all of it on every processor.
type Options struct {
	Workers       int
	Shard, Shards int // run only part Shard of Shards, counted from 1
}

// Rows returns the rows [from, to) of a grid that the options select.
// Shard may be left at 0 only if there is no more than one part.
func (o Options) Rows(g *scenarios.Grid) (from, to int64, err error) {
	if g == nil {
		return 0, 0, errors.New("study: the grid is nil; make one with Settings.Grid")
	}
	shards := cmp.Or(o.Shards, 1)
	if o.Shard == 0 && shards == 1 {
		return g.Shard(1, 1)
	}
	return g.Shard(o.Shard, shards)
}

// batchSize is large enough to hide the cost of handing work over, and small enough to stay in cache.
const batchSize = 256

// Run sizes a grid on workers, a batch of consecutive beams at a time. The worker
// that sized a batch passes it to encode, which must not keep the slice, and write
// gets what encode returns, one at a time and in order. So the output is the same
// for any number of workers, and memory does not grow with the grid.
//
// It calls write on the caller's goroutine, and raises there any panic of encode. Each worker looks at
// the context before each beam, and all have ended when Run returns.
//
// If the grid has BestOver axes, encode gets only the beams that Best would give, in the order of the rows.
func Run[T any](
	ctx context.Context, g *scenarios.Grid, o Options, encode func([]Beam) (T, error), write func(T) error,
) error {
	if g == nil || o.Workers < 0 {
		return fmt.Errorf("study: Run needs a grid, and Workers of 0 or more, not %d", o.Workers)
	}
	from, to, err := o.Rows(g)
	if err != nil {
		return err
	}
	if g.GroupLen() == 1 {
		return sizeBatches(ctx, g.Batches(from, to, batchSize), o.Workers, encode, write)
	}
	return bestOfRows(ctx, g, from, to, o.Workers, func(beams []Beam) error {
		encoded, err := encode(beams)
		if err != nil {
			return err
		}
		return write(encoded)
	})
}

// sizeBatches is Run for any batches, with every beam kept.
func sizeBatches[T any](
	ctx context.Context, batches iter.Seq2[scenarios.Batch, error], workers int,
	encode func([]Beam) (T, error), write func(T) error,
) (err error) {
	workers = cmp.Or(workers, runtime.GOMAXPROCS(0))
	// Every job goes down both channels: to whichever worker is free, and to the writer in order.
	jobs := make(chan job[T], 2*workers)
	inOrder := make(chan job[T], 4*workers)
	ctx, stop := context.WithCancel(ctx)
	group, ctx := errgroup.WithContext(ctx)
	group.Go(func() error { return deal(ctx, batches, jobs, inOrder) })
	for range workers {
		group.Go(func() error { return work(ctx, jobs, encode) })
	}

	// However write ends, even by a panic, the workers end first.
	defer func() {
		interrupted := ctx.Err() != nil && errors.Is(err, ctx.Err())
		stop()
		cause := group.Wait()
		if crash, crashed := errors.AsType[*workerPanic](cause); crashed {
			panic(crash)
		}
		if interrupted && cause != nil {
			err = cause
		}
	}()
	if err := collect(ctx, inOrder, write); err != nil {
		return err
	}
	return group.Wait()
}

// workerPanic takes a panic on a worker to the goroutine that called Run, where it can be recovered.
type workerPanic struct {
	value any
	stack []byte // of the worker
}

func (p *workerPanic) Error() string { return fmt.Sprintf("%v\n\non a worker:\n%s", p.value, p.stack) }

type job[T any] struct {
	batch scenarios.Batch
	done  chan T
}

func deal[T any](ctx context.Context, batches iter.Seq2[scenarios.Batch, error], jobs, inOrder chan<- job[T]) error {
	defer close(jobs)
	defer close(inOrder)
	for batch, err := range batches {
		if err != nil {
			return err
		}
		j := job[T]{batch: batch, done: make(chan T, 1)}
		if err := cmp.Or(send(ctx, inOrder, j), send(ctx, jobs, j)); err != nil {
			return err
		}
	}
	return nil
}

func work[T any](ctx context.Context, jobs <-chan job[T], encode func([]Beam) (T, error)) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = &workerPanic{value: value, stack: debug.Stack()}
		}
	}()
	w := worker{search: searches.Get().(*search)} //nolint:errcheck // the pool holds nothing else
	defer searches.Put(w.search)
	for j := range jobs {
		beams, err := w.size(ctx, &j.batch)
		if err != nil {
			return err
		}
		encoded, err := encode(beams)
		if err != nil {
			return err
		}
		j.done <- encoded
	}
	return nil
}

func collect[T any](ctx context.Context, inOrder <-chan job[T], write func(T) error) error {
	for j := range inOrder {
		select {
		case encoded := <-j.done:
			if err := write(encoded); err != nil {
				return err
			}
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

func send[T any](ctx context.Context, to chan<- T, value T) error {
	select {
	case to <- value:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

type worker struct {
	search   *search
	scenario scenarios.Scenario
	beams    []Beam
}

// size needs no validation of its own: the grid has done it.
func (w *worker) size(ctx context.Context, batch *scenarios.Batch) ([]Beam, error) {
	if len(w.beams) < batch.Len {
		w.beams = make([]Beam, batch.Len)
	}
	beams := w.beams[:batch.Len]
	for i := range beams {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		tag, err := batch.Scenario(i, &w.scenario)
		if err != nil {
			return nil, err
		}
		beams[i] = Beam{}
		beams[i].ID = batch.Index(i) + 1
		beams[i].Tag = tag
		if err := w.search.size(&w.scenario, &beams[i].Result); err != nil {
			return nil, err
		}
	}
	return beams, nil
}

// Each calls use for every beam that Run keeps of a grid, in order, and stops at its first error.
// It calls use on the caller's goroutine, and never once the context is done.
func Each(ctx context.Context, g *scenarios.Grid, o Options, use func(*Beam) error) error {
	keep := func(beams []Beam) ([]Beam, error) { return slices.Clone(beams), nil }
	return Run(ctx, g, o, keep, func(beams []Beam) error {
		for i := range beams {
			if err := ctx.Err(); err != nil {
				return err
			}
			if err := use(&beams[i]); err != nil {
				return err
			}
		}
		return nil
	})
}
