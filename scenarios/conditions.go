package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// condition is when a parameter can have an effect.
type condition struct {
	reads []string // the parameters that holds looks at, besides the rules
	holds func(*Scenario) bool
	text  i18n.Message // completes "applies only …"
}

// restrained reports whether the main span hogs at a support.
func (s *Scenario) restrained() bool { return s.Supports.RestrainedEnds() > 0 || s.Continuous() }

// designsBars reports whether some tension bars are left to design.
func (s *Scenario) designsBars() bool {
	if !s.Continuous() {
		return s.Bars.Count == 0 || s.restrained() && s.SupportBars.Count == 0
	}
	return s.Bars.Count == 0 ||
		s.HogsLeft() && s.LeftSupportSteel().Tension.Count == 0 ||
		s.HogsRight() && s.RightSupportSteel().Tension.Count == 0 ||
		s.LeftSpan > 0 && s.LeftSpanBars.Count == 0 ||
		s.RightSpan > 0 && s.RightSpanBars.Count == 0
}

// sharesSupportBars reports whether some support that hogs has no bars of its own, and so takes support_bars.
func (s *Scenario) sharesSupportBars() bool {
	if !s.Continuous() {
		return s.restrained()
	}
	return s.HogsLeft() && s.LeftSupportBars.Count == 0 || s.HogsRight() && s.RightSupportBars.Count == 0
}

func (s *Scenario) hasFloors() bool { return s.Floors > 0 || len(s.MoreFloors) > 0 }

// The names of the parameters that those read.
var (
	supportBarNames = with(sideNames, "height", "supports", "left_support_bars", "right_support_bars")
	designNames     = with(supportBarNames, "bars", "support_bars", "left_span_bars", "right_span_bars")
)

