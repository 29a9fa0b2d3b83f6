package drawings

// drawLegend returns the bottom of the page.
func (v *trussView) drawLegend() (bottom float64) {
	const (
		margin   = 8
		column   = 84
		sample   = 22
		textGap  = 5
		baseline = 4
	)
	l := v.lang
	y := v.legendTop()
	entry := func(n float64, name string) float64 {
		x := margin + n*column
		v.text(pt(x+sample+textGap, y+baseline), anchorStart, name)
		return x
	}
	x := entry(0, l.T("strut", "biela"))
	v.path(strutPen, pt(x, y), pt(x+sample, y))
	x = entry(1, l.T("tie", "tirante"))
	v.path(tiePen, pt(x, y), pt(x+sample, y))
	x = entry(2, l.T("node", "nó"))
	v.circle(nodePen, pt(x+sample-nodeRadius, y), nodeRadius)
	if len(v.web.lifted) > 0 {
		x = entry(3, l.T("stirrups lift load", "carga suspensa"))
		v.rect(zonePen, pt(x, y-baseline), sample, 2*baseline)
	}

	for _, note := range v.notes() {
		y += noteSpacing
		v.text(pt(margin, y+baseline+2), anchorStart, note)
	}
	return y + noteSpacing
}

func (v *trussView) notes() []string {
	l := v.lang
	notes := []string{l.T("Design forces in kN. Asw is the stirrups required, in cm²/m.",
		"Forças de cálculo em kN. Asw é a área de estribos necessária, em cm²/m.")}
	if v.corbel() {
		notes[0] = l.T("Design forces in kN, with γn up to %v.", "Forças de cálculo em kN, com γn de até %v.", v.truss.GammaN)
	}
	if v.behind > 0 {
		notes = append(notes, l.T("V is what the overhang alone brings to its support.",
			"V é a força que o balanço, sozinho, leva ao seu apoio."))
	}
	if len(v.web.spread) > 0 {
		notes = append(notes, l.T("A short arrow is the resultant of a distributed load.",
			"A seta curta é a resultante de uma carga distribuída."))
	}
	if v.web.omits {
		notes = append(notes, l.T("Small loads are counted, but their struts are not drawn.",
			"As cargas pequenas contam, mas suas bielas não aparecem."))
	}
	if v.down > v.across {
		notes = append(notes, l.T("The height is enlarged %.1f times.", "A altura está ampliada %.1f vezes.",
			v.down/v.across))
	}
	return notes
}
