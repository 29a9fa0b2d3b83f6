package scenarios

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Resolved is a study file with every default written out, which reruns to the
// same results even if a later release changes a default. Beams is where the
// file should look for the grid's list, from its own folder.
func (g *Grid) Resolved(programVersion, beams string) string {
	var b strings.Builder
	fmt.Fprintf(&b, "# transferbeam: study run study.toml\nformat_version = %d\nprogram_version = %s\n", FormatVersion, quote(programVersion))
	if g.settings.Title != "" {
		fmt.Fprintf(&b, "title = %s\n", quote(g.settings.Title))
	}
	if g.list != nil {
		fmt.Fprintf(&b, "beams = %s\n", quote(filepath.ToSlash(beams)))
	}
	var group i18n.Message
	for _, p := range table() {
		items := g.settings.given[p].items
		if v, ok := g.Constant(p); ok && items == nil && !g.replaced(p) {
			items = []string{p.Text(v)}
		}
		if items == nil || p.only != nil && !g.reach[p].applies {
			continue
		}
		if p.group.Error() != group.Error() {
			group = p.group
			b.WriteString("\n")
		}
		line := p.name + " = " + p.tomlValue(items)
		if unit := p.Unit(); unit != "" && !p.kind.quantity().NeedsUnit {
			line += " # " + unit
		}
		b.WriteString(line + "\n")
	}
	for _, t := range g.settings.Tables {
		b.WriteString("\n[[table]]\n" + tomlList("rows", t.Rows) + tomlList("columns", t.Columns) + tomlText("value", t.Value))
	}
	for _, c := range g.settings.Charts {
		b.WriteString("\n[[chart]]\n" + tomlText("x", c.X) + tomlText("y", c.Y) + tomlList("series", c.Series) + tomlList("panels", c.Panels))
	}
	return b.String()
}

// replaced reports whether the parameter that stands in for p is in use.
func (g *Grid) replaced(p *Param) bool {
	_, given := g.settings.given[p.standIn()]
	return given || g.list.has(p.standIn())
}

func (p *Param) tomlValue(items []string) string {
	literals := make([]string, len(items))
	for i, item := range items {
		if _, err := strconv.ParseFloat(item, 64); err == nil || p.Switch() {
			literals[i] = item
		} else {
			literals[i] = quote(item)
		}
	}
	if len(items) == 1 {
		return literals[0]
	}
	return "[" + strings.Join(literals, ", ") + "]"
}

func tomlText(key, text string) string {
	if text == "" {
		return ""
	}
	return key + " = " + quote(text) + "\n"
}

func tomlList(key string, texts []string) string {
	if texts == nil {
		return ""
	}
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return key + " = [" + strings.Join(quoted, ", ") + "]\n"
}

// quote writes a TOML basic string.
func quote(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b.WriteString(`\` + string(r))
		case r < ' ' || r == 0x7f:
			fmt.Fprintf(&b, `\u%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}

// Template is a commented study file that runs as it is, to the built-in grid.
func Template(lang language.Tag) string {
	l := i18n.Of(lang)
	var b strings.Builder
	b.WriteString(l.T(`# A transferbeam study. Run it with: study run FILE
#
# Every parameter takes a value, a list or a range, and the study sizes every combination:
#   bw = 40        bw = [30, 40, 50]        bw = "30:60:5"
# Write decimals with a dot. Put quotes round ranges, names and values with a unit.
# Remove the # from a line to change its default.
`, `# Um estudo do transferbeam. Execute com: study run ARQUIVO
#
# Todo parâmetro aceita um valor, uma lista ou um intervalo, e o estudo dimensiona todas as combinações:
#   bw = 40        bw = [30, 40, 50]        bw = "30:60:5"
# Escreva os decimais com ponto. Ponha entre aspas intervalos, nomes e valores com unidade.
# Tire o # de uma linha para mudar o padrão.
`))
	fmt.Fprintf(&b, "\nformat_version = %d\n# title = %s\n# beams = %s\n", FormatVersion,
		quote(l.T("My study", "Meu estudo")), quote(l.T("beams.csv", "vigas.csv")))
	builtin, group := Builtin(), ""
	for _, p := range table() {
		if p.Group(lang) != group {
			group = p.Group(lang)
			fmt.Fprintf(&b, "\n# ---- %s ----\n", group)
		}
		fmt.Fprintf(&b, "\n# %s: %s (%s)\n", p.Label(lang), p.Help(lang), p.Allowed(lang))
		items := builtin.given[p].items
		if items == nil {
			items = []string{cmp.Or(p.Text(p.Of(defaults)), none)}
			b.WriteString("# ")
		}
		fmt.Fprintf(&b, "%s = %s\n", p.name, p.tomlValue(items))
	}
	b.WriteString("\n# ---- " + l.T("Tables and charts: optional, as many as you like, after the parameters",
		"Tabelas e gráficos: opcionais, quantos quiser, depois dos parâmetros") + ` ----

# [[table]]
# rows = "floors"
# columns = ["span", "bw"]
# value = "h_cm"

# [[chart]]
# x = "floors"
# y = "h_cm"
# series = "bw"
# panels = "span"
`)
	return b.String()
}