var (
	hasFixity = &condition{
		reads: []string{"supports"},
		holds: func(s *Scenario) bool { return s.Supports == beam.Propped || s.Supports == beam.Fixed },
		text:  i18n.New("with supports propped or fixed", "com supports propped ou fixed"),
	}
	framed = &condition{
		reads: []string{"supports"},
		holds: func(s *Scenario) bool { return s.Supports == beam.Framed },
		text:  i18n.New("with supports framed", "com supports framed"),
	}
	checkedHoggingLeft = &condition{
		reads: []string{"height", "supports", "left_span", "left_overhang"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.HogsLeft() },
		text: i18n.New(
			"with height, and left_span, left_overhang or supports framed",
			"com height, e left_span, left_overhang ou supports framed"),
	}
	checkedHoggingRight = &condition{
		reads: []string{"height", "supports", "right_span", "right_overhang"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.HogsRight() },
		text: i18n.New(
			"with height, and right_span, right_overhang or supports framed",
			"com height, e right_span, right_overhang ou supports framed"),
	}
	checkedLeftSpan = &condition{
		reads: []string{"height", "left_span"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.LeftSpan > 0 },
		text:  i18n.New("with height and left_span", "com height e left_span"),
	}
	checkedRightSpan = &condition{
		reads: []string{"height", "right_span"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.RightSpan > 0 },
		text:  i18n.New("with height and right_span", "com height e right_span"),
	}
	sags = &condition{
		reads: []string{"supports"},
		holds: func(s *Scenario) bool { return s.Supports != beam.Cantilever },
		text:  i18n.New("where the beam sags, so not to a cantilever", "onde há momento positivo, logo não em balanço"),
	}
	flanged = &condition{
		reads: []string{"supports", "hf"},
		holds: func(s *Scenario) bool { return s.Hf > 0 && s.Supports != beam.Cantilever },
		text:  i18n.New("with hf, and not to a cantilever", "com hf, e não em balanço"),
	}
	anyFloors = &condition{
		reads: []string{"floors", "more_loads"},
		holds: (*Scenario).hasFloors,
		text:  i18n.New("with floors", "com floors"),
	}
	byArea = &condition{
		reads: []string{"floors", "more_loads", "column_spacing"},
		holds: func(s *Scenario) bool { return s.hasFloors() && s.ColumnSpacing == 0 },
		text:  i18n.New("with floors and no column_spacing", "com floors e sem column_spacing"),
	}
	hasColumn = &condition{
		reads: []string{"floors", "load"},
		holds: func(s *Scenario) bool { return s.Floors > 0 || s.Load > 0 },
		text:  i18n.New("with floors or load", "com floors ou load"),
	}
	hasLiveLoad = &condition{
		reads: []string{"live_share"},
		holds: func(s *Scenario) bool { return s.LiveShare > 0 },
		text:  i18n.New("with live_share above 0", "com live_share acima de 0"),
	}
	hasSelfWeight = &condition{
		reads: []string{"self_weight"},
		holds: func(s *Scenario) bool { return s.SelfWeight },
		text:  i18n.New("with self_weight true", "com self_weight true"),
	}
	sized = &condition{
		reads: []string{"height"},
		holds: func(s *Scenario) bool { return s.Height == 0 },
		text:  i18n.New("when no height is given", "quando height não é dado"),
	}
	optimised = &condition{
		reads: sized.reads,
		holds: sized.holds, // the grid makes the exception for best_over
		text:  i18n.New("when no height is given, or with best_over", "quando height não é dado, ou com best_over"),
	}
	checked = &condition{
		reads: []string{"height"},
		holds: func(s *Scenario) bool { return s.Height > 0 },
		text:  i18n.New("with height", "com height"),
	}
	checkedRestrained = &condition{
		reads: supportBarNames,
		holds: func(s *Scenario) bool { return s.Height > 0 && s.sharesSupportBars() },
		text: i18n.New(
			"with height, and a support that hogs and has no bars of its own",
			"com height, e um apoio com momento negativo e sem barras próprias"),
	}
	barsGiven = &condition{
		reads: []string{"height", "bars"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.Bars.Count > 0 },
		text:  i18n.New("with height and bars", "com height e bars"),
	}
	supportBarsGiven = &condition{
		reads: with(supportBarNames, "support_bars"),
		holds: func(s *Scenario) bool { return checkedRestrained.holds(s) && s.SupportBars.Count > 0 },
		text:  i18n.New("with height and support_bars", "com height e support_bars"),
	}
	barsDesigned = &condition{
		reads: designNames,
		holds: func(s *Scenario) bool { return s.Height == 0 || s.designsBars() },
		text:  i18n.New("when the bars are not given", "quando as barras não são dadas"),
	}
	barChosen = &condition{
		reads: with(designNames, "bar"),
		holds: func(s *Scenario) bool { return barsDesigned.holds(s) && s.Bar == 0 },
		text:  i18n.New("with bar auto", "com bar auto"),
	}
	stirrupsDesigned = &condition{
		reads: []string{"height", "stirrups"},
		holds: func(s *Scenario) bool { return s.Height == 0 || s.Stirrups.Legs == 0 },
		text:  i18n.New("when the stirrups are not given", "quando os estribos não são dados"),
	}
	stirrupChosen = &condition{
		reads: []string{"height", "stirrups", "stirrup"},
		holds: func(s *Scenario) bool { return stirrupsDesigned.holds(s) && s.Stirrup == 0 },
		text:  i18n.New("with stirrup auto", "com stirrup auto"),
	}
	codeEdition = &condition{
		holds: func(s *Scenario) bool { return s.Rules != Published },
		text:  i18n.New("under the code editions", "nas edições da norma"),
	}
	barsDesignedByCode = &condition{
		reads: barsDesigned.reads,
		holds: func(s *Scenario) bool { return codeEdition.holds(s) && barsDesigned.holds(s) },
		text: i18n.New(
			"under the code editions, when the bars are not given",
			"nas edições da norma, quando as barras não são dadas",
		),
	}
	trussed = &condition{
		reads: []string{"strut_and_tie"},
		holds: func(s *Scenario) bool { return codeEdition.holds(s) && s.StrutAndTie },
		text:  i18n.New("with strut_and_tie true", "com strut_and_tie true"),
	}
	modelII = &condition{
		reads: []string{"shear_model"},
		holds: func(s *Scenario) bool { return s.ShearModel == beam.ModelII },
		text:  i18n.New("with shear_model 2", "com shear_model 2"),
	}
	annexA = &condition{
		reads: []string{"creep"},
		holds: func(s *Scenario) bool { return s.Creep == AnnexA },
		text:  i18n.New("with creep annex-a", "com creep annex-a"),
	}
	ageCounts = &condition{
		reads: []string{"creep", "delta_xi"},
		holds: func(s *Scenario) bool { return s.DeltaXi == 0 || s.Creep == AnnexA },
		text:  i18n.New("with delta_xi auto or creep annex-a", "com delta_xi auto ou creep annex-a"),
	}
)
