package cli

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
	"github.com/transferbeam/transferbeam/scenarios"
)

// texts is a flag that keeps what it was given, to be judged once all are read.
type texts struct {
	given []string
	param *scenarios.Param // nil for a flag that is no parameter
	help  func() string    // of such a flag
}

func (t *texts) Set(text string) error { t.given = append(t.given, text); return nil }
func (t *texts) String() string        { return strings.Join(t.given, ",") }
func (*texts) Type() string            { return "value" }

// one refuses a repeated flag.
func (t *texts) one(flag string) (string, error) {
	if len(t.given) > 1 {
		return "", i18n.At(flag, i18n.New("given more than once (%s); give one value", "informado mais de uma vez (%s); informe um só valor", strings.Join(t.given, "; ")))
	}
	return t.given[0], nil
}

func flagName(param string) string { return strings.ReplaceAll(param, "_", "-") }

// paramFlags are the flags of a command that are parameters.
type paramFlags []*texts

// addParams adds the named parameters, or all of them. Their help is worded only when it is shown.
func addParams(c *cobra.Command, names ...string) (flags paramFlags) {
	for _, p := range scenarios.Params() {
		if names != nil && !slices.Contains(names, p.Name()) {
			continue
		}
		flags = append(flags, &texts{param: p})
		if flag := c.Flags().VarPF(flags[len(flags)-1], flagName(p.Name()), "", ""); p.Switch() {
			flag.NoOptDefVal = "true"
		}
	}
	return flags
}

// oneBeam reads flags that take one value each.
func (flags paramFlags) oneBeam() (*scenarios.Settings, error) { return flags.settings(false) }

// settings reports every bad flag at once. Unless lists is set, each takes one value.
func (flags paramFlags) settings(lists bool) (*scenarios.Settings, error) {
	var s scenarios.Settings
	var errs []error
	for _, f := range flags {
		if f.given == nil {
			continue
		}
		name := "--" + flagName(f.param.Name())
		if lists {
			errs = append(errs, s.Set(name, f.given...))
		} else if text, err := f.one(name); err != nil {
			errs = append(errs, err)
		} else {
			errs = append(errs, s.SetOne(name, text))
		}
	}
	return &s, errors.Join(errs...)
}

// portuguese are other names of the flags that are not parameters.
var portuguese = map[string]string{"--ajuda": "--help", "--relatorio": "--report", "--relatório": "--report", "--saida": "--out", "--saída": "--out"}

// tidy lets a parameter's flag go by any of its names, and a switch take its
// value after a space, as in --braced false.
func tidy(args []string) []string {
	tidied := []string{}
	for i := 0; i < len(args); i++ {
		name, value, joined := strings.Cut(args[i], "=")
		if !strings.HasPrefix(name, "--") {
			tidied = append(tidied, args[i])
			continue
		}
		if name == "--" {
			return append(tidied, args[i:]...)
		}
		if english, ok := portuguese[name]; ok {
			name = english
		} else if p := paramFor(name[2:]); p != nil {
			name = "--" + flagName(p.Name())
			if !joined && p.Switch() && i+1 < len(args) && isSwitchValue(p, args[i+1]) {
				i, value, joined = i+1, args[i+1], true
			}
		}
		if joined {
			name += "=" + value
		}
		tidied = append(tidied, name)
	}
	return tidied
}

// paramFor is nil for a flag that is no parameter.
func paramFor(flag string) *scenarios.Param {
	p, _ := scenarios.Lookup(flag)
	return p
}

// isSwitchValue takes anything that is not a flag, a file or what solve looks for,
// so that a mistyped value gets the parameter's own error.
func isSwitchValue(p *scenarios.Param, arg string) bool {
	return new(scenarios.Settings).Set(p.Name(), arg) == nil || !strings.ContainsAny(arg, `-./\`) && paramFor(arg) == nil
}

func (a *app) flagError(c *cobra.Command, err error) error {
	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return i18n.New("--%s needs a value; see `%s --help`", "--%s precisa de um valor; veja `%s --help`", missing.GetFlag().Name, c.CommandPath())
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return i18n.At("--"+bad.GetFlag().Name, i18n.NotAllowed(bad.GetValue(), "true | false"))
	}
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return i18n.New("cannot read the flags (%v); see `%s --help`", "não foi possível ler as opções (%v); veja `%s --help`", err, c.CommandPath())
	}
	if c.HasSubCommands() && c.Flags().NArg() > 0 {
		return unknownCommand(c, c.Flags().Arg(0))
	}
	var names []string
	c.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	given := "--" + unknown.GetSpecifiedName()
	if short := unknown.GetSpecifiedShortnames(); short != "" {
		given = "-" + short
	}
	if i := spelling.Nearest(given, names); i >= 0 {
		return i18n.New("unknown flag %s; did you mean --%s?", "opção desconhecida %s; você quis dizer --%s?", given, names[i])
	}
	return i18n.New("unknown flag %s; `%s --help` lists the flags allowed", "opção desconhecida %s; `%s --help` lista as permitidas", given, c.CommandPath())
}

func unknownCommand(parent *cobra.Command, name string) error {
	var names []string
	for _, c := range parent.Commands() {
		if c.IsAvailableCommand() {
			names = append(names, c.Name())
		}
	}
	if i := spelling.Nearest(name, names); i >= 0 {
		return i18n.New("unknown command %q; did you mean %s?", "comando desconhecido %q; você quis dizer %s?", name, names[i])
	}
	return i18n.New("unknown command %q; use one of %s", "comando desconhecido %q; use um destes: %s", name, strings.Join(names, ", "))
}

// upTo refuses more arguments than a command takes.
func upTo(most int) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		if len(args) > most {
			return i18n.New("unexpected argument %q; write a value with no spaces, as in 140tf, or put quotes round it; see `%s --help`",
				"argumento inesperado %q; escreva o valor sem espaços, como 140tf, ou ponha-o entre aspas; veja `%s --help`", args[most], c.CommandPath())
		}
		return nil
	}
}
