package results

import (
	"errors"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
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
}

// NewCheck converts a check.
func NewCheck(c study.Check) Check {
	u := c.Unit()
	return Check{c.Rule(), c.Clause(), exact(c.Demand / u.Scale), exact(c.Capacity / u.Scale), u.Symbol, exact(c.Utilization()), c.Passed()}
}

type zoneJSON struct {
	From    Number `json:"from_m"`
	To      Number `json:"to_m"`
	VSd     Number `json:"vsd_kn"`
	Asw     Number `json:"asw_cm2_m"`
	Stirrup Number `json:"stirrup_mm"`
	Legs    int    `json:"stirrup_legs"`
	Spacing Number `json:"stirrup_spacing_cm"`
	Shift   Number `json:"shift_cm"`
}

type warningJSON struct {
	Name    string `json:"name"`
	Value   Number `json:"value"`
	Needed  Number `json:"needed"`
	Unit    string `json:"unit"`
	Proviso bool   `json:"proviso"`
}

// JSON describes one beam as a flat object: the columns of Row, every resolved
// input, and the lists warning_details, stirrup_zones and checks.
func JSON(r *study.Result) ([]byte, error) {
	if r == nil || r.Status == "" {
		return nil, errors.New("results: JSON needs a result from package study")
	}
	var o orderedjson.Object
	row := NewRow(r)
	for _, c := range rowColumns() {
		if c.name == "warnings" {
			o.Add(c.name, append([]string{}, strings.Fields(row.Warnings)...))
		} else {
			addCell(&o, c.name, c.of(&row))
		}
	}
	addDetails(&o, r)
	addInputs(&o, r)

	warnings, zones, checks := []warningJSON{}, []zoneJSON{}, []Check{}
	for _, w := range r.Warnings() {
		u := w.Unit()
		warnings = append(warnings, warningJSON{w.Name(), round(w.Value/u.Scale, 3), round(w.Needed/u.Scale, 3), u.Symbol, w.Proviso()})
	}
	for _, z := range r.Zones() {
		zones = append(zones, zoneJSON{
			exact(z.From / beam.M), exact(z.To / beam.M), round(z.Shear.VSd, 2), round(z.Shear.Asw()/beam.CM2PerM, 2),
			exact(z.Stirrups.Diameter / beam.MM), z.Stirrups.Legs, exact(z.Stirrups.Spacing), round(z.Shear.Shift, 2),
		})
	}
	for _, c := range r.Checks() {
		checks = append(checks, NewCheck(c))
	}
	o.Add("warning_details", warnings)
	o.Add("stirrup_zones", zones)
	o.Add("checks", checks)
	return o.MarshalJSON()
}

func addCell(o *orderedjson.Object, key string, c Cell) {
	if c.Raw != "" {
		o.Add(key, c.Raw)
	} else {
		o.Add(key, c.Number)
	}
}

// addDetails adds what one beam has room for and a row has not.
func addDetails(o *orderedjson.Object, r *study.Result) {
	designed := func(value float64, decimals int) Number {
		n := round(value, decimals)
		n.Valid = r.Designed()
		return n
	}
	v, skin := &r.Service, r.Main.Section.Skin()
	o.Add("governs_height_cm", positive(r.ReasonHeight, 6))
	o.Add("governs_utilization", Number{exact(r.Reason.Utilization()).Value, r.ReasonHeight > 0 && r.Reason.Limit != study.NoLimit})
	o.Add("headroom_m", headroom(r))
	o.Add("shift_cm", designed(r.Web.Shear.Shift, 2))
	o.Add("support_bottom_bar_mm", diameter(r.Support.Layout.Compression.Bars))
	o.Add("skin_cm2", designed(skin.Area, 2))
	o.Add("skin_spacing_cm", positive(skin.Spacing, 1))
	o.Add("alpha_f", designed(v.AlphaF, 4))
	o.Add("phi", positive(v.Phi, 4))
	o.Add("deflection_simplified_mm", designed(v.Simplified/beam.MM, 4))
	o.Add("deflection_annex_a_mm", positive(v.AnnexA/beam.MM, 4))
	o.Add("deflection_after_walls_mm", designed(v.AfterWalls/beam.MM, 4))
}

// addInputs adds the parameters that have no column, with what "auto" came to.
func addInputs(o *orderedjson.Object, r *study.Result) {
	s := r.Scenario
	s.Cover, s.TributaryArea = s.NominalCover(), s.Area()
	if r.Designed() {
		s.Bf, s.DeltaXi = r.Main.Section.Bf, r.Service.DeltaXi
	}
	for _, p := range scenarios.Params() {
		cell := valueCell(p, p.Of(&s))
		whole, err := strconv.Atoi(cell.Raw)
		switch key := p.Column(); {
		case o.Has(key):
		case p.Switch():
			o.Add(key, cell.Raw == "true")
		case err == nil: // shear_model
			o.Add(key, whole)
		default:
			addCell(o, key, cell)
		}
	}
}
