package results

import "slices"

// charts adds the nine charts of the source, in its order.
func (r *reproduction) charts() {
	bw40 := r.widths[1]
	for _, at := range cross(r.spans, r.strengths) {
		r.heightChart("height-by-bw", at, r.widths)
	}
	for _, span := range r.spans {
		r.heightChart("height-by-fck", span.join(bw40), r.strengths)
	}
	r.heightChart("height-by-span-and-fck", bw40, cross(r.spans, r.strengths))
	for _, span := range r.spans {
		r.steelChart(span.join(bw40))
	}
}

// heightChart has a curve for each of by, with the other axes fixed by at.
func (r *reproduction) heightChart(name string, at slice, by []slice) {
	l := r.lang
	ours := func(b *Compared) float64 { return b.Ours.Height }
	printed := func(b *Compared) float64 { return b.Printed.H }
	var series []Series
	for _, s := range by {
		beams := at.join(s)
		series = append(series, Series{
			Label:   s.label(l),
			Points:  r.curve(beams, ours),
			Printed: r.curve(beams, printed),
		})
	}
	note := l.T(
		"Lines: computed here. Markers: the printed values.",
		"Linhas: calculadas aqui. Marcadores: os valores impressos.")
	r.addChart(name, at, l.T("Height (cm)", "Altura (cm)"), series, note)
}

// steelChart has a curve of As and one of A's for each fck.
func (r *reproduction) steelChart(at slice) {
	l := r.lang
	tension := func(b *Compared) float64 { return b.Ours.Main.Required.As }
	compression := func(b *Compared) float64 { return b.Ours.Main.Required.Asc }
	var series []Series
	for _, fck := range r.strengths {
		beams := at.join(fck)
		series = append(series,
			Series{Label: "As · " + fck.label(l), Points: r.curve(beams, tension)},
			Series{Label: "A's · " + fck.label(l), Points: r.curve(beams, compression)},
		)
	}
	r.addChart("steel-by-fck", at, l.T("Required steel (cm²)", "Armadura necessária (cm²)"), series)
}

// curve sets y against the load, for every number of floors.
func (r *reproduction) curve(at slice, y func(*Compared) float64) (points []Point) {
	for _, floors := range r.floors {
		b := &r.beams[at.offset+floors.offset]
		points = append(points, Point{X: b.Printed.Load, Y: round(y(b), 2)})
	}
	return points
}

// addChart adds a chart against load.
func (r *reproduction) addChart(name string, at slice, yLabel string, series []Series, notes ...string) {
	xLabel := knownColumn("load_kn").label(r.lang)
	r.Charts = append(r.Charts, Chart{
		Name:   name + at.stem(),
		Title:  at.label(r.lang),
		YLabel: yLabel,
		Panels: []Panel{{XLabel: xLabel, Series: series}},
		Notes:  slices.Concat(notes, r.basis),
	})
}
