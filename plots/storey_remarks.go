package plots

import (
	"html"
	"slices"
	"strings"
)

// The text of a storey, in pixels.
const (
	remarkSize   = 15.0
	remarkHeight = 17.0
)

// platePen backs the name of a line, which may run over the beam.
const platePen = `fill="#fff" stroke="none" rx="3"`

// box is a rectangle on the page.
type box struct{ left, top, right, bottom float64 }

func (b box) centre() point { return pt((b.left+b.right)/2, (b.top+b.bottom)/2) }

func (b box) overlaps(other box) bool {
	return b.left < other.right && other.left < b.right && b.top < other.bottom && other.top < b.bottom
}

// remark is a label of a storey.
type remark struct {
	text string
	ink  string
	bold bool
	pen  string // of the line that it names, if any, which the key shows beside it
}

// width is a little over what the text takes in Arial, or a font of its metrics.
func (c remark) width() float64 {
	const (
		margins  = 4
		boldness = 1.06
	)
	ems := 0.0
	for _, letter := range c.text {
		switch {
		case strings.ContainsRune(" .,:·/filrt", letter):
			ems += 0.31
		case letter == 'm' || letter == 'N':
			ems += 0.84
		default:
			ems += 0.56
		}
	}
	if c.bold {
		ems *= boldness
	}
	return ems*remarkSize + margins
}

func (c remark) around(centre point) box {
	half := c.width() / 2
	return box{
		left: centre.x - half, right: centre.x + half,
		top: centre.y - remarkHeight/2, bottom: centre.y + remarkHeight/2,
	}
}

// remarks keeps the texts of a storey apart from each other and from what is drawn, and on top of it.
// What must be said and finds no room goes to a key, under the drawing.
type remarks struct {
	layer sketch
	taken []box
	key   []remark
}

func (t *remarks) avoid(b box) { t.taken = append(t.taken, b) }

func (t *remarks) free(b box) bool { return !slices.ContainsFunc(t.taken, b.overlaps) }

// bottom is the lowest edge of all that is taken.
func (t *remarks) bottom() (y float64) {
	for _, b := range t.taken {
		y = max(y, b.bottom)
	}
	return y
}

// place centres a remark on the first of the spots that is free, and reports whether one was.
func (t *remarks) place(c remark, spots ...point) bool {
	half := c.width() / 2
	for _, spot := range spots {
		spot.x = min(max(spot.x, half), storeyWidth-half)
		if room := c.around(spot); t.free(room) {
			t.avoid(room)
			if c.pen != "" {
				t.layer.rect(platePen, pt(room.left, room.top+1), c.width(), remarkHeight-1)
			}
			t.write(c, spot)
			return true
		}
	}
	return false
}

func (t *remarks) placeOrKey(c remark, spots ...point) {
	if !t.place(c, spots...) {
		t.addToKey(c)
	}
}

func (t *remarks) addToKey(c remark) { t.key = append(t.key, c) }

// placeUpright writes a remark from the bottom up.
func (t *remarks) placeUpright(c remark, centre point) {
	half := c.width() / 2
	t.avoid(box{
		left: centre.x - remarkHeight/2, right: centre.x + remarkHeight/2,
		top: centre.y - half, bottom: centre.y + half,
	})
	t.layer.printf(`<g transform="rotate(-90 %.1f %.1f)">`, centre.x, centre.y)
	t.write(c, centre)
	t.layer.WriteString("</g>")
}

func (t *remarks) write(c remark, centre point) {
	const baseline = 5 // below the centre
	t.layer.printf(`<text x="%.1f" y="%.1f" fill="%s"`, centre.x, centre.y+baseline, c.ink)
	if c.bold {
		t.layer.WriteString(` font-weight="bold"`)
	}
	t.layer.printf(`>%s</text>`, html.EscapeString(c.text))
}

// writeKey writes the key in rows from a level down, and returns the bottom of the page.
func (t *remarks) writeKey(top float64) (bottom float64) {
	const (
		gap    = 14 // between entries
		sample = 24 // of a line
		row    = remarkHeight + 2
	)
	bottom = top + 2
	x := storeyWidth // so that the first entry starts a row
	for _, c := range t.key {
		lead := 0.0
		if c.pen != "" {
			lead = sample
		}
		if x+lead+c.width() > storeyWidth {
			x = sceneLeft
			bottom += row
		}
		y := bottom - row/2
		if c.pen != "" {
			t.layer.path(c.pen, pt(x, y), pt(x+sample, y))
		}
		t.write(c, pt(x+lead+c.width()/2, y))
		x += lead + c.width() + gap
	}
	return bottom
}

// svg is all the remarks. A pale edge keeps them legible over lines.
func (t *remarks) svg() string {
	var group sketch
	group.printf(`<g font-size="%v" text-anchor="middle" paint-order="stroke"`, remarkSize)
	group.printf(` stroke="#fff" stroke-opacity="0.85" stroke-width="3" stroke-linejoin="round">%s</g>`, t.layer.String())
	return group.String()
}
