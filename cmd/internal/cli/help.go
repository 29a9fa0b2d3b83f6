package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// featured is the key of the annotation that lists the parameters a command's help spells out.
const featured = "featured"

func (a *app) helpCommand() *cobra.Command {
	return &cobra.Command{
		Use: "help", Hidden: true,
		RunE: func(c *cobra.Command, args []string) error {
			topic, rest, err := c.Root().Find(args)
			if err != nil || len(rest) > 0 {
				return unknownCommand(topic, strings.Join(rest, " "))
			}
			return topic.Help()
		},
	}
}

func (a *app) help(c *cobra.Command, _ []string) {
	l, out := a.l, a.out
	if strings.Contains(c.CommandPath(), " completion") && c.Runnable() { // its instructions are shell code
		out.print(c.Long)
		return
	}
	out.lines(c.Short + ".")
	if c.Long != "" {
		out.blank()
		out.lines(c.Long)
	}
	usage := strings.TrimSuffix(c.UseLine(), " [flags]")
	if c.HasSubCommands() {
		usage += l.T(" COMMAND", " COMANDO")
	}
	out.print("\n" + l.T("Usage: %s [flags]", "Uso: %s [opções]", usage) + "\n")

	var commands []explain.Fact
	for _, sub := range c.Commands() {
		if sub.Name() == "completion" {
			sub.Short = l.T("Write a completion script for a shell", "Gera o script de autocompletar de um shell")
		}
		if sub.IsAvailableCommand() {
			commands = append(commands, fact(sub.Name(), sub.Short))
		}
	}
	a.helpPart(l.T("Commands", "Comandos"), commands)
	if c.Example != "" {
		out.print("\n" + l.T("Examples", "Exemplos") + "\n  " + strings.ReplaceAll(c.Example, "\n", "\n  ") + "\n")
	}
	a.helpFlags(c)
}

func (a *app) helpPart(heading string, facts []explain.Fact) {
	if len(facts) > 0 {
		a.out.print("\n" + heading + "\n")
		a.out.facts(facts...)
	}
}

func (a *app) helpFlags(c *cobra.Command) {
	l := a.l
	var params, options []explain.Fact
	var others []string
	c.InheritedFlags() // brings them into Flags
	c.Flags().SortFlags = false
	c.Flags().VisitAll(func(f *pflag.Flag) {
		switch t, _ := f.Value.(*texts); {
		case t == nil:
			options = append(options, fact("--"+f.Name, f.Usage))
		case t.param == nil:
			params = append(params, fact("--"+f.Name, t.help()))
		case slices.Contains(strings.Fields(c.Annotations[featured]), t.param.Name()):
			names := slices.Compact([]string{f.Name, flagName(explain.ParamName(t.param, l))})
			params = append(params, fact("--"+strings.Join(names, ", --"), a.describe(t.param)))
		default:
			others = append(others, "--"+f.Name)
		}
	})
	a.helpPart(l.T("Main parameters", "Principais parâmetros"), params)
	a.helpPart(l.T("Flags", "Opções"), options)
	if others != nil {
		a.out.print("\n" + l.T("Further parameters, which `study params` describes", "Outros parâmetros, descritos por `study params`") + "\n")
		a.out.hang("  ", strings.Join(others, " "))
	}
}

// describe is a parameter's help, its range and its default.
func (a *app) describe(p *scenarios.Param) string {
	tag := a.l.Tag()
	text := p.Help(tag) + " [" + p.Allowed(tag)
	if value := p.Of(scenarios.New(scenarios.NBR2026)); p.Text(value) != "" {
		text += a.l.T("; default %v", "; padrão %v", i18n.Pair(p.Text(value), p.Show(value, tag)))
	}
	return text + "]"
}
