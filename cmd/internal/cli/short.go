package cli

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/transferbeam/transferbeam/cmd/internal/answer"
	"github.com/transferbeam/transferbeam/cmd/internal/explain"
)

// shortLines is the height of a classic terminal, which the short answer aims to keep within.
const shortLines = 24

// short lays out the summary of an answer. Only its options give way to keep it within shortLines:
// a beam that fits may show none, and one that needs a remedy shows at least three, if there are so many.
func (s *screen) short(a *answer.Answer, q question) {
	const leastRemedies = 3
	summary := a.Summary()
	least := 0
	if summary.Needed {
		least = leastRemedies
	}
	text := shortText(a, summary, q)
	for strings.Count(text, "\n") > shortLines && len(summary.Options) > least {
		summary.Options = summary.Options[:len(summary.Options)-1]
		text = shortText(a, summary, q)
	}
	s.print(text)
}

func shortText(a *answer.Answer, summary *answer.Summary, q question) string {
	l := a.Lang
	var text strings.Builder
	s := &screen{w: &text, width: shortWidth}
	s.opening(a, q)
	s.lines(summary.Verdict)
	s.lines(a.Notices...)

	why := summary.Why
	if q.solved != nil && a.Result.Fits() { // what stops the next value is the reason
		why.Text = ""
	}
	s.labelled(why, summary.Next)
	if summary.Needed {
		s.options(a, summary.Options)
	}
	s.blank()
	s.labelled(summary.Warnings, q.beam(a), a.Load)
	s.labelled(summary.Bars...)
	if !summary.Needed && len(summary.Options) > 0 {
		s.heading(l.T("Other options:", "Outras opções:"))
		s.options(a, summary.Options)
	}
	s.blank()
	s.lines(explain.BriefEdition(&a.Result.Scenario, l) + l.T(" More: --details.", " Mais: --detalhes."))
	return text.String()
}

// labelled is facts, in a column that is the same throughout the short answer unless a label needs more.
func (s *screen) labelled(facts ...explain.Fact) {
	width := 7
	for _, f := range facts {
		width = max(width, utf8.RuneCountInString(f.Label))
	}
	for _, f := range explain.Filled(facts...) {
		s.hang(fmt.Sprintf("%-*s  ", width, f.Label), f.Text)
	}
}

// options gives each its section and its cost, and any note under it.
func (s *screen) options(a *answer.Answer, rows []answer.Alternative) {
	const indent = "  "
	widest := func(cell func(answer.Alternative) string) (width int) {
		for _, row := range rows {
			width = max(width, utf8.RuneCountInString(cell(row)))
		}
		return width
	}
	sections := widest(func(row answer.Alternative) string { return row.Section })
	amounts := widest(amountOf)
	for _, row := range rows {
		s.hang(fmt.Sprintf("%s%-*s  %*s  ", indent, sections, row.Section, amounts, amountOf(row)), row.Label)
		if row.Note != "" {
			s.hang(indent+indent, "("+row.Note+")")
		}
	}
	if remarks := answer.Remarks(rows, a.Lang); remarks != "" {
		s.hang(indent, remarks)
	}
}

// amountOf is an option's carbon if that is the objective, and else its cost.
func amountOf(row answer.Alternative) string {
	if row.Carbon != "" {
		return row.Carbon + " CO₂"
	}
	return row.Cost
}
