package scenarios

import (
	"fmt"
	"path/filepath"
	"slices"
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
	b.WriteString("# transferbeam: study run study.toml\n")
	fmt.Fprintf(&b, "format_version = %d\n", FormatVersion)
	fmt.Fprintf(&b, "program_version = %s\n", quote(programVersion))
	if g.settings.fromEarlierRelease() {
		b.WriteString(tomlText("origin_version", g.settings.Release))
	}
	b.WriteString(tomlText("title", g.settings.Title))
	if g.list != nil {
		fmt.Fprintf(&b, "beams = %s\n", quote(filepath.ToSlash(beams)))
		b.WriteString(tomlText("sheet", g.settings.Sheet))
	}
	b.WriteString(tomlList("best_over", g.settings.bestOverNames()))

	group := ""
	for _, p := range table() {
		items := g.resolvedItems(p)
		if items == nil {
			continue
		}
		if heading := p.group.In(i18n.EN); heading != group {
			group = heading
			b.WriteString("\n")
		}
		line := p.name + " = " + p.tomlValue(items)
		if unit := p.Unit(); unit != "" && !p.kind.quantity().NeedsUnit {
			line += " # " + unit
		}
		b.WriteString(line + "\n")
	}

	b.WriteString(g.settings.tomlReadAs())
	for _, t := range g.settings.Tables {
		b.WriteString("\n[[table]]\n")
		b.WriteString(tomlList("rows", t.Rows))
		b.WriteString(tomlList("columns", t.Columns))
		b.WriteString(tomlText("value", t.Value))
	}
	for _, c := range g.settings.Charts {
		b.WriteString("\n[[chart]]\n")
		b.WriteString(tomlText("x", c.X))
		b.WriteString(tomlText("y", c.Y))
		b.WriteString(tomlList("series", c.Series))
		b.WriteString(tomlList("panels", c.Panels))
		b.WriteString(c.tomlFigure())
	}
	return b.String()
}

// resolvedItems is what was given for a parameter, or else its default. It is
// nil if the study file should leave the parameter out.
func (g *Grid) resolvedItems(p *Param) []string {
	if g.neverApplies(p) {
		return nil
	}
	if items := g.settings.given[p].items; items != nil {
		return items
	}
	value, ok := g.Constant(p)
	if !ok || g.replaced(p) {
		return nil
	}
	return []string{p.Text(value)}
}

// replaced reports whether the parameter that stands in for p is in use.
func (g *Grid) replaced(p *Param) bool {
	return g.settings.gives(p.standIn()) || g.list.Has(p.instead)
}

func (p *Param) tomlValue(items []string) string {
	literals := make([]string, len(items))
	for i, item := range items {
		_, err := strconv.ParseFloat(item, 64)
		isNumber := err == nil
		if isNumber || p.Switch() {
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

// tomlText is the line for a key, or nothing if the text is empty.
func tomlText(key, text string) string {
	if text == "" {
		return ""
	}
	return key + " = " + quote(text) + "\n"
}

// tomlList is the line for a key, or nothing if the list is nil. An empty list is written.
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
# Para sim e não, escreva "sim" e "não", entre aspas. As chaves também valem em português, sem acentos.
# Tire o # de uma linha para mudar o padrão.
`))
	fmt.Fprintf(&b, "\nformat_version = %d\n", FormatVersion)
	b.WriteString("# " + tomlText("title", l.T("My study", "Meu estudo")))
	b.WriteString("# " + tomlText("beams", l.T("beams.csv", "vigas.csv")))
	b.WriteString("# " + tomlList("best_over", []string{"bw", "fck"}))

	builtin := Builtin()
	group := ""
	for _, p := range table() {
		if p.Group(lang) != group {
			group = p.Group(lang)
			fmt.Fprintf(&b, "\n# ---- %s ----\n", group)
		}
		fmt.Fprintf(&b, "\n# %s: %s (%s)\n", p.Label(lang), p.Help(lang), p.Allowed(lang))
		items := builtin.given[p].items
		if items == nil {
			value := p.Of(defaults)
			items = []string{p.item(value)}
			b.WriteString("# ")
		}
		fmt.Fprintf(&b, "%s = %s\n", p.name, p.tomlValue(items))
	}

	heading := l.T("Tables and charts: optional, as many as you like, after the parameters",
		"Tabelas e gráficos: opcionais, quantos quiser, depois dos parâmetros")
	b.WriteString("\n# ---- " + heading + ` ----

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
	b.WriteString("# " + tomlText("title", l.T("Least height", "Menor altura")))
	b.WriteString("# notes = false\n# width_cm = 17\n# height_cm = 8\n")
	return b.String()
}

// tomlReadAs is the table [read_as], or nothing.
func (s *Settings) tomlReadAs() string {
	var entries []string
	for _, r := range s.readAs {
		entries = append(entries, quote(r.Header)+" = "+quote(r.Text)+"\n")
	}
	if entries == nil {
		return ""
	}
	slices.Sort(entries)
	return "\n[read_as]\n" + strings.Join(entries, "")
}
