package thumb

import (
	"fmt"
	"strings"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/results"
)

// Equation is the rule of a part as a LaTeX display that needs no package.
func (s *Study) Equation(part *fit.Part) string {
	names := symbolsOf(part)
	number := func(x float64) string { // in braces, a decimal comma takes no space after it
		return strings.ReplaceAll(s.Lang.Decimal(digits(x)), ",", "{,}")
	}
	var rows []string
	for _, law := range part.Rule {
		row := "  " + number(law.Constant)
		for i, exponent := range law.Exponents {
			if exponent != 0 {
				row += fmt.Sprintf(`\,%s^{%s}`, names[i].latex, number(exponent))
			}
		}
		rows = append(rows, row+fmt.Sprintf(` & \mbox{(%s)}`, results.EscapeLaTeX(s.lawName(law))))
	}

	array := "\\begin{array}{ll}\n" + strings.Join(rows, " \\\\\n") + "\n\\end{array}"
	if len(rows) > 1 {
		array = `\max\left\{` + array + `\right.`
	}
	return `\[ h \approx ` + array + " \\]\n"
}

// LaTeX is every rule with its range, its error and its basis, to be put in a document with \input.
func (s *Study) LaTeX() string {
	var b strings.Builder
	paragraph := func(label, text string) {
		fmt.Fprintf(&b, "\n\\noindent\\textbf{%s.} %s\n", results.EscapeLaTeX(label), results.EscapeLaTeX(text))
	}
	paragraphs := func(facts []explain.Fact) {
		for _, f := range explain.Filled(facts...) {
			paragraph(f.Label, f.Text)
		}
	}

	for i := range s.Parts {
		part := &s.Parts[i]
		if part.When != nil {
			fmt.Fprintf(&b, "\n\\subsection*{%s}\n", results.EscapeLaTeX(s.When(part)))
		}
		if part.Rule == nil {
			paragraph(s.Lang.T("No rule", "Sem fórmula"), s.Lang.Error(part.Shortage()))
			continue
		}
		b.WriteString(s.Equation(part))
		b.WriteString(s.Lang.T("with $h$ in cm", "com $h$ em cm"))
		for variable, name := range symbolsOf(part) {
			fmt.Fprintf(&b, ";\n$%s$: %s", name.latex, results.EscapeLaTeX(s.rangeOf(part, variable)))
		}
		b.WriteString(".\n")
		paragraphs(s.Findings(part))
	}
	paragraphs(s.Basis())
	fmt.Fprintf(&b, "\n\\noindent %s\n", results.EscapeLaTeX(Caution(s.Lang)))
	return b.String()
}
