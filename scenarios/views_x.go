package scenarios

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/columns"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// checkX refuses an x that is neither a parameter nor a column of numbers.
func (c *Chart) checkX() error {
	if _, err := Lookup(c.X); c.X == "" || err == nil {
		return nil
	}
	names := slices.Clone(columns.Numbers)
	for _, p := range table() {
		names = append(names, p.Name(), p.Column())
		names = append(names, p.Aliases()...)
	}
	isX := func(name string) bool { return spelling.Key(name) == spelling.Key(c.X) }
	if slices.ContainsFunc(names, isX) {
		return nil
	}

	if meant := likely(c.X, names); meant != "" {
		return i18n.At("[[chart]] x", i18n.New(
			"%q is neither a parameter nor a column of numbers; did you mean %s?",
			"%q não é parâmetro nem coluna numérica; você quis dizer `%s`?",
			c.X, meant))
	}
	return i18n.At("[[chart]] x", i18n.New(
		"%q is neither a parameter nor a column of numbers; use a parameter that varies, or one of %s",
		"%q não é parâmetro nem coluna numérica; use um parâmetro que varia, ou uma destas: `%s`",
		c.X, strings.Join(columns.Numbers, ", ")))
}

// likely is the name that was mistyped, or typed without its unit, or else "".
func likely(typed string, names []string) string {
	stem := strings.Join(spelling.Split(typed), "_") + "_"
	i := slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, stem) })
	if i < 0 {
		i = spelling.Nearest(typed, names)
	}
	if i < 0 {
		return ""
	}
	return names[i]
}
