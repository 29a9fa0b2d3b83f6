package results

import (
	"cmp"
	_ "embed"
	"encoding/csv"
	"errors"
	"io"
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

// publishedCSV holds Tables 13, 15, 18 and 21 of a 2016 monograph from Centro
// Universitário Univates, computed there with Eberick V9 under NBR 6118:2014.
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
	s.Span, s.Floors, s.Bw, s.Fck = math.Round(p.Span*beam.M), p.Floors, p.Bw, p.Fck/10
	return s
}

// Compared is a printed beam beside the engine's answers for it.
type Compared struct {
	Printed   Printed
	Ours      study.Result // under the published rules
	AtPrinted study.Result // the same, checked at the printed height
	Unfitted  study.Result // the same, without the fitted constant
	Current   study.Result // under the current edition and its defaults
}

// Comparison is the 120 published beams, in the order of the built-in grid.
type Comparison struct{ Beams []Compared }

// Compare sizes the published beams.
func Compare() (*Comparison, error) {
	var printed []Printed
	if err := gocsv.UnmarshalCSV(csv.NewReader(strings.NewReader(publishedCSV)), &printed); err != nil {
		return nil, err
	}
	slices.SortFunc(printed, func(a, b Printed) int {
		return cmp.Or(cmp.Compare(a.Span, b.Span), cmp.Compare(a.Floors, b.Floors), cmp.Compare(a.Bw, b.Bw), cmp.Compare(a.Fck, b.Fck))
	})
	c := &Comparison{Beams: make([]Compared, len(printed))}
	var errs []error
	size := func(s *scenarios.Scenario) study.Result {
		r, err := study.Size(s)
		errs = append(errs, err)
		return r
	}
	for i, p := range printed {
		atPrinted, unfitted := p.scenario(scenarios.Published), p.scenario(scenarios.Published)
		atPrinted.Height, unfitted.DeltaXi = p.H, 0
		c.Beams[i] = Compared{p, size(p.scenario(scenarios.Published)), size(atPrinted), size(unfitted), size(p.scenario(scenarios.NBR2026))}
	}
	return c, errors.Join(errs...)
}

// Agreement counts the heights that match the printed ones.
type Agreement struct{ Exact, WithinStep int }

func (a *Agreement) add(ours, printed float64) {
	if ours == printed {
		a.Exact++
	}
	if math.Abs(ours-printed) <= 5 {
		a.WithinStep++
	}
}

// Score sums up a comparison.
type Score struct {
	Fitted, Unfitted Agreement
	// How the current edition differs from the printed heights: the beams that it
	// makes deeper and shallower, and the mean and the greatest increase, in cm.
	Deeper, Shallower int
	Mean, Most        float64
	MeanPercent       float64
}

// Score counts the agreements.
func (c *Comparison) Score() (s Score) {
	for i := range c.Beams {
		b := &c.Beams[i]
		s.Fitted.add(b.Ours.Height, b.Printed.H)
		s.Unfitted.add(b.Unfitted.Height, b.Printed.H)
		more := b.Current.Height - b.Printed.H
		if more > 0 {
			s.Deeper++
		} else if more < 0 {
			s.Shallower++
		}
		s.Mean += more / float64(len(c.Beams))
		s.MeanPercent += 100 * more / b.Printed.H / float64(len(c.Beams))
		s.Most = max(s.Most, more)
	}
	return s
}

