// Command mutate finds the constants and comparisons that no test holds.
//
// One at a time, it makes each number in the given files a tenth larger, reverses
// each comparison, and swaps each min and max. It lists the changes that the tests
// do not notice, and counts the rest. It never writes to the files.
//
//	go run ./tools/mutate -test ./beam,./serviceability beam/*.go > survivors.txt
//	go run ./tools/mutate -test ./beam -only survivors.txt beam/*.go
//
// The second form tries again only what an earlier run listed. It knows a mutant by
// its line and column, so edit only tests in between.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"time"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "mutate:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string, out io.Writer) error {
	flags := flag.NewFlagSet("mutate", flag.ContinueOnError)
	packages := flags.String("test", "", "the `packages` to test, with commas between them and the fastest first")
	testFlags := flags.String("flags", "", "more `flags` for go test, such as \"-short -skip=Saved\"")
	timeout := flags.Duration("timeout", time.Minute, "for the tests of one package")
	only := flags.String("only", "", "try only the mutants in this `file`, the output of an earlier run")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if *packages == "" || flags.NArg() == 0 {
		return errors.New("name the tests and the files: mutate -test ./beam beam/*.go")
	}

	all, err := collect(flags.Args())
	if err == nil && *only != "" {
		all, err = listedIn(*only, all)
	}
	if err != nil {
		return err
	}
	scratch, err := os.MkdirTemp("", "mutate")
	if err != nil {
		return err
	}
	s := suite{
		packages: strings.Split(*packages, ","),
		flags:    strings.Fields(*testFlags),
		timeout:  *timeout,
		scratch:  scratch,
	}
	return errors.Join(tryAll(ctx, &s, all, out), os.RemoveAll(scratch))
}

// collect lists the mutants of some files. It passes over tests, so that *.go can name a package.
func collect(paths []string) ([]mutant, error) {
	var all []mutant
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		source, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		found, err := mutants(path, source)
		if err != nil {
			return nil, err
		}
		all = append(all, found...)
	}
	return all, nil
}

// listedIn keeps the mutants that an earlier report lists. One that no longer
// exists is an error, since leaving it out would look like a catch.
func listedIn(report string, all []mutant) ([]mutant, error) {
	text, err := os.ReadFile(report)
	if err != nil {
		return nil, err
	}
	var kept []mutant
	for line := range strings.Lines(string(text)) {
		name, _, listed := strings.Cut(line, "\t")
		if !listed {
			continue
		}
		i := slices.IndexFunc(all, func(m mutant) bool { return m.String() == name })
		if i < 0 {
			return nil, fmt.Errorf("%s lists %q, which is not in these files: name its file, or drop -only", report, name)
		}
		kept = append(kept, all[i])
	}
	return kept, nil
}

// tryAll prints each mutant that no test failed on as soon as it is known, and then the counts.
func tryAll(ctx context.Context, s *suite, all []mutant, out io.Writer) error {
	unchanged, output, err := s.test(ctx)
	if err != nil {
		return err
	}
	if unchanged != survived {
		return fmt.Errorf("the tests must pass before anything is changed:\n%s", output)
	}
	counts := map[verdict]int{}
	for _, m := range all {
		v, err := s.try(ctx, m)
		if err != nil {
			return fmt.Errorf("%v: %w", m, err)
		}
		counts[v]++
		if v == caught || v == notCompilable {
			continue
		}
		if _, err := fmt.Fprintf(out, "%v\t%s\t%s\n", m, v, m.line()); err != nil {
			return err
		}
	}
	_, err = fmt.Fprintf(out, "%d mutants: %d not compilable, %d caught, %d timed out, %d survived\n",
		len(all), counts[notCompilable], counts[caught], counts[timedOut], counts[survived])
	return err
}
