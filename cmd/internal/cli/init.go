package cli

import (
	"cmp"
	"errors"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

func (a *app) initFile() *cobra.Command {
	return &cobra.Command{
		Use:  a.l.T("init [FILE]", "init [ARQUIVO]"),
		Args: upTo(1),
		Short: a.l.T("Write a commented study file, study.toml unless named",
			"Cria um arquivo de estudo comentado, study.toml por padrão"),
		Example: "study init my-study.toml",
		RunE: func(_ *cobra.Command, args []string) error {
			return a.writeTemplate(firstOr(args, "study.toml"))
		},
	}
}

// writeTemplate never overwrites, and leaves no half-written file.
func (a *app) writeTemplate(path string) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return i18n.New("%s exists and init never overwrites; give another name",
			"%s já existe e `study init` nunca sobrescreve; dê outro nome", path)
	}
	if err != nil {
		return failed(err)
	}
	_, writeErr := file.WriteString(scenarios.Template(a.l.Tag()))
	closeErr := file.Close()
	if err := cmp.Or(writeErr, closeErr); err != nil {
		removeErr := os.Remove(path)
		return failed(errors.Join(err, removeErr))
	}
	a.out.print(a.l.T("Wrote %s. Edit it, then: study run %s\n",
		"Criado %s. Edite-o e execute: study run %s\n", path, path))
	return nil
}
