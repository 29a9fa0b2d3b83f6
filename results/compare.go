package results

import (
	"cmp"
	_ "embed"
	"encoding/csv"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/gocarina/gocsv"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// publishedCSV holds the tables that Source cites, computed there with Eberick V9 under NBR 6118:2014.
// It is for comparison only: sizing never reads it.
//
//go:embed published.csv
var publishedCSV string

// Printed is one beam of the published tables.
type Printed struct {
	Fck    float64 `csv:"fck_mpa"`
	Span   float64 `csv:"span_m"`
	Floors int     `csv:"floors"`
	Load   float64 `csv:"load_kn"`
	Bw     float64 `csv:"bw_cm"`
	H      float64 `csv:"h_cm"`
	As     float64 `csv:"as_cm2"`
	Asc    float64 `csv:"asc_cm2"`
	Asw    float64 `csv:"asw_cm2_m"`
	Note   string  `csv:"note"` // set if the printed row contradicts itself
}

func (p *Printed) scenario(rules scenarios.Rules) *scenarios.Scenario {
	s := scenarios.New(rules)
	s.Span = math.Round(p.Span * beam.M)
	s.Floors = p.Floors
	s.Bw = p.Bw
	s.Fck = p.Fck / 10 // MPa to kN/cm²
	return s
}

// Compared is a printed beam beside the engine's answers for it.
type Compared struct {
	Printed   Printed
	Ours      study.Result // under the published rules
	AtPrinted study.Result // the same, checked at the printed height
	Unfitted  study.Result // the same, without the fitted constant
	Current   study.Result // under the current edition, but like for like: with no extra steel and no truss
	Least     study.Result // the same with both, which gives the true least height
}

// Comparison is the 120 published beams, in the order of the built-in grid.
type Comparison struct{ Beams []Compared }

// Compare sizes the published beams.
func Compare() (*Comparison, error) {
	printed, err := readPrinted()
	if err != nil {
		return nil, err
	}

	var errs []error
	size := func(s *scenarios.Scenario) study.Result {
		r, err := study.Size(s)
		errs = append(errs, err)
		return r
	}
	c := &Comparison{Beams: make([]Compared, len(printed))}
	for i, p := range printed {
		atPrinted := p.scenario(scenarios.Published)
		atPrinted.Height = p.H
		unfitted := p.scenario(scenarios.Published)
		unfitted.DeltaXi = 0
		likeForLike := p.scenario(scenarios.NBR2026)
		likeForLike.ExtraSteel = false
		likeForLike.StrutAndTie = false
		c.Beams[i] = Compared{
			Printed:   p,
			Ours:      size(p.scenario(scenarios.Published)),
			AtPrinted: size(atPrinted),
			Unfitted:  size(unfitted),
			Current:   size(likeForLike),
			Least:     size(p.scenario(scenarios.NBR2026)),
		}
	}
	return c, errors.Join(errs...)
}

// readPrinted returns the published beams in the order of the built-in grid.
func readPrinted() ([]Printed, error) {
	var printed []Printed
	reader := csv.NewReader(strings.NewReader(publishedCSV))
	if err := gocsv.UnmarshalCSV(reader, &printed); err != nil {
		return nil, err
	}
	slices.SortFunc(printed, func(a, b Printed) int {
		return cmp.Or(
			cmp.Compare(a.Span, b.Span),
			cmp.Compare(a.Floors, b.Floors),
			cmp.Compare(a.Bw, b.Bw),
			cmp.Compare(a.Fck, b.Fck),
		)
	})
	return printed, nil
}

// printedStep is the step of the printed heights, in cm.
const printedStep = 5

// Agreement counts the heights that match the printed ones.
type Agreement struct{ Exact, WithinStep int }

func (a *Agreement) add(ours, printed float64) {
	if ours == printed {
		a.Exact++
	}
	if math.Abs(ours-printed) <= printedStep {
		a.WithinStep++
	}
}

// Score sums up a comparison.
type Score struct {
	Fitted, Unfitted Agreement

	// The printed heights that fail a check under the published rules, and the utilization of the worst.
	Failing      int
	WorstFailure float64

	// How the current edition, with no extra steel, differs from the printed heights: the beams that it
	// makes deeper and shallower, and the mean and the greatest increase, in cm.
	Deeper, Shallower int
	Mean, Most        float64
	MeanPercent       float64

	Least LeastScore
}

// LeastScore sums up the true least heights under the current edition, in cm.
type LeastScore struct {
	Lowered   int     // the beams that extra steel makes shallower
	MostSaved float64 // by any of them
	// The beams that are then deeper and shallower than printed.
	Deeper, Shallower int
}

func (s *LeastScore) add(b *Compared) {
	saved := b.Current.Height - b.Least.Height
	if saved > 0 {
		s.Lowered++
	}
	s.MostSaved = max(s.MostSaved, saved)

	switch {
	case b.Least.Height > b.Printed.H:
		s.Deeper++
	case b.Least.Height < b.Printed.H:
		s.Shallower++
	}
}

// Score counts the agreements.
func (c *Comparison) Score() (s Score) {
	beams := float64(len(c.Beams))
	for i := range c.Beams {
		b := &c.Beams[i]
		s.Fitted.add(b.Ours.Height, b.Printed.H)
		s.Unfitted.add(b.Unfitted.Height, b.Printed.H)
		s.Least.add(b)
		if b.AtPrinted.Status != study.OK {
			s.Failing++
			s.WorstFailure = max(s.WorstFailure, b.AtPrinted.Reason.Utilization())
		}

		increase := b.Current.Height - b.Printed.H
		switch {
		case increase > 0:
			s.Deeper++
		case increase < 0:
			s.Shallower++
		}
		s.Mean += increase / beams
		s.MeanPercent += 100 * increase / b.Printed.H / beams
		s.Most = max(s.Most, increase)
	}
	return s
}

// difference is the check behind a height that differs: the one that fails at
// the printed height, or the one that our lower beam comes nearest to. Both
// results are zero if the heights agree.
func (b *Compared) difference() (c study.Check, reason i18n.Message) {
	switch {
	case b.Ours.Height > b.Printed.H:
		c = b.AtPrinted.Reason
		reason = i18n.New(
			"at the printed %v cm, the %v check is %.1f %% over its limit",
			"nos %v cm impressos, a verificação de %v excede o limite em %.1f %%",
			b.Printed.H, glossary.Message(c.Rule()), 100*(c.Utilization()-1))
	case b.Ours.Height < b.Printed.H:
		c = nearestLimit(&b.Ours)
		reason = i18n.New(
			"our %v cm passes, with the %v check at %.1f %% of its limit",
			"os %v cm calculados atendem, com a verificação de %v a %.1f %% do limite",
			b.Ours.Height, glossary.Message(c.Rule()), 100*c.Utilization())
	}
	return c, reason
}

// nearestLimit is the most used check besides flexure and ductility, which the
// required steel puts on their limits by construction.
func nearestLimit(r *study.Result) (nearest study.Check) {
	for _, c := range r.Checks() {
		if c.Rule() == study.Flexure || c.Rule() == study.Ductility {
			continue
		}
		if c.Utilization() > nearest.Utilization() {
			nearest = c
		}
	}
	return nearest
}
