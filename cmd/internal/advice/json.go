package advice

import (
	"strings"

	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/results"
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
}

// JSON is what `size --json` prints and the page's route returns.
func (a *Advice) JSON() ([]byte, error) {
	var alternatives []optionJSON
	for _, option := range a.Options() {
		alternatives = append(alternatives, a.optionJSON(&option))
	}
	var object orderedjson.Object
	object.Merge(results.JSON(&a.Least))
	object.Add("h_comfortable_cm", results.NewRow(&a.Comfortable.Result).H)
	object.Add("h_masonry_cm", results.NewRow(&a.Masonry.Result).H)
	object.Add("alternatives", alternatives)
	return object.Indented()
}

func (a *Advice) optionJSON(o *Option) optionJSON {
	row := results.NewRow(&o.Result)
	return optionJSON{
		Name:      o.Name,
		Changes:   a.Changes(o),
		Status:    row.Status,
		H:         row.H,
		Governs:   row.Governs,
		Warnings:  append([]string{}, strings.Fields(row.Warnings)...), // [] for none, never null
		Cost:      row.Cost,
		MdSupport: row.MdSupport,
	}
}
