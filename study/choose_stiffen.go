package study

import (
	"math"
	"slices"
)

// A frame that is sound but deflects too much is stiffened step by step. Each step adds the bars
// that ease its bays most for their steel. A near miss then tries moving single bars from
// one face to another, and a layout that passes sheds each bar that it can do without.

// nearMiss is a utilization that moving bars about, or another size of bar, might bring down to 1.
const nearMiss = 1.1

// stiffener is the memory of that search.
type stiffener struct {
	order []int // of the sections
	moves []move
	tried []sectionBars
}

// order is the turn in which a stiffening takes the sections, on which its result can depend.
type order [5]Place

var (
	leftFirst  = order{MainSpan, LeftSupport, RightSupport, LeftSpan, RightSpan}
	rightFirst = order{MainSpan, RightSupport, LeftSupport, RightSpan, LeftSpan}
	bothOrders = []order{leftFirst, rightFirst}
)

// orders are those to try, so that it does not matter which end of the beam is the left.
func (w *search) orders() []order {
	if w.basis.HogsLeft() && w.basis.HogsRight() && !w.level.symmetric() {
		return bothOrders
	}
	return bothOrders[:1]
}

// appendIndices adds those of the sections, in this order.
func (o order) appendIndices(indices []int, sections []section) []int {
	for _, place := range o {
		for i := range sections {
			if sections[i].place == place {
				indices = append(indices, i)
			}
		}
	}
	return indices
}

// move adds bars to the faces of a section.
type move struct {
	section              int
	tension, compression int     // 0 or 1, for each step of its size
	gain                 float64 // for each cm², when it was last tried
	single               bool    // more than one bar at a time has been too many
}

// utilizationNorm is the 16-norm of the bays' utilizations. It is close to the worst, but unlike
// that it falls when either of two bays that are as bad gets better.
func utilizationNorm(ofBays []float64) (sum float64) {
	for _, u := range ofBays {
		u *= u
		u *= u
		u *= u
		sum += u * u
	}
	return math.Sqrt(math.Sqrt(math.Sqrt(math.Sqrt(sum))))
}

// stiffen improves sound bars in place, and returns how they then do. They stay sound, since every
// step is evaluated. It ends, since each step adds steel, gains leastGain or sheds a bar.
func (w *search) stiffen(bars []sectionBars, o order, now outcome) outcome {
	k := &w.frames.stiffener
	k.order = o.appendIndices(k.order[:0], w.level.sections)

	// A section with little moment seldom helps, so the first round leaves those out.
	const little = 0.1 // of the largest
	var largest float64
	for i := range w.level.sections {
		largest = max(largest, w.level.sections[i].sustained)
	}
	now = w.addBars(bars, now, little*largest)

	// A move that was blocked, or of no use, may be of use after the others.
	for before := anySteel; !now.passes() && now.steel != before; {
		before = now.steel
		now = w.addBars(bars, now, 0)
	}
	if !now.passes() && now.utilization < nearMiss {
		now = w.moveBars(bars, now)
	}
	if now.passes() {
		return w.shedBars(bars, now)
	}
	w.tryBars(bars, now.stirrup)
	return w.survey(allExactly) // with the figures that were not watched
}

