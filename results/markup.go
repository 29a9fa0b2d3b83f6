package results

import (
	"fmt"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`,
	"`", "\\`",
	"*", `\*`,
	"_", `\_`,
	"[", `\[`,
	"]", `\]`,
	"|", `\|`,
	"#", `\#`,
	"$", `\$`,
	"~", `\~`,
	"<", "&lt;",
	">", "&gt;",
	"&", "&amp;",
)

func escapeMarkdown(text string) string { return markdownEscapes.Replace(i18n.OneLine(text)) }

// Markdown writes the table with pipes. Text stays text.
func (t *Table) Markdown() string {
	labels := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		labels[i] = escapeMarkdown(strings.Join(c.Labels, " · ")) // Markdown has one line of header
	}

	var b strings.Builder
	line := func(cells []string) { b.WriteString("| " + strings.Join(cells, " | ") + " |\n") }
	fmt.Fprintf(&b, "**%s**\n\n", escapeMarkdown(t.Title))
	line(labels)
	line(t.alignments(":--", "--:"))
	for _, row := range t.Rows {
		line(escapedTexts(row, escapeMarkdown))
	}
	for _, note := range slices.Concat(t.Notes, t.Basis) {
		b.WriteString("\n" + escapeMarkdown(note) + "\n")
	}
	return b.String()
}

func escapedTexts(row []Cell, escape func(string) string) []string {
	texts := make([]string, len(row))
	for i, c := range row {
		texts[i] = escape(c.Text)
	}
	return texts
}

var latexEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`,
	"{", `\{`,
	"}", `\}`,
	"$", `\$`,
	"&", `\&`,
	"#", `\#`,
	"%", `\%`,
	"_", `\_`,
	"^", `\textasciicircum{}`,
	"~", `\textasciitilde{}`,
	"<", `\textless{}`,
	">", `\textgreater{}`,
	"|", `\textbar{}`,

	// At the start of a row, these would be read as options of the \\ before it.
	"[", "{[}",
	"]", "{]}",
	"*", "{*}",

	// Symbols that pdfLaTeX does not read from UTF-8.
	"γ", `$\gamma$`,
	"θ", `$\theta$`,
	"ξ", `$\xi$`,
	"ε", `$\varepsilon$`,
	"ψ", `$\psi$`,
	"−", "$-$",
	"₂", "$_2$",
)

// EscapeLaTeX makes a text stand for itself in a LaTeX document.
func EscapeLaTeX(text string) string { return latexEscapes.Replace(i18n.OneLine(text)) }

// LaTeX writes a table environment that needs no package. Text stays text.
func (t *Table) LaTeX() string {
	const rule = "    \\hline\n"
	var b strings.Builder
	line := func(cells []string) { b.WriteString("    " + strings.Join(cells, " & ") + ` \\` + "\n") }

	b.WriteString("\\begin{table}[htbp]\n")
	b.WriteString("  \\centering\n")
	fmt.Fprintf(&b, "  \\caption{%s}\n", EscapeLaTeX(t.Title))
	fmt.Fprintf(&b, "  \\begin{tabular}{%s}\n", strings.Join(t.alignments("l", "r"), ""))
	b.WriteString(rule)
	for _, spans := range t.Header() {
		line(latexHeader(spans))
	}
	b.WriteString(rule)
	for _, row := range t.Rows {
		line(escapedTexts(row, EscapeLaTeX))
	}
	b.WriteString(rule)
	b.WriteString("  \\end{tabular}\n")

	for _, note := range slices.Concat(t.Notes, t.Basis) {
		fmt.Fprintf(&b, "  \\par{\\footnotesize %s}\n", EscapeLaTeX(note))
	}
	b.WriteString("\\end{table}\n")
	return b.String()
}

// alignments gives each column one of two marks, by the side that it keeps to.
func (t *Table) alignments(left, right string) []string {
	marks := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		marks[i] = right
		if c.Left {
			marks[i] = left
		}
	}
	return marks
}

// latexHeader is the cells of one line of a header.
func latexHeader(spans []Span) []string {
	cells := make([]string, len(spans))
	for i, s := range spans {
		cells[i] = EscapeLaTeX(s.Label)
		if s.Over > 1 {
			cells[i] = fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, s.Over, cells[i])
		}
	}
	return cells
}
