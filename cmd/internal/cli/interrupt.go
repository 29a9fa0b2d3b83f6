package cli

import (
	"context"
	"fmt"
	"runtime/debug"
)

// unlessInterrupted waits for work that cannot be cancelled from inside, or for Ctrl-C.
// The work is then left running until the program ends, so it must write nothing.
func unlessInterrupted[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
		bug   string
	}
	done := make(chan outcome, 1)
	go func() {
		var o outcome
		defer func() {
			if bug := recover(); bug != nil {
				o.bug = fmt.Sprint(bug, "\n", string(debug.Stack()))
			}
			done <- o
		}()
		o.value, o.err = work()
	}()

	select {
	case o := <-done:
		if o.bug != "" {
			panic(o.bug) // on the goroutine from which Main reports it
		}
		return o.value, o.err
	case <-ctx.Done():
		var none T
		return none, ctx.Err()
	}
}
