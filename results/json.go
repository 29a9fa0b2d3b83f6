package results

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// Check is a check as JSON has it, in the unit that it names.
type Check struct {
	Name        study.Rule `json:"name"`
	Clause      string     `json:"clause"`
	Demand      Number     `json:"demand"`
	Capacity    Number     `json:"capacity"`
	Unit        string     `json:"unit"`
	Utilization Number     `json:"utilization"`
	Passed      bool       `json:"passed"`
	Place       string     `json:"place,omitempty"` // JSON sets it for a continuous beam
}

// NewCheck converts a check.
func NewCheck(c study.Check) Check {
	unit := c.Unit()
	return Check{
		Name:        c.Rule(),
		Clause:      c.Clause(),
		Demand:      exact(c.Demand / unit.Scale),
		Capacity:    exact(c.Capacity / unit.Scale),
		Unit:        unit.Symbol,
		Utilization: exact(c.Utilization()),
		Passed:      c.Passed(),
	}
}

type zoneJSON struct {
	From     Number `json:"from_m"`
	To       Number `json:"to_m"`
	VSd      Number `json:"vsd_kn"`
	Asw      Number `json:"asw_cm2_m"`
	Stirrup  Number `json:"stirrup_mm"`
	Legs     int    `json:"stirrup_legs"`
	Spacing  Number `json:"stirrup_spacing_cm"`
	Shift    Number `json:"shift_cm"`
	TrussAsw Number `json:"asw_truss_cm2_m"`
}

type warningJSON struct {
	Name    string `json:"name"`
	Value   Number `json:"value"`
	Needed  Number `json:"needed"`
	Unit    string `json:"unit"`
	Proviso bool   `json:"proviso"`
}

// JSON describes one beam as a flat object: the columns of Row, every resolved
// input, the truss, and lists such as sections, reactions, stirrup_zones and checks.
func JSON(r *study.Result) ([]byte, error) {
	if r == nil || r.Status == "" {
		return nil, errors.New("results: JSON needs a result from package study")
	}

	var o orderedjson.Object
	addColumns(&o, r)
	addDetails(&o, r)
	addInputs(&o, r)
	addWhole(&o, r)
	o.Add("truss", newTrussJSON(r))
	o.Add("warning_details", warningsJSON(r))
	o.Add("stirrup_zones", zonesJSON(r))
	o.Add("checks", checksJSON(r))
	return o.MarshalJSON()
}

// The lists below start empty and not nil, so that JSON has [] and never null.

func warningsJSON(r *study.Result) []warningJSON {
	warnings := []warningJSON{}
	for _, w := range r.Warnings() {
		unit := w.Unit()
		warnings = append(warnings, warningJSON{
			Name:    w.Name(),
			Value:   round(w.Value/unit.Scale, 3),
			Needed:  round(w.Needed/unit.Scale, 3),
			Unit:    unit.Symbol,
			Proviso: w.Proviso(),
		})
	}
	return warnings
}

func zonesJSON(r *study.Result) []zoneJSON {
	zones := []zoneJSON{}
	for _, z := range r.Zones() {
		zones = append(zones, zoneJSON{
			From:     exact(z.From / beam.M),
			To:       exact(z.To / beam.M),
			VSd:      round(z.Shear.VSd, 2),
			Asw:      round(z.Shear.Asw()/beam.CM2PerM, 2),
			Stirrup:  exact(z.Stirrups.Diameter / beam.MM),
			Legs:     z.Stirrups.Legs,
			Spacing:  exact(z.Stirrups.Spacing),
			Shift:    round(z.Shear.Shift, 2),
			TrussAsw: positive(z.Lift.Truss/beam.CM2PerM, 2),
		})
	}
	return zones
}

func checksJSON(r *study.Result) []Check {
	checks := []Check{}
	for _, c := range r.Checks() {
		check := NewCheck(c)
		ofWeb := glossary.OfRule(c.Rule()).OfWeb // stirrup_zones places those
		if r.Scenario.Continuous() && !ofWeb {
			check.Place = c.Place.String()
		}
		checks = append(checks, check)
	}
	return checks
}

func addCell(o *orderedjson.Object, key string, c Cell) {
	if c.Raw != "" {
		o.Add(key, c.Raw)
	} else {
		o.Add(key, c.Number)
	}
}

// addColumns adds the columns of Row, with the warnings as a list.
func addColumns(o *orderedjson.Object, r *study.Result) {
	row := NewRow(r)
	for _, c := range rowColumns() {
		if c.name == "warnings" {
			names := append([]string{}, strings.Fields(row.Warnings)...)
			o.Add(c.name, names)
		} else {
			addCell(o, c.name, c.of(&row))
		}
	}
}

// addDetails adds what one beam has room for and a row has not.
func addDetails(o *orderedjson.Object, r *study.Result) {
	hasReason := r.ReasonHeight > 0 && r.Reason.Limit != study.NoLimit
	o.Add("governs_height_cm", positive(r.ReasonHeight, exactDecimals))
	o.Add("governs_utilization", roundIf(hasReason, r.Reason.Utilization(), exactDecimals))
	o.Add("headroom_m", headroom(r))
	var fits *bool // null unless a headroom is asked for
	if r.Scenario.AsksHeadroom() {
		fits = new(r.Fits())
	}
	o.Add("fits", fits)

	designed := r.Designed()
	skin := r.Details.Skin
	o.Add("shift_cm", roundIf(designed, r.Web.Shear.Shift, 2))
	o.Add("support_bottom_bar_mm", diameter(r.Support.Layout.Compression.Bars))
	o.Add("skin_cm2", roundIf(designed, skin.Area, 2))
	o.Add("skin_spacing_cm", positive(skin.Spacing, 1))

	details := &r.Details
	o.Add("end_tie_kn", positive(details.EndTie, 2))
	o.Add("spring_kn_m", positive(details.Column.Spring/beam.KNPerM, 0))
	o.Add("flange_steel_cm2_m", positive(details.FlangeSteel/beam.CM2PerM, 2))
	o.Add("horizontal_steel_cm2", positive(details.HorizontalSteel, 2))

	service := &r.Service
	o.Add("alpha_f", roundIf(designed, service.AlphaF, 4))
	o.Add("phi", positive(service.Phi, 4))
	o.Add("deflection_simplified_mm", roundIf(designed, service.Simplified/beam.MM, 4))
	o.Add("deflection_annex_a_mm", positive(service.AnnexA/beam.MM, 4))
	o.Add("deflection_after_walls_mm", roundIf(designed, service.AfterWalls/beam.MM, 4))
}

// addInputs adds the parameters that have no column, with what "auto" came to.
func addInputs(o *orderedjson.Object, r *study.Result) {
	settled := *r
	resolved := &settled.Scenario
	if resolved.Supports == beam.Framed {
		resolved.SupportBreadth = cmp.Or(resolved.SupportBreadth, resolved.Bw)
	}
	resolved.Cover = r.Scenario.NominalCover()
	resolved.TributaryArea = r.Scenario.Area()
	if r.Designed() {
		resolved.Bf = r.Main.Section.Bf
		resolved.DeltaXi = r.Service.DeltaXi
	}

	for _, p := range scenarios.Params() {
		key := p.Column()
		if o.Has(key) {
			continue
		}
		cell := inputCell(p, &settled)
		whole, err := strconv.Atoi(cell.Raw)
		switch {
		case p.Switch():
			o.Add(key, cell.Raw == "true")
		case err == nil: // a choice among numbers, such as shear_model
			o.Add(key, whole)
		default:
			addCell(o, key, cell)
		}
	}
}
