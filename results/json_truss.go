package results

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/study"
)

type trussJSON struct {
	Kind     string         `json:"kind"`
	GammaN   Number         `json:"gamma_n"`
	Md       Number         `json:"md_knm"`
	Chord    Number         `json:"chord_kn"`
	ChordY   Number         `json:"chord_depth_cm"`
	Z        Number         `json:"z_cm"`
	Tie      Number         `json:"tie_kn"`
	Weight   Number         `json:"weight"`
	Supports []trussEndJSON `json:"supports"`
}

type trussEndJSON struct {
	Reaction Number     `json:"reaction_kn"`
	Thrust   Number     `json:"thrust_kn"`
	Weight   Number     `json:"weight"`
	Parts    []partJSON `json:"parts"`
}

type partJSON struct {
	Force  Number `json:"force_kn"`
	Arm    Number `json:"arm_m"`
	Column bool   `json:"column"`
}

var trussKinds = [...]string{study.SpanTruss: "span", study.DeepTruss: "deep_beam", study.Corbel: "corbel"}

// newTrussJSON is nil where no truss applies.
func newTrussJSON(r *study.Result) *trussJSON {
	t := &r.Main.Truss
	if t.Kind == study.NoTruss {
		return nil
	}
	left, right := r.TrussParts()
	supports := []trussEndJSON{newTrussEndJSON(&t.Left, left)}
	if t.Kind != study.Corbel {
		supports = append(supports, newTrussEndJSON(&t.Right, right))
	}
	return &trussJSON{
		Kind:     trussKinds[t.Kind],
		GammaN:   exact(t.GammaN),
		Md:       round(t.Md/beam.KNm, 2),
		Chord:    round(t.Chord.Force, 2),
		ChordY:   round(t.Chord.Y, 2),
		Z:        round(t.Z, 2),
		Tie:      round(t.Tie, 2),
		Weight:   round(t.Weight, 4),
		Supports: supports,
	}
}

func newTrussEndJSON(end *study.TrussEnd, parts []beam.Part) trussEndJSON {
	described := trussEndJSON{
		Reaction: round(end.Reaction, 2),
		Thrust:   round(end.Thrust, 2),
		Weight:   round(end.Weight, 4),
		Parts:    []partJSON{},
	}
	for _, p := range parts {
		part := partJSON{Force: round(p.Force, 2), Arm: round(p.Arm/beam.M, 4), Column: p.Column}
		described.Parts = append(described.Parts, part)
	}
	return described
}
