package scenarios

import (
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
)

// condition is when a parameter can have an effect.
type condition struct {
	reads []string // the parameters that holds looks at
	holds func(*Scenario) bool
	text  i18n.Message // completes "applies only …"
}

func only(reads string, holds func(*Scenario) bool, text i18n.Message) *condition {
	return &condition{strings.Fields(reads), holds, text}
}

func (s *Scenario) restrained() bool { return s.Supports.RestrainedEnds() > 0 }

func (s *Scenario) designsBars() bool {
	return s.Bars.Count == 0 || s.restrained() && s.SupportBars.Count == 0
}

var (
	restrained = only("supports", (*Scenario).restrained,
		i18n.New("with supports propped or fixed", "com supports propped ou fixed"))
	sags = only("supports", func(s *Scenario) bool { return s.Supports != beam.Cantilever },
		i18n.New("where the beam sags, so not to a cantilever", "onde há momento positivo, logo não em balanço"))
	flanged = only("supports hf", func(s *Scenario) bool { return s.Hf > 0 && s.Supports != beam.Cantilever },
		i18n.New("with hf, and not to a cantilever", "com hf, e não em balanço"))
	byFloors = only("floors", func(s *Scenario) bool { return s.Floors > 0 },
		i18n.New("with floors", "com floors"))
	byArea = only("floors column_spacing", func(s *Scenario) bool { return s.Floors > 0 && s.ColumnSpacing == 0 },
		i18n.New("with floors and no column_spacing", "com floors e sem column_spacing"))
	hasColumn = only("floors load", func(s *Scenario) bool { return s.Floors > 0 || s.Load > 0 },
		i18n.New("with floors or load", "com floors ou load"))
	hasLiveLoad = only("live_share", func(s *Scenario) bool { return s.LiveShare > 0 },
		i18n.New("with live_share above 0", "com live_share acima de 0"))
	hasSelfWeight = only("self_weight", func(s *Scenario) bool { return s.SelfWeight },
		i18n.New("with self_weight true", "com self_weight true"))
	sized = only("height", func(s *Scenario) bool { return s.Height == 0 },
		i18n.New("when no height is given", "quando height não é dado"))
	checked = only("height", func(s *Scenario) bool { return s.Height > 0 },
		i18n.New("with height", "com height"))
	checkedRestrained = only("height supports", func(s *Scenario) bool { return s.Height > 0 && s.restrained() },
		i18n.New("with height and supports propped or fixed", "com height e supports propped ou fixed"))
	barsGiven = only("height bars", func(s *Scenario) bool { return s.Height > 0 && s.Bars.Count > 0 },
		i18n.New("with height and bars", "com height e bars"))
	supportBarsGiven = only("height supports support_bars",
		func(s *Scenario) bool { return s.Height > 0 && s.restrained() && s.SupportBars.Count > 0 },
		i18n.New("with height and support_bars", "com height e support_bars"))
	barsDesigned = only("height supports bars support_bars", func(s *Scenario) bool { return s.Height == 0 || s.designsBars() },
		i18n.New("when the bars are not given", "quando as barras não são dadas"))
	barChosen = only("height supports bars support_bars bar", func(s *Scenario) bool { return barsDesigned.holds(s) && s.Bar == 0 },
		i18n.New("with bar auto", "com bar auto"))
	stirrupsDesigned = only("height stirrups", func(s *Scenario) bool { return s.Height == 0 || s.Stirrups.Legs == 0 },
		i18n.New("when the stirrups are not given", "quando os estribos não são dados"))
	stirrupChosen = only("height stirrups stirrup", func(s *Scenario) bool { return stirrupsDesigned.holds(s) && s.Stirrup == 0 },
		i18n.New("with stirrup auto", "com stirrup auto"))
	codeEdition = only("", func(s *Scenario) bool { return s.Rules != Published },
		i18n.New("under the code editions", "nas edições da norma"))
	modelII = only("shear_model", func(s *Scenario) bool { return s.ShearModel == beam.ModelII },
		i18n.New("with shear_model 2", "com shear_model 2"))
	annexA = only("creep", func(s *Scenario) bool { return s.Creep == AnnexA },
		i18n.New("with creep annex-a", "com creep annex-a"))
	ageCounts = only("creep delta_xi", func(s *Scenario) bool { return s.DeltaXi == 0 || s.Creep == AnnexA },
		i18n.New("with delta_xi auto or creep annex-a", "com delta_xi auto ou creep annex-a"))
)
