package cli

import (
	"encoding/json"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

func (a *app) params() *cobra.Command {
	c := &cobra.Command{
		Use:  "params",
		Args: upTo(0),
		Short: a.l.T("List every parameter, with its unit, range and default",
			"Lista os parâmetros, com unidade, faixa e padrão"),
	}
	asJSON := a.jsonFlag(c)
	c.RunE = func(*cobra.Command, []string) error {
		if *asJSON {
			return a.printJSON(paramsJSON(a.l))
		}
		a.showParams()
		return nil
	}
	return c
}

func (a *app) showParams() {
	a.out.lines(a.l.T(
		"Each name is a key of a study file, a column of a list of beams, and a flag (with - for _).",
		"Cada nome é uma chave do arquivo de estudo, uma coluna da lista de vigas e uma opção do comando (com - no "+
			"lugar de _). Os acentos são opcionais, e nas chaves devem ser omitidos. O nome em inglês, que é o usado "+
			"nos arquivos de resultados, também vale."))
	var heading string
	var facts []explain.Fact
	for _, p := range scenarios.Params() { // the table keeps each group together
		if next := p.Group(a.l.Tag()); next != heading {
			a.helpPart(heading, facts)
			heading = next
			facts = nil
		}
		name := p.NameIn(a.l.Tag())
		text := a.describe(p)
		if name != p.Name() {
			text += " (`" + p.Name() + "`)"
		}
		facts = append(facts, fact(name, text))
	}
	a.helpPart(heading, facts)
}

type paramJSON struct {
	Name    string   `json:"name"`
	Unit    string   `json:"unit"`
	Default string   `json:"default"`
	Allowed string   `json:"allowed"`
	Column  string   `json:"column"`
	Aliases []string `json:"aliases"`
	Help    string   `json:"help"`
}

func paramsJSON(l i18n.Lang) ([]byte, error) {
	defaults := scenarios.New(scenarios.NBR2026)
	var list []paramJSON
	for _, p := range scenarios.Params() {
		list = append(list, paramJSON{
			Name:    p.Name(),
			Unit:    p.Unit(),
			Default: p.Text(p.Of(defaults)),
			Allowed: p.Allowed(l.Tag()),
			Column:  p.Column(),
			Aliases: p.Aliases(),
			Help:    p.Help(l.Tag()),
		})
	}
	data, err := json.MarshalIndent(list, "", "  ")
	return append(data, '\n'), err
}
