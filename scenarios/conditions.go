package scenarios

import (
	"slices"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/serviceability"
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

func (s *Scenario) loadedYoung() bool { return s.LoadAge < serviceability.MatureAge }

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
		text:  i18n.New("with propped or fixed supports", "em viga engastada-apoiada ou biengastada"),
	}
	framed = &condition{
		reads: []string{"supports"},
		holds: func(s *Scenario) bool { return s.Supports == beam.Framed },
		text:  i18n.New("with framed supports", "em viga aporticada"),
	}
	checkedHoggingLeft = &condition{
		reads: []string{"height", "supports", "left_span", "left_overhang"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.HogsLeft() },
		text: i18n.New(
			"with a given height, and framed supports or a span or overhang on the left",
			"com a altura informada, em viga aporticada ou com vão ou balanço à esquerda"),
	}
	checkedHoggingRight = &condition{
		reads: []string{"height", "supports", "right_span", "right_overhang"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.HogsRight() },
		text: i18n.New(
			"with a given height, and framed supports or a span or overhang on the right",
			"com a altura informada, em viga aporticada ou com vão ou balanço à direita"),
	}
	checkedLeftSpan = &condition{
		reads: []string{"height", "left_span"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.LeftSpan > 0 },
		text:  i18n.New("with a given height and a span on the left", "com a altura informada e um vão à esquerda"),
	}
	checkedRightSpan = &condition{
		reads: []string{"height", "right_span"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.RightSpan > 0 },
		text:  i18n.New("with a given height and a span on the right", "com a altura informada e um vão à direita"),
	}
	sags = &condition{
		reads: []string{"supports"},
		holds: func(s *Scenario) bool { return s.Supports != beam.Cantilever },
		text: i18n.New(
			"where the beam sags, so not to a cantilever",
			"onde há momento positivo, o que exclui a viga em balanço"),
	}
	flanged = &condition{
		reads: []string{"supports", "hf"},
		holds: func(s *Scenario) bool { return s.Hf > 0 && s.Supports != beam.Cantilever },
		text:  i18n.New("with hf, and not to a cantilever", "com a espessura da laje informada, exceto em viga em balanço"),
	}
	inAStorey = &condition{
		reads: []string{"floor_height"},
		holds: func(s *Scenario) bool { return s.FloorHeight > 0 },
		text:  i18n.New("with a floor-to-floor height", "com a altura de piso a piso"),
	}
	anyFloors = &condition{
		reads: []string{"floors", "more_loads"},
		holds: (*Scenario).hasFloors,
		text:  i18n.New("with floors", "com o número de pavimentos informado"),
	}
	byArea = &condition{
		reads: []string{"floors", "more_loads", "column_spacing"},
		holds: func(s *Scenario) bool { return s.hasFloors() && s.ColumnSpacing == 0 },
		text:  i18n.New("with floors and no column grid", "com o número de pavimentos informado, e sem a malha de pilares"),
	}
	hasColumn = &condition{
		reads: []string{"floors", "load"},
		holds: func(s *Scenario) bool { return s.Floors > 0 || s.Load > 0 },
		text:  i18n.New("with floors or load", "quando há pilar sobre a viga, dado pelos pavimentos ou pela carga"),
	}
	hasAnyColumn = &condition{
		reads: []string{"floors", "load", "more_loads"},
		holds: func(s *Scenario) bool {
			return hasColumn.holds(s) || len(s.MoreFloors) > 0 || slices.ContainsFunc(s.MoreLoads, beam.Load.Point)
		},
		text: i18n.New("with a column: floors, load or a further point load",
			"quando há pilar sobre a viga, dado pelos pavimentos, pela carga ou por outra carga concentrada"),
	}
	hasLiveLoad = &condition{
		reads: []string{"live_share"},
		holds: func(s *Scenario) bool { return s.LiveShare > 0 },
		text:  i18n.New("with a live share above 0", "quando parte da carga é variável"),
	}
	hasSelfWeight = &condition{
		reads: []string{"self_weight"},
		holds: func(s *Scenario) bool { return s.SelfWeight },
		text:  i18n.New("when self weight is added", "quando o peso próprio é somado"),
	}
	sized = &condition{
		reads: []string{"height"},
		holds: func(s *Scenario) bool { return s.Height == 0 },
		text:  i18n.New("when no height is given", "quando a altura não é informada"),
	}
	optimised = &condition{
		reads: sized.reads,
		holds: sized.holds, // the grid makes the exception for best_over
		text: i18n.New(
			"when no height is given, or with best_over",
			"quando a altura não é informada, ou quando um estudo escolhe a melhor de várias vigas"),
	}
	checked = &condition{
		reads: []string{"height"},
		holds: func(s *Scenario) bool { return s.Height > 0 },
		text:  i18n.New("with height", "com a altura informada"),
	}
	checkedRestrained = &condition{
		reads: supportBarNames,
		holds: func(s *Scenario) bool { return s.Height > 0 && s.sharesSupportBars() },
		text: i18n.New(
			"with height, and a support that hogs and has no bars of its own",
			"com a altura informada e um apoio com momento negativo e sem barras próprias"),
	}
	barsGiven = &condition{
		reads: []string{"height", "bars"},
		holds: func(s *Scenario) bool { return s.Height > 0 && s.Bars.Count > 0 },
		text:  i18n.New("with height and bars", "com a altura e as barras tracionadas informadas"),
	}
	supportBarsGiven = &condition{
		reads: with(supportBarNames, "support_bars"),
		holds: func(s *Scenario) bool { return checkedRestrained.holds(s) && s.SupportBars.Count > 0 },
		text: i18n.New(
			"with a given height and top bars at the support",
			"com a altura e as barras superiores no apoio informadas"),
	}
	barsDesigned = &condition{
		reads: designNames,
		holds: func(s *Scenario) bool { return s.Height == 0 || s.designsBars() },
		text:  i18n.New("when the bars are not given", "quando as barras não são informadas"),
	}
	barChosen = &condition{
		reads: with(designNames, "bar"),
		holds: func(s *Scenario) bool { return barsDesigned.holds(s) && s.Bar == 0 },
		text:  i18n.New("with bar auto", "com a bitola automática"),
	}
	stirrupsDesigned = &condition{
		reads: []string{"height", "stirrups"},
		holds: func(s *Scenario) bool { return s.Height == 0 || s.Stirrups.Legs == 0 },
		text:  i18n.New("when the stirrups are not given", "quando os estribos não são informados"),
	}
	stirrupChosen = &condition{
		reads: []string{"height", "stirrups", "stirrup"},
		holds: func(s *Scenario) bool { return stirrupsDesigned.holds(s) && s.Stirrup == 0 },
		text:  i18n.New("with stirrup auto", "com o estribo automático"),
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
			"nas edições da norma, quando as barras não são informadas",
		),
	}
	trussed = &condition{
		reads: []string{"strut_and_tie"},
		holds: func(s *Scenario) bool { return codeEdition.holds(s) && s.StrutAndTie },
		text:  i18n.New("when strut and tie is used", "quando se usam bielas e tirantes"),
	}
	modelII = &condition{
		reads: []string{"shear_model"},
		holds: func(s *Scenario) bool { return s.ShearModel == beam.ModelII },
		text:  i18n.New("with shear model 2", "com o modelo de cálculo II"),
	}
	annexA = &condition{
		reads: []string{"creep"},
		holds: func(s *Scenario) bool { return s.Creep == AnnexA },
		text:  i18n.New("with creep by Annex A", "com a fluência pelo Anexo A"),
	}
	loadAgeCounts = &condition{
		reads: with(ageCounts.reads, "load_age"),
		holds: func(s *Scenario) bool { return ageCounts.holds(s) || s.loadedYoung() },
		text: i18n.New(
			"under 28 days, with ξ(t) − ξ(t0) auto, or with creep by Annex A",
			"abaixo de 28 dias, com ξ(t) − ξ(t0) automático, ou com a fluência pelo Anexo A"),
	}
	cementCounts = &condition{
		reads: []string{"creep", "load_age"},
		holds: func(s *Scenario) bool { return annexA.holds(s) || s.loadedYoung() },
		text: i18n.New(
			"with loading before 28 days, or creep by Annex A",
			"com carregamento antes dos 28 dias, ou com a fluência pelo Anexo A"),
	}
	ageCounts = &condition{
		reads: []string{"creep", "delta_xi"},
		holds: func(s *Scenario) bool { return s.DeltaXi == 0 || s.Creep == AnnexA },
		text: i18n.New(
			"with ξ(t) − ξ(t0) auto, or creep by Annex A",
			"com ξ(t) − ξ(t0) automático, ou com a fluência pelo Anexo A"),
	}
)
