package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"
)

// verdict is what the tests made of a mutant.
type verdict string

const (
	caught        verdict = "caught"
	timedOut      verdict = "timed out" // caught too, unless the machine was merely slow
	notCompilable verdict = "not compilable"
	survived      verdict = "survived"
)

// suite is the tests that must catch the mutants.
type suite struct {
	packages []string // tested in this order, until one fails
	flags    []string // for go test
	timeout  time.Duration
	scratch  string // a folder for the changed file
}

// try tests a mutant through an overlay, so that the file itself is never written.
func (s *suite) try(ctx context.Context, m mutant) (verdict, error) {
	original, err := filepath.Abs(m.at.Filename)
	if err != nil {
		return "", err
	}
	changedFile := filepath.Join(s.scratch, "mutant.go")
	overlayFile := filepath.Join(s.scratch, "overlay.json")
	overlay, err := json.Marshal(struct{ Replace map[string]string }{Replace: map[string]string{original: changedFile}})
	if err != nil {
		return "", err
	}
	err = errors.Join(os.WriteFile(changedFile, m.apply(), 0o600), os.WriteFile(overlayFile, overlay, 0o600))
	if err != nil {
		return "", err
	}
	v, _, err := s.test(ctx, "-overlay="+overlayFile)
	return v, err
}

// test runs the suite with more flags. It also returns what the package that failed printed.
func (s *suite) test(ctx context.Context, more ...string) (verdict, []byte, error) {
	common := []string{"test", "-vet=off", "-failfast", "-count=1", "-timeout=" + s.timeout.String()}
	for _, pkg := range s.packages {
		args := slices.Concat(common, more, []string{pkg}, s.flags)
		output, err := exec.CommandContext(ctx, "go", args...).CombinedOutput()
		switch {
		case ctx.Err() != nil:
			return "", nil, ctx.Err()
		case err == nil:
		case bytes.Contains(output, []byte("[build failed]")):
			return notCompilable, output, nil
		case bytes.Contains(output, []byte("panic: test timed out")):
			return timedOut, output, nil
		case bytes.Contains(output, []byte("FAIL\t")) && !bytes.Contains(output, []byte("[setup failed]")):
			return caught, output, nil
		default: // no test had a say, so this must not count as a catch
			return "", nil, fmt.Errorf("go test %s: %w\n%s", pkg, err, output)
		}
	}
	return survived, nil, nil
}
