package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/scenarios"
)

// rawFlag keeps the texts that it was given, to be judged once all the flags are read.
type rawFlag struct {
	given []string
	param *scenarios.Param // nil for a flag that is no parameter
	help  func() string    // of such a flag
}

func (f *rawFlag) Set(text string) error {
	f.given = append(f.given, text)
	return nil
}

func (f *rawFlag) String() string { return strings.Join(f.given, ",") }

func (*rawFlag) Type() string { return "value" }

// one is the text of a flag that was given. It refuses a repeated flag.
func (f *rawFlag) one(name string) (string, error) {
	if len(f.given) > 1 {
		refusal := i18n.New("given more than once (%s); give one value",
			"informado mais de uma vez (%s); informe um só valor", strings.Join(f.given, "; "))
		return "", i18n.At(name, refusal)
	}
	return f.given[0], nil
}

func flagName(param string) string { return strings.ReplaceAll(param, "_", "-") }

// paramFor is nil for a flag that is no parameter.
func paramFor(flag string) *scenarios.Param {
	p, _ := scenarios.Lookup(flag)
	return p
}

// paramFlags are the flags of a command that are parameters.
type paramFlags []*rawFlag

// addParams adds the named parameters, or all of them. Their help is worded only when it is shown.
func addParams(c *cobra.Command, names ...string) paramFlags {
	var flags paramFlags
	for _, p := range scenarios.Params() {
		if names != nil && !slices.Contains(names, p.Name()) {
			continue
		}
		raw := &rawFlag{param: p}
		flags = append(flags, raw)
		added := c.Flags().VarPF(raw, flagName(p.Name()), "", "")
		if p.Switch() {
			added.NoOptDefVal = "true"
		}
	}
	return flags
}

// oneBeam reads flags that take one value each.
func (flags paramFlags) oneBeam() (*scenarios.Settings, error) {
	return flags.read(func(s *scenarios.Settings, name string, f *rawFlag) error {
		text, err := f.one(name)
		if err != nil {
			return err
		}
		return s.SetOne(name, text)
	})
}

// manyBeams reads flags that may be repeated, and may hold lists and ranges.
func (flags paramFlags) manyBeams() (*scenarios.Settings, error) {
	return flags.read(func(s *scenarios.Settings, name string, f *rawFlag) error {
		return s.Set(name, f.given...)
	})
}

// read sets each flag that was given, and reports every bad one at once.
func (flags paramFlags) read(set func(*scenarios.Settings, string, *rawFlag) error) (*scenarios.Settings, error) {
	var settings scenarios.Settings
	var errs []error
	for _, f := range flags {
		if f.given != nil {
			name := "--" + flagName(f.param.Name())
			errs = append(errs, set(&settings, name, f))
		}
	}
	return &settings, errors.Join(errs...)
}

// portuguese are other names of the flags that are not parameters.
var portuguese = map[string]string{
	"--help":      "--ajuda",
	"--best-over": "--melhor-entre",
	"--read-as":   "--ler-como",
	"--details":   "--detalhes",
	"--report":    "--relatório",
	"--sheet":     "--aba",
	"--out":       "--saída",
}

// tidy lets a parameter's flag go by any of its names, and a switch take its
// value after a space, as in --braced false.
func tidy(args []string) []string {
	tidied := []string{} // given nil, cobra would read os.Args
	for i := 0; i < len(args); i++ {
		name, value, joined := strings.Cut(args[i], "=")
		if name == "--" {
			return append(tidied, args[i:]...)
		}
		name, p := ownName(name)
		switch {
		case joined:
			name += "=" + value
		case p != nil && p.Switch() && i+1 < len(args) && isSwitchValue(p, args[i+1]):
			i++
			name += "=" + args[i]
		}
		tidied = append(tidied, name)
	}
	return tidied
}

// ownName gives the name under which a flag is registered, and its parameter if it is one.
// Any other argument comes back as it is.
func ownName(arg string) (string, *scenarios.Param) {
	for english, local := range portuguese {
		if spelling.Fold(arg) == spelling.Fold(local) {
			return english, nil
		}
	}
	name, isFlag := strings.CutPrefix(arg, "--")
	if !isFlag {
		return arg, nil
	}
	p := paramFor(name)
	if p == nil {
		return arg, nil
	}
	return "--" + flagName(p.Name()), p
}

// isSwitchValue takes anything that is not a flag, a file or what solve looks for,
// so that a mistyped value gets the parameter's own error.
func isSwitchValue(p *scenarios.Param, arg string) bool {
	var trial scenarios.Settings
	if err := trial.Set(p.Name(), arg); err == nil {
		return true
	}
	flagOrFile := strings.ContainsAny(arg, `-./\`)
	return !flagOrFile && paramFor(arg) == nil
}
