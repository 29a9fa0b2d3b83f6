package study

import (
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Whole is a beam from end to end, whether it is one span or several. Places are from
// the left support of the main span. A Whole is not safe for concurrent use.
type Whole struct {
	From, To  float64
	Reactions []Reaction // from left to right

	// These are empty if the beam is too deep to be designed.
	Sections []Section // the main span's first, or the root of a cantilever
	Bays     []Bay     // from left to right
	Runs     []BarRun  // as they are weighed; Schedule has the bars to place
	Columns  []Column  // those carried, from left to right
	Raised   []RaisedLoad

	basis      *basis
	forces     *forces
	evaluation evaluation
}

// Section is a critical section with its bars.
type Section struct {
	Place   Place
	At      float64
	Hogging bool

	// BothEnds marks the two ends of a span that are checked as one section. Each has its
	// own Md, and the rest of the Bending of the end that hogs most.
	BothEnds bool
	Bending
}

// Reaction is the design forces on a support. Upward is positive.
type Reaction struct {
	At          float64
	Most, Least float64 // the least is under permanent loads alone, or without the columns
	OnNode      float64 // Most, with all of any column that is over the support
	Moment      float64 // that each of its columns takes, or that a restrained end does

	Anchorage EndAnchorage // zero where no bottom bars end
}

// EndAnchorage is that of the bottom bars that end at a support (18.3.2.4).
type EndAnchorage struct {
	Section int     // whose bars they are, as an index of Whole.Sections
	Tie     float64 // the force that they anchor
	Length  float64 // that they need
	Room    float64 // that they have, from the face of the support
}

// Method is how a beam is designed, in all that differs from one scheme to another.
type Method struct {
	Envelope    bool // its design forces are the extremes of many loadings, and not the one of Working
	SolvedAgain bool // it deflects with a stiffness for each stretch, and not by a closed form with one EI
	CutOff      bool // its bars stop where the envelope lets them, and the steel cap holds where they overlap
	LocalSearch bool // the search for bars that stiffen it is slow, and may miss some that pass
	DeepTruss   bool // no span is held at an end, so strut and tie can design one that is deep
}

// Method says how the beam is designed, whatever came of it.
func (r *Result) Method() Method { return strategyOf(&r.Scenario).method(&r.Scenario) }

func (loneSpan) method(s *scenarios.Scenario) Method {
	return Method{DeepTruss: s.Supports.RestrainedEnds() == 0}
}

func (continuousBeam) method(*scenarios.Scenario) Method {
	return Method{Envelope: true, SolvedAgain: true, CutOff: true, LocalSearch: true}
}

// Whole describes all of a beam that has a Height. It returns nil for any other.
func (r *Result) Whole() *Whole {
	if r == nil || r.Height == 0 {
		return nil
	}
	w := &Whole{basis: new(basis), forces: new(forces)}
	b, f := w.basis, w.forces
	scenario := r.Scenario
	if b.prepare(&scenario) != nil {
		return nil
	}
	analyse(b, r.Height, f)
	w.From, w.To = f.ends()
	b.strategy.findLeastReactions(f)
	for _, at := range f.bearings {
		w.Reactions = append(w.Reactions, Reaction{
			At:     at.at,
			Most:   at.reaction,
			Least:  at.least,
			OnNode: at.onNode,
			Moment: at.restraint,
		})
	}
	if !r.Designed() {
		return w
	}

	// Evaluate is pure, so the same bars give the same numbers again.
	c := candidate{stirrups: r.Web.Stirrups}
	for i := range f.sections {
		c.bars = append(c.bars, r.bars.at(i))
	}
	evaluate(b, f, &c, &w.evaluation)
	complete(b, f, &w.evaluation)
	b.strategy.describeParts(w, r)
	w.Runs = b.strategy.appendRuns(nil, b, f, w.evaluation.sections)
	w.Columns = slices.Clone(f.columns)
	for i := range w.Columns {
		settle(b, f, &w.evaluation, &w.Columns[i])
	}
	for i := range f.bays {
		y := &f.bays[i]
		w.Raised = f.appendRaised(w.Raised, y)
		w.Bays[i].Section = y.own()
		w.Bays[i].Reference = y.span.Reference()
	}
	w.describeAnchorages()
	return w
}

func (w *Whole) describeAnchorages() {
	b, laid := w.basis, w.evaluation.sections
	for i := range w.forces.bearings {
		if at := &w.forces.bearings[i]; at.anchors(b, laid) {
			tie := endTie(b, at, &laid[at.tied])
			length := endAnchorage(b, &laid[at.tied], tie)
			w.Reactions[i].Anchorage = EndAnchorage{Section: at.tied, Tie: tie, Length: length, Room: at.room(b)}
		}
	}
}

func (continuousBeam) describeParts(w *Whole, _ *Result) {
	f, e := w.forces, &w.evaluation
	for i := range f.sections {
		s := &f.sections[i]
		w.Sections = append(w.Sections, Section{Place: s.place, At: s.at, Hogging: s.hogging, Bending: e.sections[i]})
	}
	w.Bays = append(w.Bays, e.frame.bays...)
}

// describeParts lists each restrained end with the bars of the one that hogs most.
func (loneSpan) describeParts(w *Whole, r *Result) {
	f := w.forces
	main := Section{At: f.sections[0].at, Hogging: f.sections[0].hogging, Bending: r.Main}
	if main.Hogging {
		main.Place = LeftSupport
	}
	w.Sections = []Section{main}
	for i := range f.span.Supports.RestrainedEnds() {
		end := Section{Place: LeftSupport + Place(i), At: f.bearings[i].at, Hogging: true, Bending: r.Support}
		end.Md = max(f.bearings[i].restraint, f.bays[0].seats[i].moment())
		end.BothEnds = f.span.Supports == beam.Fixed
		w.Sections = append(w.Sections, end)
	}

	v := &r.Service
	w.Bays = []Bay{{
		To:         f.span.Length,
		Deflection: v.Total,
		At:         f.lone.sagAt,
		Limit:      v.Limit,
		AfterWalls: v.AfterWalls,
		Rotation:   v.Rotation,
		WallLimit:  v.WallLimit,
	}}
}

// Moment is the envelope of the design moment at x. Sagging is positive.
// At a support of the main span it is that of the main span's side.
func (w *Whole) Moment(x float64) (least, most float64) {
	least, most = w.envelope(x, func(d *beam.Diagram, within float64, _ bool) float64 { return d.Moment(within) })
	if w.forces != nil {
		y := &w.forces.bays[w.forces.bayAt(x)]
		if fixed, applies := w.forces.withInnerSupportsFixed(w.basis, y); applies && fixed.Moment(y.within(x)) > 0 {
			most = max(most, fixed.Moment(y.within(x)))
		}
	}
	return least, most
}

// Shear is the envelope of the design shear at x. It jumps at a support and under a column, so ask just beside those.
func (w *Whole) Shear(x float64) (least, most float64) {
	least, most = w.envelope(x, func(d *beam.Diagram, within float64, leftward bool) float64 {
		if leftward {
			return d.ShearBefore(within)
		}
		return d.ShearAfter(within)
	})
	if w.forces == nil {
		return 0, 0
	}

	y := &w.forces.bays[w.forces.bayAt(x)]
	fromStart, fromEnd := y.within(x), y.span.Length-y.within(x)
	if y.seats[0].over(fromStart) {
		most = y.seats[0].shear(most, fromStart)
		least = min(least, most)
	}
	if y.seats[1].over(fromEnd) {
		least = -y.seats[1].shear(-least, fromEnd)
		most = max(least, most)
	}
	if y.span.Leftward {
		return -most, -least
	}
	return least, most
}

func (w *Whole) envelope(x float64, force func(*beam.Diagram, float64, bool) float64) (least, most float64) {
	f := w.forces
	if f == nil {
		return 0, 0
	}
	y := &f.bays[f.bayAt(x)]
	least, most = math.Inf(1), math.Inf(-1)
	for i := range y.patterns {
		value := force(&y.patterns[i], y.within(x), y.span.Leftward)
		least, most = min(least, value), max(most, value)
	}
	return least, most
}

// Deflection is the range of the long-term deflection at x, over the patterns of live load. Downward is positive.
func (w *Whole) Deflection(x float64) (least, most float64) {
	if len(w.Sections) == 0 {
		return 0, 0
	}
	return w.basis.strategy.deflectionAt(w.basis, w.forces, &w.evaluation, x)
}
