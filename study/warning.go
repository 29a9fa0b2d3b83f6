package study

// Cause is what a Warning is about. Keep its name and not its number, which may change.
type Cause uint8

// The causes, with what a Warning's Value and Needed hold.
const (
	NeedsBracing      Cause = iota // width of the compressed face; the width that needs no bracing
	SupportNode                    // width of the support; the width that the node needs
	Anchorage                      // length that the support offers; the length that the bars need
	EndTie                         // area of the bottom bars; the area that the tie at a support needs
	EndRestraint                   // 0; the design moment that the column must resist
	Stocky                         // span over height; 3
	NearSupport                    // distance from a column to a support; 2d
	MasonryDeflection              // deflection after the walls; its limit
	MasonryRotation                // rotation after the walls; its limit
	WeakConcrete                   // fck; the least for the exposure class
	ThinCover                      // cover; the least for the exposure class
	BarCover                       // cover; the least that gives each bar its own diameter of concrete
	ColumnNode                     // length of the carried column; the length that its node needs
	CorbelTie                      // length of beam beyond the column; the length that anchors a straight top bar
	OverSupport                    // distance from a column to the axis of a support; half the support's width
	Unloaded                       // 0; 1
	Uplift                         // 0; the design force with which a support must pull the beam down
	EarlyLoading                   // the age at loading; the first day on which the concrete is strong enough
	causes
)

type cause struct {
	name    string
	unit    Unit
	proviso bool
}

func (c Cause) describe() *cause { return &causeTable[min(c, causes)] }

var causeTable = [...]cause{
	causes:            {unit: pure},
	NeedsBracing:      {name: "needs_bracing", unit: cm},
	SupportNode:       {name: "support_node", unit: cm, proviso: true},
	Anchorage:         {name: "anchorage", unit: cm, proviso: true},
	EndTie:            {name: "anchorage", unit: cm2, proviso: true},
	EndRestraint:      {name: "end_restraint", unit: kNm},
	Stocky:            {name: "stocky", unit: pure},
	NearSupport:       {name: "stocky", unit: cm},
	MasonryDeflection: {name: "masonry_deflection", unit: mm},
	MasonryRotation:   {name: "masonry_deflection", unit: mrad},
	WeakConcrete:      {name: "exposure_class", unit: mPa, proviso: true},
	ThinCover:         {name: "exposure_class", unit: cm, proviso: true},
	BarCover:          {name: "exposure_class", unit: cm, proviso: true},
	ColumnNode:        {name: "column_node", unit: cm, proviso: true},
	CorbelTie:         {name: "anchorage", unit: cm, proviso: true},
	OverSupport:       {name: "over_support", unit: cm},
	Unloaded:          {name: "no_load", unit: pure},
	Uplift:            {name: "uplift", unit: kN, proviso: true},
	EarlyLoading:      {name: "early_loading", unit: days, proviso: true},
}

// Warning is something that the designer must see to, with the number that would cure it.
type Warning struct {
	Cause         Cause
	Value, Needed float64
}

// Name is the name in results. Some causes share one.
func (w Warning) Name() string { return w.Cause.describe().name }

// Unit is the unit in which people read Value and Needed.
func (w Warning) Unit() Unit { return w.Cause.describe().unit }

// Proviso reports whether the warning is a breach of the code that no height
// cures. The beam is then adequate only provided that it is put right.
func (w Warning) Proviso() bool { return w.Cause.describe().proviso }

// Warnings returns the warnings, in the order of their causes.
func (r *Result) Warnings() []Warning { return r.AppendWarnings(nil) }

// AppendWarnings is Warnings for a caller that reuses its slice.
func (r *Result) AppendWarnings(to []Warning) []Warning {
	for _, w := range &r.warnings {
		if w.Needed > 0 {
			to = append(to, w)
		}
	}
	return to
}

// HasProviso reports whether any warning is a Proviso.
func (r *Result) HasProviso() bool { return r.warnings.proviso() }

// warnings holds a Warning for each cause, whose Needed is 0 if there is none.
type warnings [causes]Warning

// wants warns if value is short of needed, keeping the greatest need.
func (w *warnings) wants(c Cause, value, needed float64) {
	short := needed > value*(1+slack)+slack
	if short && needed > w[c].Needed {
		w[c] = Warning{Cause: c, Value: value, Needed: needed}
	}
}

func (w *warnings) proviso() bool {
	for _, warning := range w {
		if warning.Needed > 0 && warning.Proviso() {
			return true
		}
	}
	return false
}

// addProvisoTo reports whether w has a proviso of some cause of which others has none.
func (w *warnings) addProvisoTo(others *warnings) bool {
	for c, warning := range w {
		if warning.Needed > 0 && warning.Proviso() && others[c].Needed == 0 {
			return true
		}
	}
	return false
}
