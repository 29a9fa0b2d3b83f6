package scenarios

import (
	"math"
	"slices"
)

// What thinning pays, beside the unevenness of its gaps, which is their variance over their squared mean.
const (
	oddPrice     = 0.4  // if every value kept were one grade less round than the step between them
	droppedPrice = 0.2  // if none of the values allowed were kept
	offCentre    = 1e-6 // for each value kept at an end of the axis; it makes ties come out symmetric
	leastKept    = 0.6  // share of the values allowed
)

// Thin chooses at most so many of the values, and returns their indexes in order. It keeps midspan, the ends and
// the parameter's default, in that order, and between them round values that are about evenly spaced.
// A lone value is midspan, the default unless that is an end of a range, or a round one near the middle.
func (a *Axis) Thin(most int) []int {
	last := len(a.Values) - 1
	switch {
	case most < 1:
		return nil
	case most > last:
		all := make([]int, len(a.Values))
		for i := range all {
			all[i] = i
		}
		return all
	case most == 1:
		return []int{a.middle()}
	}

	kept := a.mustKeep(most)
	if len(kept) == most {
		return kept
	}
	return a.fillBetween(kept, most)
}

// markUsual tells each axis which of its values are midspan and the default.
func (g *Grid) markUsual() {
	if len(g.axes) == 0 {
		return
	}
	defaults := g.settings.defaults(g.rulesAt(0))
	for i := range g.axes {
		a := &g.axes[i]
		a.usual = a.find(a.Param.Of(defaults))
		if _, isPlace := a.Param.kind.(*place); isPlace {
			a.midspan = a.find(g.midspans()...)
		}
	}
}

// midspans are the positions that mean midspan: the fraction, and the distance on a few spans, the middle one first.
func (g *Grid) midspans() []Value {
	const mostSpans = 3
	positions := []Value{{number: 0.5, form: plain}}
	spans := Axis{Values: g.settings.given[named("span")].values}
	for _, i := range slices.Concat(spans.Thin(1), spans.Thin(mostSpans)) {
		positions = append(positions, Value{number: spans.Values[i].number / 2, form: distance})
	}
	return positions
}