// difference is the check behind a height that differs: the one that fails at
// the printed height, or the one that our lower beam comes nearest to.
func (b *Compared) difference() (c study.Check, reason i18n.Message) {
	switch {
	case b.Ours.Height > b.Printed.H:
		c = b.AtPrinted.Reason
		reason = i18n.New("at the printed %v cm, the %v check is %.1f %% over its limit", "nos %v cm impressos, a verificação de %v excede o limite em %.1f %%",
			b.Printed.H, glossary.Message(c.Rule()), 100*(c.Utilization()-1))
	case b.Ours.Height < b.Printed.H:
		// The required steel puts flexure and ductility on their limits by construction.
		for _, other := range b.Ours.Checks() {
			if rule := other.Rule(); rule != study.Flexure && rule != study.Ductility && other.Utilization() > c.Utilization() {
				c = other
			}
		}
		reason = i18n.New("our %v cm passes, with %v at %.1f %% of its limit", "nossos %v cm atendem, com %v a %.1f %% do limite",
			b.Ours.Height, glossary.Message(c.Rule()), 100*c.Utilization())
	}
	return c, reason
}

// comparisonRow is one beam of comparison.csv. Our steel is at the printed height.
type comparisonRow struct {
	ID          int        `csv:"id"`
	Span        Number     `csv:"span_m"`
	Floors      int        `csv:"floors"`
	Load        Number     `csv:"load_kn"`
	Bw          Number     `csv:"bw_cm"`
	Fck         Number     `csv:"fck_mpa"`
	H           Number     `csv:"h_cm"`
	HPrinted    Number     `csv:"h_published_cm"`
	Difference  Number     `csv:"difference_cm"`
	As          Number     `csv:"as_cm2"`
	AsPrinted   Number     `csv:"as_published_cm2"`
	Asc         Number     `csv:"asc_cm2"`
	AscPrinted  Number     `csv:"asc_published_cm2"`
	Asw         Number     `csv:"asw_cm2_m"`
	AswPrinted  Number     `csv:"asw_published_cm2_m"`
	Check       study.Rule `csv:"check"`
	Demand      Number     `csv:"demand"`
	Capacity    Number     `csv:"capacity"`
	Unit        string     `csv:"unit"`
	Utilization Number     `csv:"utilization"`
	Reason      string     `csv:"reason"`
	Unfitted    Number     `csv:"h_unfitted_cm"`
	Current     Number     `csv:"h_nbr6118_2026_cm"`
	Rules       string     `csv:"rules"`
	Note        string     `csv:"note"`
}

// WriteCSV writes comparison.csv, which is in English whatever the language.
func (c *Comparison) WriteCSV(w io.Writer, d Dialect) error {
	rows := make([]comparisonRow, len(c.Beams))
	for i := range c.Beams {
		b := &c.Beams[i]
		p, at := &b.Printed, NewRow(&b.AtPrinted)
		rows[i] = comparisonRow{
			ID: i + 1, Span: at.Span, Floors: p.Floors, Load: at.Load, Bw: at.Bw, Fck: at.Fck,
			H: exact(b.Ours.Height), HPrinted: exact(p.H), Difference: exact(b.Ours.Height - p.H),
			As: at.As, AsPrinted: exact(p.As), Asc: at.Asc, AscPrinted: exact(p.Asc), Asw: at.Asw, AswPrinted: exact(p.Asw),
			Unfitted: exact(b.Unfitted.Height), Current: exact(b.Current.Height), Rules: at.Rules, Note: p.Note,
		}
		if check, reason := b.difference(); !reason.Zero() {
			row, u := &rows[i], check.Unit()
			row.Check, row.Unit, row.Reason = check.Rule(), u.Symbol, reason.Error()
			row.Demand, row.Capacity, row.Utilization = round(check.Demand/u.Scale, 3), round(check.Capacity/u.Scale, 3), round(check.Utilization(), 4)
		}
	}
	if err := d.mark(w); err != nil {
		return err
	}
	return gocsv.MarshalCSV(rows, numbersIn{d.writer(w), d})
}

// numbersIn writes the fields that are numbers in a dialect.
type numbersIn struct {
	*csv.Writer
	dialect Dialect
}

func (w numbersIn) Write(fields []string) error {
	for i, field := range fields {
		if strings.Trim(field, "-0123456789.") == "" {
			fields[i] = w.dialect.decimal(field)
		}
	}
	return w.Writer.Write(fields)
}
