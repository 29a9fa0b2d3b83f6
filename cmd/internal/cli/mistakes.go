package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// flagError rewords an error of the flag parser, in both languages and with a remedy.
func flagError(c *cobra.Command, err error) error {
	if missing, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return i18n.New("--%s needs a value; see `%s --help`",
			"--%s precisa de um valor; veja `%s --help`", missing.GetFlag().Name, c.CommandPath())
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok { // the parser judges only booleans
		return notAllowed("--"+bad.GetFlag().Name, bad.GetValue(), i18n.New("true | false", "`true` ou `false`"))
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return unknownFlag(c, unknown)
	}
	return i18n.New("cannot read the flags (%v); see `%s --help`",
		"não foi possível ler as opções (%v); veja `%s --help`", err, c.CommandPath())
}

func notAllowed(flag, value string, allowed i18n.Message) error {
	return i18n.At(flag, i18n.NotAllowed(value, allowed))
}

func unknownFlag(c *cobra.Command, unknown *pflag.NotExistError) error {
	if c.HasSubCommands() && c.Flags().NArg() > 0 { // the flag is unknown because the command is
		return unknownCommand(c, c.Flags().Arg(0))
	}
	given := "--" + unknown.GetSpecifiedName()
	if short := unknown.GetSpecifiedShortnames(); short != "" {
		given = "-" + short
	}
	var names []string
	c.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	c.Flags().VisitAll(func(f *pflag.Flag) { // a slip in a Portuguese name is answered with that name
		if p := paramFor(f.Name); p != nil {
			names = append(names, flagName(p.NameIn(i18n.PT.Tag())))
		}
	})
	if i := spelling.Nearest(given, names); i >= 0 {
		return i18n.New("unknown flag %s; did you mean --%s?",
			"opção desconhecida %s; você quis dizer --%s?", given, names[i])
	}
	return i18n.New("unknown flag %s; `%s --help` lists the flags allowed",
		"opção desconhecida %s; `%s --help` lista as permitidas", given, c.CommandPath())
}

func unknownCommand(parent *cobra.Command, name string) error {
	var names []string
	for _, c := range parent.Commands() {
		if c.IsAvailableCommand() {
			names = append(names, c.Name())
		}
	}
	if i := spelling.Nearest(name, names); i >= 0 {
		return i18n.New("unknown command %q; did you mean %s?",
			"comando desconhecido %q; você quis dizer %s?", name, names[i])
	}
	return i18n.New("unknown command %q; use one of %s",
		"comando desconhecido %q; use um destes: %s", name, strings.Join(names, ", "))
}

// upTo refuses more arguments than a command takes.
func upTo(most int) cobra.PositionalArgs {
	return func(c *cobra.Command, args []string) error {
		if len(args) <= most {
			return nil
		}
		return i18n.New(
			"unexpected argument %q; write a value with no spaces, as in 140tf, or put quotes round it; "+
				"see `%s --help`",
			"argumento inesperado %q; escreva o valor sem espaços, como 140tf, ou ponha-o entre aspas; "+
				"veja `%s --help`",
			args[most], c.CommandPath())
	}
}
