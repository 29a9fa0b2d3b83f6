package results

import (
	"fmt"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`, "#", `\#`, "$", `\$`, "~", `\~`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;",
)

func markdown(text string) string { return markdownEscapes.Replace(i18n.OneLine(text)) }

// Markdown writes the table with pipes. Text stays text.
func (t *Table) Markdown() string {
	var b strings.Builder
	line := func(cells []string) { b.WriteString("| " + strings.Join(cells, " | ") + " |\n") }
	fmt.Fprintf(&b, "**%s**\n\n", markdown(t.Title))
	labels, rules := make([]string, len(t.Columns)), make([]string, len(t.Columns))
	for i, c := range t.Columns {
		if labels[i], rules[i] = markdown(strings.Join(c.Labels, " · ")), "--:"; c.Left {
			rules[i] = ":--"
		}
	}
	line(labels)
	line(rules)
	for _, row := range t.Rows {
		line(texts(row, markdown))
	}
	for _, note := range slices.Concat(t.Notes, t.Basis) {
		b.WriteString("\n" + markdown(note) + "\n")
	}
	return b.String()
}

func texts(row []Cell, escape func(string) string) []string {
	cells := make([]string, len(row))
	for i, c := range row {
		cells[i] = escape(c.Text)
	}
	return cells
}

// latexEscapes also spells the symbols that pdfLaTeX does not read from UTF-8.
var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}",
	"γ", `$\gamma$`, "θ", `$\theta$`, "ξ", `$\xi$`, "ε", `$\varepsilon$`, "ψ", `$\psi$`, "−", "$-$", "₂", "$_2$",
)

func latex(text string) string { return latexEscapes.Replace(i18n.OneLine(text)) }

// LaTeX writes a table environment that needs no package. Text stays text.
func (t *Table) LaTeX() string {
	var b strings.Builder
	line := func(cells []string) { b.WriteString("    " + strings.Join(cells, " & ") + ` \\` + "\n") }
	align := ""
	for _, c := range t.Columns {
		align += map[bool]string{true: "l", false: "r"}[c.Left]
	}
	fmt.Fprintf(&b, "\\begin{table}[htbp]\n  \\centering\n  \\caption{%s}\n  \\begin{tabular}{%s}\n    \\hline\n", latex(t.Title), align)
	for _, spans := range t.Header() {
		var cells []string
		for _, s := range spans {
			if s.Over > 1 {
				cells = append(cells, fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, s.Over, latex(s.Label)))
			} else {
				cells = append(cells, latex(s.Label))
			}
		}
		line(cells)
	}
	b.WriteString("    \\hline\n")
	for _, row := range t.Rows {
		line(texts(row, latex))
	}
	b.WriteString("    \\hline\n  \\end{tabular}\n")
	for _, note := range slices.Concat(t.Notes, t.Basis) {
		fmt.Fprintf(&b, "  \\par{\\footnotesize %s}\n", latex(note))
	}
	return b.String() + "\\end{table}\n"
}
