package results

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/orderedjson"
	"github.com/transferbeam/transferbeam/study"
)

type sectionJSON struct {
	Name      string `json:"name"`
	At        Number `json:"at_m"`
	Md        Number `json:"md_knm"`
	MRd       Number `json:"mrd_knm"`
	D         Number `json:"d_cm"`
	DPrime    Number `json:"dprime_cm"`
	AsPlaced  Number `json:"as_placed_cm2"`
	AscPlaced Number `json:"asc_placed_cm2"`
	Wk        Number `json:"wk_mm"`
}

type reactionJSON struct {
	At    Number `json:"at_m"`
	Most  Number `json:"max_kn"`
	Least Number `json:"min_kn"`
}

type bayJSON struct {
	Name       string `json:"name"`
	From       Number `json:"from_m"`
	To         Number `json:"to_m"`
	At         Number `json:"at_m"`
	Deflection Number `json:"deflection_mm"`
	Limit      Number `json:"deflection_limit_mm"`
}

type columnMomentJSON struct {
	At     Number `json:"at_m"`
	Moment Number `json:"md_knm"`
}

type columnJSON struct {
	At         Number `json:"at_m"`
	Load       Number `json:"load_kn"`
	Needed     Number `json:"needed_cm"`
	Settlement Number `json:"settlement_mm"`
	Spring     Number `json:"spring_kn_m"`
}

type barRunJSON struct {
	Face   string `json:"face"`
	Count  int    `json:"count"`
	Bar    Number `json:"bar_mm"`
	From   Number `json:"from_m"`
	To     Number `json:"to_m"`
	Length Number `json:"length_m"`
}

// addWhole describes the beam from end to end. Its lists are empty where there is nothing to describe.
func addWhole(o *orderedjson.Object, r *study.Result) {
	whole := r.Whole()
	if whole == nil {
		whole = new(study.Whole)
	}
	o.Add("sections", sectionsJSON(whole))
	o.Add("reactions", reactionsJSON(whole))
	o.Add("bays", baysJSON(whole))
	o.Add("column_moments", columnMomentsJSON(r, whole))
	o.Add("columns", columnsJSON(whole))

	schedule := whole.Schedule()
	o.Add("bar_runs", barRunsJSON(schedule))
	o.Add("steel_ratio_uncut_pct", positive(100*schedule.UncutRatio, 4))
}

func placeInMetres(x float64) Number { return round(x/beam.M, 4) }

func sectionsJSON(whole *study.Whole) []sectionJSON {
	sections := []sectionJSON{}
	for i := range whole.Sections {
		s := &whole.Sections[i]
		sections = append(sections, sectionJSON{
			Name:      s.Place.String(),
			At:        placeInMetres(s.At),
			Md:        round(s.Md/beam.KNm, 2),
			MRd:       round(s.Capacity.MRd/beam.KNm, 2),
			D:         round(s.Section.D, 2),
			DPrime:    round(s.Section.DPrime, 2),
			AsPlaced:  round(s.Layout.Tension.Area(), 2),
			AscPlaced: round(s.Layout.Compression.Area(), 2),
			Wk:        round(s.Crack.Width()/beam.MM, 4),
		})
	}
	return sections
}

func reactionsJSON(whole *study.Whole) []reactionJSON {
	reactions := []reactionJSON{}
	for _, r := range whole.Reactions {
		reactions = append(reactions, reactionJSON{At: placeInMetres(r.At), Most: round(r.Most, 2), Least: round(r.Least, 2)})
	}
	return reactions
}

func baysJSON(whole *study.Whole) []bayJSON {
	bays := []bayJSON{}
	for _, b := range whole.Bays {
		bays = append(bays, bayJSON{
			Name:       b.Place.String(),
			From:       placeInMetres(b.From),
			To:         placeInMetres(b.To),
			At:         placeInMetres(b.At),
			Deflection: round(b.Deflection/beam.MM, 4),
			Limit:      round(b.Limit/beam.MM, 4),
		})
	}
	return bays
}

func columnsJSON(whole *study.Whole) []columnJSON {
	columns := []columnJSON{}
	for _, c := range whole.Columns {
		columns = append(columns, columnJSON{
			At:         placeInMetres(c.At),
			Load:       exact(c.Load),
			Needed:     round(c.Length, 2),
			Settlement: round(c.Settlement/beam.MM, 4),
			Spring:     positive(c.Spring/beam.KNPerM, 0),
		})
	}
	return columns
}

func barRunsJSON(schedule study.Schedule) []barRunJSON {
	runs := []barRunJSON{}
	for _, g := range schedule.Groups {
		face := "bottom"
		if g.Top {
			face = "top"
		}
		runs = append(runs, barRunJSON{
			Face:   face,
			Count:  g.Bars.Count,
			Bar:    exact(g.Bars.Diameter / beam.MM),
			From:   placeInMetres(g.From),
			To:     placeInMetres(g.To),
			Length: placeInMetres(g.Length()),
		})
	}
	return runs
}

// columnMomentsJSON has the two supports of a framed span. The far end of a neighbour is a pin.
func columnMomentsJSON(r *study.Result, whole *study.Whole) []columnMomentJSON {
	moments := []columnMomentJSON{}
	if r.Scenario.Supports != beam.Framed || len(whole.Reactions) == 0 {
		return moments
	}
	framed := whole.Reactions
	if r.Scenario.LeftSpan > 0 {
		framed = framed[1:]
	}
	for _, support := range framed[:2] {
		moments = append(moments, columnMomentJSON{At: placeInMetres(support.At), Moment: round(support.Moment/beam.KNm, 2)})
	}
	return moments
}
