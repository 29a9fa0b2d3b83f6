package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

func (a *app) initFile() *cobra.Command {
	l := a.l
	return &cobra.Command{
		Use: l.T("init [FILE]", "init [ARQUIVO]"), Args: upTo(1), Example: "study init my-study.toml",
		Short: l.T("Write a commented study file, study.toml unless named", "Cria um arquivo de estudo comentado, study.toml por padrão"),
		RunE: func(_ *cobra.Command, args []string) error {
			path := append(args, "study.toml")[0]
			file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
			if errors.Is(err, fs.ErrExist) {
				return i18n.New("%s exists and init never overwrites; give another name", "%s já existe e init nunca sobrescreve; dê outro nome", path)
			} else if err != nil {
				return failed(err)
			}
			_, err = file.WriteString(scenarios.Template(l.Tag()))
			if err = cmp.Or(err, file.Close()); err != nil {
				return failed(errors.Join(err, os.Remove(path)))
			}
			a.out.print(l.T("Wrote %s. Edit it, then: study run %s\n", "Criado %s. Edite-o e execute: study run %s\n", path, path))
			return nil
		},
	}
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

func (a *app) params() *cobra.Command {
	l, tag := a.l, a.l.Tag()
	c := &cobra.Command{
		Use: "params", Args: upTo(0),
		Short: l.T("List every parameter, with its unit, range and default", "Lista os parâmetros, com unidade, faixa e padrão"),
	}
	asJSON := a.jsonFlag(c)
	c.RunE = func(*cobra.Command, []string) error {
		all, defaults := scenarios.Params(), scenarios.New(scenarios.NBR2026)
		if *asJSON {
			var list []paramJSON
			for _, p := range all {
				list = append(list, paramJSON{p.Name(), p.Unit(), p.Text(p.Of(defaults)), p.Allowed(tag), p.Column(), p.Aliases(), p.Help(tag)})
			}
			data, err := json.MarshalIndent(list, "", "  ")
			return a.printJSON(append(data, '\n'), err)
		}
		a.out.lines(l.T("Each name is a key of a study file, a column of a list of beams, and a flag (with - for _).",
			"Cada nome é uma chave do arquivo de estudo, uma coluna da lista de vigas e uma opção (com - no lugar de _)."))
		var group []explain.Fact
		for i, p := range all {
			if group = append(group, fact(p.Name(), a.describe(p))); i == len(all)-1 || all[i+1].Group(tag) != p.Group(tag) {
				a.helpPart(p.Group(tag), group)
				group = nil
			}
		}
		return nil
	}
	return c
}

func (a *app) jsonFlag(c *cobra.Command) *bool {
	return c.Flags().Bool("json", false, a.l.T("print JSON, for scripts", "imprime JSON, para scripts"))
}

func (a *app) printJSON(data []byte, err error) error {
	if err == nil {
		a.out.print(string(data))
	}
	return failed(err)
}
