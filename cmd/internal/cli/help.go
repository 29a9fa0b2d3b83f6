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

func helpCommand() *cobra.Command {
	return &cobra.Command{
		Use:    "help",
		Hidden: true,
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
	l := a.l
	if strings.Contains(c.CommandPath(), " completion") && c.Runnable() { // its instructions are shell code
		a.out.print(c.Long)
		return
	}
	a.out.lines(c.Short + ".")
	if c.Long != "" {
		a.out.blank()
		a.out.lines(c.Long)
	}

	usage := strings.TrimSuffix(c.UseLine(), " [flags]")
	if c.HasSubCommands() {
		usage += l.T(" COMMAND", " COMANDO")
	}
	a.out.heading(l.T("Usage: %s [flags]", "Uso: %s [opções]", usage))
	a.helpCommands(c)
	if c.Example != "" {
		a.out.heading(l.T("Examples", "Exemplos"))
		for example := range strings.SplitSeq(c.Example, "\n") {
			a.out.print("  " + example + "\n") // never wrapped, so that it can be pasted
		}
	}
	a.helpFlags(c)
}

// commandGroups order the program's help. A command that none of them names comes last, among the others.
var commandGroups = []struct {
	heading i18n.Message
	names   []string
}{
	{heading: i18n.New("Start here", "Comece por aqui"), names: []string{"size", "check", "run", "serve"}},
	{heading: i18n.New("Other questions", "Outras perguntas"), names: []string{"solve", "section"}},
	{heading: i18n.New("Studies", "Estudos"), names: []string{"init", "fit", "reproduce"}},
}

// helpCommands lists the commands under one, in groups if it is the program itself.
func (a *app) helpCommands(c *cobra.Command) {
	l := a.l
	rest := subcommands(c, l)
	if c.HasParent() {
		a.helpPart(l.T("Commands", "Comandos"), rest)
		return
	}
	for _, group := range commandGroups {
		var listed []explain.Fact
		for _, name := range group.names {
			i := slices.IndexFunc(rest, func(f explain.Fact) bool { return f.Label == name })
			listed = append(listed, rest[i])
			rest = slices.Delete(rest, i, i+1)
		}
		a.helpPart(group.heading.In(l), listed)
	}
	a.helpPart(l.T("Reference and setup", "Referência e configuração"), rest)
}

func subcommands(c *cobra.Command, l i18n.Lang) []explain.Fact {
	var facts []explain.Fact
	for _, sub := range c.Commands() {
		summary := sub.Short
		if sub.Name() == "completion" { // cobra adds it, in English
			summary = l.T("Write a completion script for a shell", "Gera o script de autocompletar de um shell")
		}
		if sub.IsAvailableCommand() {
			facts = append(facts, fact(sub.Name(), summary))
		}
	}
	return facts
}

func (a *app) helpPart(heading string, facts []explain.Fact) {
	if len(facts) > 0 {
		a.out.heading(heading)
		a.out.facts(facts...)
	}
}

// helpFlags describes the main parameters and the other flags, and only names the rest of the parameters.
func (a *app) helpFlags(c *cobra.Command) {
	l := a.l
	mainNames := strings.Fields(c.Annotations[featured])
	var mainParams, options []explain.Fact
	var furtherParams []string
	c.InheritedFlags() // brings them into Flags
	c.Flags().SortFlags = false
	c.Flags().VisitAll(func(f *pflag.Flag) {
		flag := "--" + f.Name
		raw, isRaw := f.Value.(*rawFlag)
		switch {
		case !isRaw:
			options = append(options, fact(withLocalName(flag, l), f.Usage))
		case raw.param == nil:
			mainParams = append(mainParams, fact(flag, raw.help()))
		case slices.Contains(mainNames, raw.param.Name()):
			local := flagName(raw.param.NameIn(l.Tag()))
			if local != f.Name {
				flag += ", --" + local
			}
			mainParams = append(mainParams, fact(flag, a.describe(raw.param)))
		default:
			furtherParams = append(furtherParams, "--"+flagName(raw.param.NameIn(l.Tag())))
		}
	})
	a.helpPart(l.T("Main parameters", "Principais parâmetros"), mainParams)
	a.helpPart(l.T("Flags", "Opções"), options)
	if furtherParams != nil {
		a.out.heading(l.T("Further parameters, which `study params` describes",
			"Outros parâmetros, descritos por `study params`"))
		a.out.hang("  ", strings.Join(furtherParams, " "))
	}
}

// withLocalName adds the Portuguese name of a flag that is no parameter, if it has one.
func withLocalName(flag string, l i18n.Lang) string {
	if local, ok := portuguese[flag]; ok && l == i18n.PT {
		return flag + ", " + local
	}
	return flag
}

// describe is a parameter's help, its range and its default.
func (a *app) describe(p *scenarios.Param) string {
	tag := a.l.Tag()
	values := p.Allowed(tag)
	standard := p.Of(scenarios.New(scenarios.NBR2026))
	if p.Text(standard) != "" {
		shown := i18n.Pair(p.Text(standard), p.Show(standard, tag))
		values += a.l.T("; default %v", "; padrão %v", shown)
	}
	return p.Help(tag) + " [" + values + "]"
}
