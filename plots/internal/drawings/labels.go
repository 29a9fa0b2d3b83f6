package drawings

import (
	"html"
	"slices"
	"strings"
	"unicode"
)

// lettering is the size of the labels of a sketch, and the height of a line of them, in pixels.
type lettering struct{ size, line float64 }

// The text of every drawing but a storey, in pixels.
const (
	textSize   = 12.0
	lineHeight = 14.0
)

var smallLettering = lettering{size: textSize, line: lineHeight}

// label is a text that is kept clear of the others, and on top of all that is drawn.
type label struct {
	text string
	ink  string
	bold bool
	pen  string // of the line that it names, if any
}

func plain(text string) label { return label{text: text, ink: plainInk} }

// platePen backs the name of a line, which may run over the beam.
const platePen = `fill="#fff" stroke="none" rx="3"`

// box is a rectangle on the page.
type box struct{ left, top, right, bottom float64 }

func boxAround(centre point, width, height float64) box {
	return box{
		left: centre.x - width/2, right: centre.x + width/2,
		top: centre.y - height/2, bottom: centre.y + height/2,
	}
}

func (b box) centre() point { return pt((b.left+b.right)/2, (b.top+b.bottom)/2) }

func (b box) overlaps(other box) bool {
	return b.left < other.right && other.left < b.right && b.top < other.bottom && other.top < b.bottom
}

// widthOf is a little over what a label takes in Arial, or a font of its metrics.
func (s *sketch) widthOf(c label) float64 {
	const (
		margins  = 4
		boldness = 1.06
	)
	ems := 0.0
	for _, letter := range c.text {
		switch {
		case strings.ContainsRune(" .,:·/filrt", letter):
			ems += 0.31
		case letter == 'm' || unicode.IsUpper(letter):
			ems += 0.84
		default:
			ems += 0.56
		}
	}
	if c.bold {
		ems *= boldness
	}
	return ems*s.lettering.size + margins
}

// roomFor is what a label takes if it is centred as near to a spot as the edges of the page allow.
func (s *sketch) roomFor(c label, spot point) box {
	width := s.widthOf(c)
	spot.x = min(max(spot.x, width/2), s.width-width/2)
	return boxAround(spot, width, s.lettering.line)
}

// avoid keeps labels away from something that is drawn.
func (s *sketch) avoid(b box) { s.taken = append(s.taken, b) }

func (s *sketch) free(b box) bool { return !slices.ContainsFunc(s.taken, b.overlaps) }

// lowest is the lower edge of all that is taken.
func (s *sketch) lowest() (y float64) {
	for _, b := range s.taken {
		y = max(y, b.bottom)
	}
	return y
}

// place centres a label on the first of the spots that is free. If none is, it leaves it out and reports false.
func (s *sketch) place(c label, spots ...point) bool {
	for _, spot := range spots {
		room := s.roomFor(c, spot)
		if !s.free(room) {
			continue
		}
		s.avoid(room)
		if c.pen != "" {
			s.labels.rect(platePen, pt(room.left, room.top+1), s.widthOf(c), s.lettering.line-1)
		}
		s.write(c, room.centre())
		return true
	}
	return false
}

// stack moves a box down, row by row, to the first place that is free, and takes that.
func (s *sketch) stack(b box, rowHeight float64) box {
	for !s.free(b) {
		b.top += rowHeight
		b.bottom += rowHeight
	}
	s.avoid(b)
	return b
}

// placeUpright writes a label from the bottom up.
func (s *sketch) placeUpright(c label, centre point) {
	s.avoid(boxAround(centre, s.lettering.line, s.widthOf(c)))
	s.labels.printf(`<g transform="rotate(-90 %.1f %.1f)">`, centre.x, centre.y)
	s.write(c, centre)
	s.labels.WriteString("</g>")
}

func (s *sketch) write(c label, centre point) {
	baseline := centre.y + s.lettering.size/3
	s.labels.printf(`<text x="%.1f" y="%.1f" fill="%s"`, centre.x, baseline, c.ink)
	if c.bold {
		s.labels.WriteString(` font-weight="bold"`)
	}
	s.labels.printf(`>%s</text>`, html.EscapeString(c.text))
}
