package report

import (
	"math"
	"slices"
	"unicode/utf8"
)

// The room on an A4 page within the margins of document.html, in points.
const (
	pageWidth  = 510.0
	pageHeight = 751.0
)

// largestType is the size, in points, at which the brief still takes one page.
// A sheet runs no script, so this goes by an estimate. If even the smallest is too large, the page runs on.
func (b *brief) largestType() float64 {
	const (
		largest  = 10.5
		smallest = 6.0
		step     = 0.25
	)
	for points := largest; points > smallest; points -= step {
		if b.height(pageWidth/points)*points <= pageHeight {
			return points
		}
	}
	return smallest
}

// height is a little over what the brief takes on a page of some width. Both are in ems, as in brief.html.
func (b *brief) height(width float64) float64 {
	const (
		frame       = 9.5 // the title, the headline, and the space around the blocks
		drawing     = 19.0
		heading     = 2.8
		rowGap      = 0.3
		indent      = 3.0
		labelColumn = 10.0
		dateColumn  = 18.0
		bold        = 1.1 // how much wider it runs
		fitSize     = 1.15
	)
	height := frame + drawing + textHeight((width-dateColumn)/bold, b.Project.Text+" ")
	height += textHeight((width-indent)/bold/fitSize, b.Fit) * fitSize
	height += textHeight((width-indent)/bold, slices.Concat(b.Alerts, b.Provisos, []string{b.Verdict, b.Claim})...)
	height += textHeight((width-indent)/bold, b.Notices...)
	height += float64(len(b.Alerts)) * heading / 2
	for _, fact := range b.Facts {
		height += rowGap + max(textHeight(width-labelColumn, fact.Text), textHeight(labelColumn-1, fact.Label))
	}
	if len(b.Warnings) > 0 {
		height += heading + textHeight(width-indent, b.Warnings...)
	}
	height += textHeight(width, b.Cautions...) + textHeight(width, b.Overleaf)

	if o := b.Options; o != nil {
		const figureColumn = 5.5
		first := width - figureColumn*float64(len(o.Columns)-1)
		height += heading + textHeight(width/bold, o.NoRemedy, o.Footnote)
		for _, group := range o.Groups() {
			height += rowGap + textHeight(width/bold, group.Heading)
			for _, row := range group.Rows {
				height += rowGap + textHeight(first, row.Label) + textHeight(width, row.Note)
			}
		}
	}
	return height
}

// textHeight is about what some paragraphs take in a column of some width, in ems.
func textHeight(width float64, paragraphs ...string) (height float64) {
	const (
		letter  = 0.47 // on average, with the ragged ends of lines
		leading = 1.3
	)
	for _, text := range paragraphs {
		height += leading * math.Ceil(letter*float64(utf8.RuneCountInString(text))/width)
	}
	return height
}
