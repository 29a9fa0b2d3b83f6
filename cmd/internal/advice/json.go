package advice

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

type optionJSON struct {
	Name      string            `json:"name"`
	Changes   map[string]string `json:"changes"`
	Status    study.Status      `json:"status"`
	H         results.Number    `json:"h_cm"`
	Governs   study.Rule        `json:"governs"`
	Warnings  []string          `json:"warnings"`
	Cost      results.Number    `json:"cost_brl"`
	MdSupport results.Number    `json:"md_support_knm"`

	SteelRatio    results.Number `json:"steel_ratio_pct"`
	SteelRatioMax results.Number `json:"steel_ratio_max_pct"`
	CO2           results.Number `json:"co2_kg"`

	Bw       float64        `json:"bw_cm"`
	Headroom results.Number `json:"headroom_m"`
	Fits     *bool          `json:"fits"` // null unless a headroom is asked for
}

type remedyJSON struct {
	optionJSON
	Rank    int  `json:"rank"` // 1 for the least disruptive
	Drastic bool `json:"drastic"`
}

// AddBeam adds the keys of one beam to an object: its result, what its extra steel does, and what its verdict rests on.
func AddBeam(object *orderedjson.Object, r *study.Result) {
	extra := ExtraSteelOf(r)
	var check *study.Rule // null if no steel was added
	if extra.Added() {
		check = &extra.For
	}
	object.Merge(results.JSON(r))
	object.Add("extra_steel_for", check)
	object.Add("h_without_extra_steel_cm", results.Number{Value: extra.HeightWithout, Valid: extra.HeightWithout > 0})
	object.Add("laxer_than_code", laxNames(&r.Scenario))
	object.Add("by_strut_and_tie", TrussOf(r, r.Whole()) != nil)
}

// laxNames are the parameters that are set laxer than the code: [] for none, never null.
func laxNames(s *scenarios.Scenario) []string {
	names := []string{}
	if s.Rules == scenarios.Published {
		names = append(names, "rules")
	}
	for _, lax := range s.Lax() {
		names = append(names, lax.Param.Name())
	}
	return names
}

// JSON is what `size --json` prints and the page's route returns.
func (a *Advice) JSON() ([]byte, error) {
	if NeedsRemedy(&a.Chosen) { // programs get the variants all the same
		whole := *a
		whole.addVariants()
		a = &whole
	}
	cheapest := results.NewRow(&a.Cheapest.Result)
	deeper := &a.Firmness.Deeper
	var object orderedjson.Object
	AddBeam(&object, &a.Chosen)
	object.Add("h_least_cm", results.NewRow(&a.Least.Result).H)
	object.Add("h_cheapest_cm", cheapest.H)
	object.Add("steel_ratio_cheapest_pct", cheapest.SteelRatio)
	object.Add("cost_cheapest_brl", cheapest.Cost)
	object.Add("h_comfortable_cm", results.NewRow(&a.Comfortable.Result).H)
	object.Add("h_masonry_cm", results.NewRow(&a.Masonry.Result).H)
	object.Add("h_less_load_cm", adequateHeight(&a.Firmness.LessLoad))
	object.Add("h_more_load_cm", adequateHeight(&a.Firmness.MoreLoad))
	object.Add("h_deeper_fails_cm", results.Number{Value: deeper.Height, Valid: deeper.Height > 0})
	object.Add("alternatives", a.optionsJSON(a.Options()))
	object.Add("remedies", a.remediesJSON())
	return object.Indented()
}

func adequateHeight(r *study.Result) results.Number {
	return results.Number{Value: r.Height, Valid: r.Status == study.OK}
}

func (a *Advice) optionsJSON(options []Option) []optionJSON {
	all := make([]optionJSON, len(options))
	for i := range options {
		all[i] = a.optionJSON(&options[i])
	}
	return all
}

func (a *Advice) remediesJSON() []remedyJSON {
	ranked := a.Ranked()
	all := []remedyJSON{}
	for _, o := range a.Remedies.All() {
		i := slices.IndexFunc(ranked, func(r Remedy) bool { return r.Name == o.Name })
		all = append(all, remedyJSON{optionJSON: a.optionJSON(&o), Rank: i + 1, Drastic: ranked[i].Drastic})
	}
	return all
}

func (a *Advice) optionJSON(o *Option) optionJSON {
	row := results.NewRow(&o.Result)
	headroom, known := o.Headroom()
	var fits *bool
	if o.Scenario.AsksHeadroom() {
		fits = new(o.Fits())
	}
	return optionJSON{
		Name:      o.Name,
		Changes:   a.Changes(o),
		Status:    row.Status,
		H:         row.H,
		Governs:   row.Governs,
		Warnings:  append([]string{}, strings.Fields(row.Warnings)...), // [] for none, never null
		Cost:      row.Cost,
		MdSupport: row.MdSupport,

		SteelRatio:    row.SteelRatio,
		SteelRatioMax: row.SteelRatioMax,
		CO2:           row.CO2,

		Bw:       o.Scenario.Bw,
		Headroom: results.Number{Value: number.Clean(headroom / beam.M), Valid: known},
		Fits:     fits,
	}
}
