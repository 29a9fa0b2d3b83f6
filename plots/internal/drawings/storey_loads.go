package drawings

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// How far above the beam of a storey things stand, in pixels.
const (
	arrowRise    = 11.0 // of a distributed load
	positionRise = 16.0 // the line that dimensions the columns' places
	columnRise   = 36.0
)

const (
	wallPen  = `fill="#f6ebe0"`
	jointPen = `fill="none" stroke="#dfc6ad" stroke-width="0.7"`
	loadInk  = "#9c3e00"
)

// carried is a column or a distributed load on the beam, with its label.
type carried struct {
	beam.Load
	label string
}

// carriedBy lists the loads as they were given: a column by its floors, if it has them.
func carriedBy(r *study.Result, span beam.Span, l i18n.Lang) []carried {
	s := r.Scenario
	loads := s.AppendLoads(nil, span)

	// The scenario's own columns come first, and the further ones that have floors last.
	own := s
	own.MoreLoads = nil
	own.MoreFloors = nil
	floors := make([]int, len(loads))
	for i := range own.AppendLoads(nil, span) {
		floors[i] = s.Floors
	}
	for i, more := range s.MoreFloors {
		floors[len(loads)-len(s.MoreFloors)+i] = more.Floors
	}

	var all []carried
	for i, load := range loads {
		all = append(all, carried{Load: load, label: carriedLabel(load, floors[i], l)})
	}
	if s.UDL > 0 {
		from, to := s.Ends(span)
		uniform := beam.Load{Value: s.UDL, From: from, To: to}
		all = append(all, carried{Load: uniform, label: carriedLabel(uniform, 0, l)})
	}
	return all
}

func carriedLabel(load beam.Load, floors int, l i18n.Lang) string {
	switch {
	case floors == 1:
		return l.T("1 floor", "1 pavimento")
	case floors > 1:
		return l.T("%d floors", "%d pavimentos", floors)
	case load.Point():
		return l.F("%v kN", toTenths(load.Value))
	default:
		return l.F("%v kN/m", toTenths(load.Value/beam.KNPerM))
	}
}

func toTenths(x float64) float64 { return math.Round(10*x) / 10 }

func (s *storey) carriesColumns() bool { return slices.ContainsFunc(s.carried, carried.Point) }

// loadBand is the room above the beam.
func (s *storey) loadBand() float64 {
	if s.carriesColumns() {
		return columnRise + storeyLine + 4
	}
	return columnRise
}

// drawWalls draws a few courses of masonry. They are a symbol, and not to scale.
func (s *storey) drawWalls() {
	const (
		courses = 4
		course  = columnRise / courses
		brick   = 2 * course
	)
	if !s.Scenario.Masonry {
		return
	}
	s.fill(part("wall", wallPen), box{left: s.left, right: s.right, top: s.top - columnRise, bottom: s.top})
	s.WriteString(`<path d="`)
	for i := range courses {
		y := s.top - course*float64(i+1)
		s.printf("M%.1f %.1fH%.1f", s.left, y, s.right)
		for x := s.left + brick - course*float64(i%2); x < s.right; x += brick {
			s.printf("M%.0f %.0fv%.0f", x, y, course)
		}
	}
	s.printf(`" %s/>`, jointPen)
}

func (s *storey) drawLoads() {
	const (
		beamGap = 2 // from the tip of an arrow
		inset   = 6 // of its tail, within a column
	)
	tips := s.top - beamGap
	for _, load := range s.carried {
		if !load.Point() {
			s.spreadLoad(box{left: s.x(load.From), right: s.x(load.To), top: s.top - arrowRise, bottom: tips})
		}
	}
	for _, load := range s.carried {
		if load.Point() {
			column := s.upright(load.From, cmp.Or(s.Scenario.ColumnLength, usualColumn), s.top-columnRise, s.top)
			s.fill(part("column", supportPen), column)
			s.arrowDown(thinArrow, pt(s.x(load.From), column.top+inset), tips)
			s.avoid(column)
		}
	}
}

// labelLoads names each load above it, the heaviest first. Those that find no room go to the key.
func (s *storey) labelLoads() {
	const mostInKey = 4
	row := s.top - s.loadBand() + storeyLine/2 + 1
	heaviestFirst := func(a, b carried) int { return cmp.Compare(b.Value, a.Value) }
	var unnamed []string
	for _, load := range slices.SortedStableFunc(slices.Values(s.carried), heaviestFirst) {
		c := label{text: load.label, ink: loadInk}
		if !s.place(c, s.spotsOver(s.x(load.From), s.x(load.To), row, c)...) {
			unnamed = append(unnamed, s.withPlace(load))
		}
	}
	if len(unnamed) > mostInKey {
		unnamed = []string{s.lang.T("and %d more loads", "e mais %d cargas", len(unnamed))}
	}
	for _, text := range unnamed {
		s.key = append(s.key, label{text: text, ink: loadInk})
	}

	if s.Scenario.Masonry {
		c := label{text: s.lang.T("masonry", "alvenaria"), ink: loadInk}
		s.place(c, pt(s.left+s.widthOf(c)/2, row), pt(s.right-s.widthOf(c)/2, row))
	}
}

// withPlace is the label of a load, and where it is from the left support of the main span.
func (s *storey) withPlace(load carried) string {
	from, to := load.From/beam.M, load.To/beam.M
	if load.Point() {
		return s.lang.T("%s at %.2f m", "%s a %.2f m", load.label, from)
	}
	return s.lang.T("%s from %.2f to %.2f m", "%s de %.2f a %.2f m", load.label, from, to)
}

// spotsOver are the places in a row from which a label still points to a stretch, the middle first.
func (s *storey) spotsOver(from, to, y float64, c label) []point {
	middle := (from + to) / 2
	reach := max(s.widthOf(c)/2-storeyLine/2, (to-from-s.widthOf(c))/2)
	var spots []point
	for _, share := range []float64{0, -0.5, 0.5, -1, 1} {
		spots = append(spots, pt(middle+share*reach, y))
	}
	return spots
}

// labelPositions dimensions each column from its neighbours, be they columns or supports.
func (s *storey) labelPositions() {
	var columns []float64
	for _, load := range s.carried {
		if load.Point() {
			columns = append(columns, load.From)
		}
	}
	stops := slices.Concat(columns, s.supports)
	slices.Sort(stops)
	stops = slices.Compact(stops)

	y := s.top - positionRise
	for i, to := range stops[1:] {
		from := stops[i]
		if !slices.Contains(columns, from) && !slices.Contains(columns, to) {
			continue
		}
		c := s.metres(to - from)
		middle := pt(s.x((from+to)/2), y-storeyLine/2-1)
		hasRoom := (to-from)*s.scale >= s.widthOf(c)
		if hasRoom && s.place(c, middle) {
			s.dimension(pt(s.x(from), y), pt(s.x(to), y))
		}
	}
}
