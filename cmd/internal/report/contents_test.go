package report

import (
	"slices"
	"testing"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
)

func TestNoEntryOfTheContentsRepeatsItself(t *testing.T) {
	charts := []results.Chart{
		{YLabel: "Height (cm)"},
		{YLabel: "Height (cm)"},
		{YLabel: "Height (cm)", Title: "fck 35 MPa"},
		{YLabel: "Height (cm)", Title: "Effects on the height", Subject: "Effects on the height"},
	}
	p := part{ID: "charts"}
	for i := range charts {
		p.Images = append(p.Images, Image{Title: plots.Chart(&charts[i], language.English).Title})
	}
	var got []string
	for _, entry := range contents([]part{p})[0].Under {
		got = append(got, entry.Text)
	}
	want := []string{"Height (cm)", "Height (cm) (2)", "Height (cm) — fck 35 MPa", "Effects on the height"}
	if !slices.Equal(got, want) {
		t.Errorf("the contents are %q, want %q", got, want)
	}
}
