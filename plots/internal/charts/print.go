package charts

import (
	"cmp"
	"slices"
	"strings"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// A figure for print is laid out larger than it is, and drawn at printScale. These lengths are of the layout.
const (
	printCM     = vg.Centimeter / printScale
	printMargin = 3

	leastPanelWidth  = 2.2 * printCM // within the axes
	leastPanelHeight = 1.6 * printCM
	panelShape       = 1.5 // the width over the height that reads best
	mostLabelLines   = 3

	labelLine vg.Length = 11 // of the label of an axis, the title of a panel, or the numbers along x
)

// The sides, in cm, that are tried for a figure whose size is left open or is too small.
const (
	sideStep    = 0.5
	longestSide = 50
)

func (d *drawing) forPrint() bool { return (d.Width > 0 || d.Height > 0) && len(d.Panels) > 0 }

// printPicture has exactly the size that was asked for, or an error that says what would do.
func (d *drawing) printPicture() (*Picture, error) {
	width := cmp.Or(d.Width, float64(chartLayout(d.Chart).width/vg.Centimeter))
	height := cmp.Or(d.Height, d.leastHeight(width, (*printLayout).roomy), d.leastHeight(width, anyLayout), longestSide)
	if !(width > 0 && height > 0 && max(width, height) <= longestSide) {
		return nil, i18n.New("%v × %v cm is not a size; use up to %d cm",
			"%v × %v cm não é um tamanho válido; use até %d cm", width, height, longestSide)
	}
	best := d.bestLayout(width, height)
	if best == nil {
		return nil, d.tooSmall(width, height)
	}

	const (
		fineDPI  = 600
		largeDPI = 300 // for a figure larger than a page, whose bitmap would take too much memory
		pageArea = 500 // cm²
	)
	p := &Picture{
		width:    vg.Length(width) * vg.Centimeter,
		height:   vg.Length(height) * vg.Centimeter,
		printDPI: fineDPI,
		draw: func(c draw.Canvas) {
			best.draw(draw.NewCanvas(shrunk{Canvas: c.Canvas}, best.size.X, best.size.Y))
		},
	}
	if width*height > pageArea {
		p.printDPI = largeDPI
	}
	return p, nil
}

// tooSmall names a size that is enough, as wide as the one asked for if it can be.
func (d *drawing) tooSmall(width, height float64) error {
	const tallest = 24 // cm, which is the text of a page
	for wider := width; wider <= longestSide; wider += sideStep {
		least := d.leastHeight(wider, anyLayout)
		taller := max(least, height)
		if least > 0 && least <= max(height, tallest) && d.bestLayout(wider, taller) != nil {
			return i18n.New(
				"%v × %v cm is too small to read; use width_cm = %s and height_cm = %s, "+
					"or fewer panels or series, or a shorter title or notes",
				"%v × %v cm é pequeno demais para ler; use `largura_cm = %s` e `altura_cm = %s`, "+
					"ou menos painéis ou séries, ou título e notas mais curtos",
				width, height, number.Format(wider), number.Format(taller))
		}
	}
	return i18n.New("%v × %v cm is too small to read; use fewer panels or series, or a shorter title or notes",
		"%v × %v cm é pequeno demais para ler; use menos painéis ou séries, ou título e notas mais curtos",
		width, height)
}

// leastHeight is in cm, or 0 if no height gives a layout that suits.
func (d *drawing) leastHeight(width float64, suits func(*printLayout) bool) float64 {
	if d.bestLayout(width, longestSide) == nil {
		return 0
	}
	for height := sideStep; height <= longestSide; height += sideStep {
		if l := d.bestLayout(width, height); l != nil && suits(l) {
			return height
		}
	}
	return 0
}

func anyLayout(*printLayout) bool { return true }

// roomy reports whether the panels are as large as one would make them, given the choice.
func (l *printLayout) roomy() bool {
	const (
		tall        = 6 * printCM
		comfortable = 3 * printCM
	)
	wideEnough := l.panel.X >= comfortable || l.across == 1
	return wideEnough && l.panel.Y >= min(max(l.panel.X/panelShape, comfortable), tall)
}

// bestLayout has the largest panels for a size in cm. It is nil if nothing legible fits.
func (d *drawing) bestLayout(width, height float64) (best *printLayout) {
	size := vg.Point{X: vg.Length(width) * printCM, Y: vg.Length(height) * printCM}
	legend := d.legend()
	tooWide := func(e entry) bool { return e.width()-entryGap > size.X-2*printMargin }
	if slices.ContainsFunc(legend, tooWide) {
		return nil
	}

	frame := newFrame(printMargin, size.X, d.Title, legend, d.Notes)
	for across := 1; across <= len(d.Panels); across++ {
		l := &printLayout{drawing: d, frame: frame, size: size, across: across}
		if l.arrange() && (best == nil || l.score() > best.score()) {
			best = l
		}
	}
	return best
}

// printLayout is a grid of panels that share their scales, and so the labels of their axes.
type printLayout struct {
	*drawing
	frame  *frame
	size   vg.Point
	across int

	xLabel, yLabel []string   // lines
	titles         [][]string // the lines of each panel's
	titleHeight    vg.Length
	x, y           ruler
	left           vg.Length // from the edge to the first panel
	panel          vg.Point  // the size within the axes
}

func (l *printLayout) rows() int { return (len(l.Panels) + l.across - 1) / l.across }

func (l *printLayout) score() vg.Length { return min(l.panel.X/panelShape, l.panel.Y) }

func labelStyle() text.Style { return inkStyle(axisLabelSize, text.XCenter, text.YTop) }

// arrange sizes the panels, and reports whether everything can be read.
func (l *printLayout) arrange() bool {
	// The label of y takes from the width what it needs, which depends on the height that is left.
	for lines := 1; lines <= mostLabelLines; lines++ {
		if l.arrangeBeside(lines) {
			return true
		}
	}
	return false
}

// arrangeBeside leaves room for a label of y of so many lines.
func (l *printLayout) arrangeBeside(yLines int) bool {
	x, y := extents(l.Panels...)
	l.left = printMargin + vg.Length(yLines)*labelLine + textPadding + widestNumber(y, l.lang) + 2*tickLength
	width := l.size.X - l.left - printMargin - panelGap/2
	l.panel.X = (width+panelGap)/vg.Length(l.across) - panelGap
	if l.panel.X < leastPanelWidth {
		return false
	}

	var whole bool
	l.xLabel, whole = wrapLabel(labelStyle(), l.Panels[0].XLabel, width)
	if !whole || !l.wrapTitles() {
		return false
	}
	if names := l.Panels[0].Categories; names != nil {
		l.x = namesRuler(names, l.panel.X)
	} else {
		l.x = acrossRuler(x, l.panel.X, l.lang)
	}

	below := tickLength + l.x.depth + vg.Length(len(l.xLabel))*labelLine
	height := l.size.Y - l.frame.above() - l.frame.below() - below
	l.panel.Y = (height+panelGap)/vg.Length(l.rows()) - panelGap - l.titleHeight
	if l.panel.Y < leastPanelHeight || l.x.marks == nil {
		return false
	}
	l.y = upRuler(y, l.panel.Y, l.lang)
	l.yLabel, whole = wrapLabel(labelStyle(), l.YLabel, height-l.titleHeight)
	return whole && len(l.yLabel) <= yLines
}

func (l *printLayout) wrapTitles() bool {
	l.titles = nil
	l.titleHeight = 0
	for _, p := range l.Panels {
		lines, whole := wrapLabel(headingStyle(panelTitleSize), p.Title, l.panel.X)
		if !whole {
			return false
		}
		l.titles = append(l.titles, lines)
		l.titleHeight = max(l.titleHeight, vg.Length(len(lines))*labelLine)
	}
	return true
}

// wrapLabel is wrap, and reports whether that took few lines and broke no word.
func wrapLabel(s text.Style, label string, width vg.Length) (lines []string, whole bool) {
	lines = wrap(s, label, width)
	words := strings.Fields(strings.Join(lines, " "))
	return lines, len(lines) <= mostLabelLines && len(words) == len(strings.Fields(label))
}