// find gives the indexes of those of the wanted values that are on the axis.
func (a *Axis) find(wanted ...Value) (indexes []int) {
	const slack = 1e-9
	for _, w := range wanted {
		same := func(v Value) bool {
			near := v.form == w.form && math.Abs(v.number-w.number) < slack
			return near && a.Param.Text(v) == a.Param.Text(w)
		}
		if i := slices.IndexFunc(a.Values, same); i >= 0 {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// mustKeep is as many of the values that matter as there is room for.
func (a *Axis) mustKeep(most int) (kept []int) {
	firstMidspan := a.midspan[:min(1, len(a.midspan))]
	ends := []int{0, len(a.Values) - 1}
	for _, i := range slices.Concat(firstMidspan, ends, a.usual, a.midspan) {
		if len(kept) < most && i < len(a.Values) && !slices.Contains(kept, i) {
			kept = append(kept, i)
		}
	}
	slices.Sort(kept)
	return kept
}

func (a *Axis) middle() int {
	usual := slices.DeleteFunc(slices.Clone(a.usual), a.endsRange)
	for _, i := range slices.Concat(a.midspan, usual) {
		if i < len(a.Values) {
			return i
		}
	}

	const gaps = 4 // a round value is one that would divide the axis in so many
	stops := a.stops(nil, gaps)
	cost := func(s stop) float64 { return gaps*s.offset*s.offset + oddPrice*s.odd }
	best := stops[0]
	for _, s := range stops {
		if cost(s) < cost(best) {
			best = s
		}
	}
	return best.index
}

// endsRange reports whether a value is the first or the last of numbers that have others between them.
func (a *Axis) endsRange(i int) bool {
	last := len(a.Values) - 1
	return a.Param.Numeric() && last > 1 && (i == 0 || i == last)
}

// stop is a value that thinning may keep.
type stop struct {
	index  int
	offset float64 // from the centre of the axis: 1 at its ends
	odd    float64 // grades by which it is less round than it should be
	forced bool
}

// stops are the forced values and the roundest of each short stretch, so that the work is bounded for any axis.
func (a *Axis) stops(forced []int, gaps int) (stops []stop) {
	const perGap = 12
	last := len(a.Values) - 1
	stretch := max(1, last/(perGap*gaps))
	step := math.Abs(a.Values[last].number-a.Values[0].number) / float64(gaps)
	leastOdd := math.Inf(1)
	for i, v := range a.Values {
		s := stop{
			index:  i,
			offset: math.Abs(float64(2*i-last)) / float64(last),
			odd:    oddness(v, step),
			forced: slices.Contains(forced, i),
		}
		if a.Param != nil && !a.Param.Numeric() {
			s.odd = 0
		}
		leastOdd = min(leastOdd, s.odd)

		previous := len(stops) - 1
		rivals := previous >= 0 && stops[previous].index/stretch == i/stretch && !stops[previous].forced
		switch {
		case s.forced, !rivals:
			stops = append(stops, s)
		case s.odd < stops[previous].odd:
			stops[previous] = s
		}
	}
	for i := range stops {
		stops[i].odd -= leastOdd
		if stops[i].forced {
			stops[i].odd = 0
		}
	}
	return stops
}

// oddness is how far down the grades …, 10, 5, 1, 0.5, … one must go, from that of a step, to divide a value.
func oddness(v Value, step float64) float64 {
	const (
		reach   = 1.5 // a step of 4 counts as one of 5
		worst   = 4
		rounder = -0.1 // for a value that is rounder than it need be
		slack   = 1e-6
	)
	if step == 0 {
		return 0
	}
	unit := func(grade int) float64 {
		if grade%2 == 0 {
			return math.Pow10(grade / 2)
		}
		return 5 * math.Pow10((grade-1)/2)
	}
	divides := func(grade int) bool { return math.Abs(math.Remainder(v.number/unit(grade), 1)) < slack }

	grade := 2 * int(math.Floor(math.Log10(reach*step)))
	if unit(grade+1) <= reach*step {
		grade++
	}
	if divides(grade + 1) {
		return rounder
	}
	odd := 0
	for odd < worst && !divides(grade-odd) {
		odd++
	}
	return float64(odd)
}

// route is the cheapest way to a stop from the first, in some number of gaps.
type route struct {
	cost float64
	from int // the stop before
}

// fillBetween adds values to the forced ones, which include the ends. It may keep fewer than most, if they read better.
func (a *Axis) fillBetween(forced []int, most int) []int {
	stops := a.stops(forced, most-1)
	routes := findRoutes(stops, most-1)

	// Midspan at the centre of the axis has as many values on each side.
	centred := len(a.midspan) > 0 && 2*a.midspan[0] == len(a.Values)-1
	best := forced
	bestCost := math.Inf(1)
	for count := most; float64(count) >= leastKept*float64(most); count-- {
		path := follow(routes[:count], stops)
		if path == nil || centred && count%2 == 0 {
			continue
		}
		if cost := pathCost(path, most); cost < bestCost {
			bestCost = cost
			best = nil
			for _, s := range path {
				best = append(best, s.index)
			}
		}
	}
	return best
}

// findRoutes gives, for each number of gaps and each stop, the best route that passes no forced stop by.
func findRoutes(stops []stop, gaps int) [][]route {
	const longestGap = 3 // times the mean
	length := float64(stops[len(stops)-1].index)
	mean := length / float64(gaps)

	routes := make([][]route, gaps+1)
	for k := range routes {
		routes[k] = slices.Repeat([]route{{cost: math.Inf(1)}}, len(stops))
	}
	routes[0][0].cost = 0
	for k := 1; k <= gaps; k++ {
		for to, s := range stops {
			for from := to - 1; from >= 0; from-- {
				gap := float64(s.index-stops[from].index) / mean
				cost := routes[k-1][from].cost + gap*gap + oddPrice*s.odd + offCentre*s.offset
				if cost < routes[k][to].cost {
					routes[k][to] = route{cost: cost, from: from}
				}
				if stops[from].forced || gap > longestGap {
					break
				}
			}
		}
	}
	return routes
}

// follow lists the stops of the longest of the routes to the last stop, or none if there is no such route.
func follow(routes [][]route, stops []stop) []stop {
	at := len(stops) - 1
	if math.IsInf(routes[len(routes)-1][at].cost, 1) {
		return nil
	}
	path := make([]stop, len(routes))
	for k := range slices.Backward(routes) {
		path[k] = stops[at]
		at = routes[k][at].from
	}
	return path
}

// pathCost compares paths that have different numbers of stops.
func pathCost(path []stop, most int) float64 {
	count := float64(len(path))
	mean := float64(path[len(path)-1].index) / (count - 1)
	var uneven, odd float64
	for i, s := range path[1:] {
		excess := float64(s.index-path[i].index)/mean - 1
		uneven += excess * excess / (count - 1)
		odd += s.odd / count
	}
	dropped := 1 - count/float64(most)
	return uneven + oddPrice*odd + droppedPrice*dropped
}