// addBars takes the move with the most gain until the frame passes, or none gains. Gains
// only shrink as bars are added, so a move need be tried again only while its old gain is the best.
// It leaves alone the sections with less than some moment in service.
func (w *search) addBars(bars []sectionBars, now outcome, leastMoment float64) outcome {
	k := &w.frames.stiffener
	k.moves = k.moves[:0]
	for _, i := range k.order {
		untried := math.Inf(1)
		if w.level.sections[i].sustained < leastMoment {
			untried = 0
		}
		k.moves = append(k.moves,
			move{section: i, tension: 1, gain: untried},
			move{section: i, compression: 1, gain: untried},
			move{section: i, tension: 1, compression: 1}, // only for when ductility stops the first
		)
	}

	for !now.passes() {
		best, runnerUp := bestMoves(k.moves)
		if best.gain <= 0 {
			break
		}
		// Far from passing, it adds several bars at once.
		size := 1
		if !best.single {
			size = max(1, int(float64(bars[best.section].tension.Count)*min(1, now.utilization-1)/2))
		}
		k.tried = append(k.tried[:0], bars...)
		next, sound := outcome{}, w.change(k.tried, best.section, size*best.tension, size*best.compression)
		if sound {
			next, sound = w.tryBars(k.tried, now.stirrup)
		}

		const nearlyBest = 0.7
		switch {
		case !sound && size > 1:
			best.single = true
		case !sound:
			k.blocked(best)
		default:
			const rounding = 1e-9
			best.gain = (now.norm - next.norm - rounding) / max(next.steel.area-now.steel.area, slack)
			if best.gain > 0 && best.gain >= nearlyBest*runnerUp {
				copy(bars, k.tried)
				now = next
			}
		}
	}
	return now
}

// blocked gives up a move. If it added tension bars alone, they may still go in together with compression bars.
func (k *stiffener) blocked(m *move) {
	if m.compression == 0 {
		both := &k.moves[3*slices.Index(k.order, m.section)+2]
		both.gain = m.gain
	}
	m.gain = 0
}

// bestMoves returns the move with the most gain, and the gain of the next best.
func bestMoves(moves []move) (best *move, runnerUp float64) {
	best = &moves[0]
	for i := 1; i < len(moves); i++ {
		if m := &moves[i]; m.gain > best.gain {
			runnerUp = best.gain
			best = m
		} else {
			runnerUp = max(runnerUp, m.gain)
		}
	}
	return best, runnerUp
}

// change adds to the counts of section i, and reports whether that is another of the layouts proposed.
func (w *search) change(bars []sectionBars, i, tension, compression int) bool {
	all := &w.walk.ranges[i]
	tension += bars[i].tension.Count
	compression += all.compressionCount(bars[i].compression)
	before := bars[i]
	bars[i] = all.bars(tension, compression)
	changed := bars[i] != before // two bars of 12.5 mm are the hangers
	return changed && all.tension.holds(tension) && all.compression.holds(compression)
}

// changeFace is change for one face, counted over the tension and the compression face of each section in turn.
func (w *search) changeFace(bars []sectionBars, face, by int) bool {
	section := w.frames.stiffener.order[face/2]
	if face%2 == 0 {
		return w.change(bars, section, by, 0)
	}
	return w.change(bars, section, 0, by)
}

// moveBars takes a bar from one face and gives one to another, or does only one of those, while that helps.
func (w *search) moveBars(bars []sectionBars, now outcome) outcome {
	k := &w.frames.stiffener
	faces := 2 * len(bars)
	for helped := true; helped && !now.passes(); {
		helped = false
		for pair := range (faces + 1) * (faces + 1) { // the face past the last stands for none
			from, to := pair/(faces+1), pair%(faces+1)
			k.tried = append(k.tried[:0], bars...)
			taken := from == faces || w.changeFace(k.tried, from, -1)
			given := to == faces || w.changeFace(k.tried, to, 1)
			if from == to || !taken || !given || now.passes() {
				continue
			}
			if next, sound := w.tryBars(k.tried, now.stirrup); sound && next.utilization < leastGain*now.utilization {
				copy(bars, k.tried)
				now = next
				helped = true
			}
		}
	}
	return now
}

// shedBars takes away each bar without which the frame still passes.
func (w *search) shedBars(bars []sectionBars, now outcome) outcome {
	k := &w.frames.stiffener
	for face := 2*len(bars) - 1; face >= 0; face-- {
		for {
			k.tried = append(k.tried[:0], bars...)
			if !w.changeFace(k.tried, face, -1) {
				break
			}
			next, sound := w.tryBars(k.tried, now.stirrup)
			if !sound || !next.passes() {
				break
			}
			copy(bars, k.tried)
			now = next
		}
	}
	return now
}
