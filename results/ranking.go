package results

import (
	"cmp"
	"math"
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Ranking says how much of the variance of a result, over the beams that pass, each axis accounts for.
type Ranking struct {
	Column  string // of the result: h_cm or cost_brl
	Beams   int64  // that pass
	LeftOut int64  // the other rows of the grid

	Effects  []Effect // the greatest share first; nil if the result does not vary
	Together Share    // the rest, from axes that act together
	// Confounded says that too few beams pass to tell the axes apart, so a trend may be that of another axis.
	Confounded bool

	// The ranking for people. Both are nil unless there are two Effects or more.
	Table *Table
	Bars  *Bars
}

// Share is a part of the variance.
type Share struct {
	Fraction float64
	Percent  float64 // to one decimal, rounded so that those of a Ranking add up to 100
}

// Effect is what one axis does to the result, on average over the others.
type Effect struct {
	Param *scenarios.Param
	Share
	Trend           Trend // with the other axes equal
	Least, Greatest Level // zero if Skewed

	// Skewed says that the means would mislead: which beams pass changes so much along the axis that
	// their means do not show what it does with the other axes equal.
	Skewed bool
}

// Level is a value of an axis, and the mean result of the beams that pass there.
type Level struct {
	Key   string // the value for programs, in the axis's unit
	Label string // and for people, with that unit
	Mean  float64
}

// Trend is where along an axis the mean result is least and greatest.
type Trend string

// The trends.
const (
	Rises     Trend = "rises"     // least at the lowest value, and greatest at the highest
	Falls     Trend = "falls"     // the reverse
	Turns     Trend = "turns"     // least or greatest between the ends
	Flat      Trend = "flat"      // the same at every value that has a beam that passes
	Unordered Trend = "unordered" // the values are not all numbers
)

// Ranking ranks by the rows observed so far. A nil Ranker gives nil.
func (r *Ranker) Ranking() *Ranking {
	if r == nil || r.model == nil {
		return nil
	}
	if r.ranking == nil {
		r.ranking = r.rank()
	}
	return r.ranking
}

func (r *Ranker) rank() *Ranking {
	beams := int64(r.model.results())
	k := &Ranking{Column: r.value.name, Beams: beams, LeftOut: r.grid.Rows() - beams}
	shares := r.model.shares()
	if shares == nil {
		return k
	}

	terms, determined := r.model.terms()
	k.Confounded = !determined
	rest := 1.0
	for f, fraction := range shares {
		e := r.factors[f].effect(r.model.means(f), r.lang)
		if k.LeftOut > 0 && determined {
			likeForLike := r.factors[f].effect(r.model.adjusted(f, terms), r.lang)
			e = e.heldTo(likeForLike)
		}
		e.Fraction = fraction
		k.Effects = append(k.Effects, e)
		rest -= fraction
	}
	k.Together.Fraction = max(rest, 0)
	slices.SortStableFunc(k.Effects, func(a, b Effect) int {
		return cmp.Compare(settled(b.Fraction), settled(a.Fraction))
	})
	k.apportion()

	if len(k.Effects) > 1 {
		k.Table = r.table(k)
		k.Bars = r.bars(k)
	}
	return k
}

func (e *Effect) difference() float64 { return e.Greatest.Mean - e.Least.Mean }

// heldTo is an effect of plain means if it agrees with the like-for-like one, and otherwise only that one's trend.
func (e *Effect) heldTo(likeForLike Effect) Effect {
	const mostSkew = 0.2 // of the like-for-like difference
	samePlaces := e.Least.Key == likeForLike.Least.Key && e.Greatest.Key == likeForLike.Greatest.Key
	skew := math.Abs(e.difference() - likeForLike.difference())
	if samePlaces && e.Trend == likeForLike.Trend && skew <= mostSkew*likeForLike.difference() {
		return *e
	}
	return Effect{Param: e.Param, Trend: likeForLike.Trend, Skewed: true}
}

// settled drops the noise of arithmetic, so that equal values compare equal.
func settled(value float64) float64 { return exact(value).Value }

// apportion rounds every share down to a tenth of a per cent, and gives the tenths left to those that lost most.
func (k *Ranking) apportion() {
	const whole = 1000 // tenths of a per cent
	var shares []*Share
	for i := range k.Effects {
		shares = append(shares, &k.Effects[i].Share)
	}
	shares = append(shares, &k.Together)

	tenths := func(s *Share) float64 { return settled(whole * s.Fraction) }
	lost := func(s *Share) float64 { return settled(tenths(s) - math.Floor(tenths(s))) }
	left := whole
	for _, s := range shares {
		left -= int(tenths(s))
	}
	slices.SortStableFunc(shares, func(a, b *Share) int { return cmp.Compare(lost(b), lost(a)) })
	for i, s := range shares {
		given := int(tenths(s))
		if i < left {
			given++
		}
		s.Percent = float64(given) / 10
	}
}

// effect describes the means of a factor's classes, of which at least one exists. It has no share yet.
func (f *factor) effect(means []Number, l i18n.Lang) Effect {
	var levels []Level
	for i, mean := range means {
		if mean.Valid {
			levels = append(levels, f.level(f.classes[i], settled(mean.Value), l))
		}
	}
	byMean := func(a, b Level) int { return cmp.Compare(a.Mean, b.Mean) }
	e := Effect{Param: f.Param, Least: slices.MinFunc(levels, byMean), Greatest: slices.MaxFunc(levels, byMean)}

	first := levels[0]
	last := levels[len(levels)-1]
	switch {
	case e.Least.Mean == e.Greatest.Mean:
		e.Trend = Flat
	case !f.ordered:
		e.Trend = Unordered
	case first.Mean == e.Least.Mean && last.Mean == e.Greatest.Mean:
		e.Trend = Rises
		e.Greatest = last // of a plateau, its end
	case first.Mean == e.Greatest.Mean && last.Mean == e.Least.Mean:
		e.Trend = Falls
		e.Least = last
	default:
		e.Trend = Turns
	}
	return e
}

func (f *factor) level(c class, mean float64, l i18n.Lang) Level {
	p := f.Param
	level := Level{
		Key:   valueKey(p, c.last),
		Label: cmp.Or(p.Describe(c.last, l.Tag()), valueLabel(p, c.last, l)),
		Mean:  mean,
	}
	if c.values > 1 {
		level.Key = valueKey(p, c.first) + " to " + level.Key
		level.Label = valueLabel(p, c.first, l) + "–" + level.Label
	}
	return level
}
