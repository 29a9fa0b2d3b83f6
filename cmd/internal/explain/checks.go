package explain

import (
	"math"
	"strings"

	"github.com/transferbeam/transferbeam/internal/glossary"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/study"
)

// limit is the wording of a study.Limit: what it compares, and what failing it would mean.
type limit struct{ compares, failure i18n.Message }

var (
	weak      = i18n.New("it could not carry the bending", "não resistiria à flexão")
	brittle   = i18n.New("it would fail without warning, by crushing of the concrete", "romperia sem aviso, por esmagamento do concreto")
	crowded   = i18n.New("the bars would not fit", "as barras não caberiam")
	unbuilt   = i18n.New("no stirrups that can be built would meet the code", "nenhum estribo executável atenderia à norma")
	wallCrack = i18n.New("it would move enough to crack the walls above", "deformaria a ponto de fissurar as paredes acima")
)

var limits = [...]limit{
	study.DesignMoment:     {i18n.Plain("Md ≤ MRd"), weak},
	study.MinimumMoment:    {i18n.New("Md,min ≤ MRd", "Md,mín ≤ MRd"), weak},
	study.MinimumArea:      {i18n.New("As,min ≤ As", "As,mín ≤ As"), weak},
	study.NeutralAxis:      {i18n.Plain("x/d"), brittle},
	study.NeutralAxisAlone: {i18n.New("x/d without A's", "x/d sem A's"), i18n.New("it would need compression steel", "precisaria de armadura de compressão")},
	study.SteelCap:         {i18n.Plain("(As + A's)/(bw h)"), i18n.New("the steel would exceed the code's 4 %% limit", "a armadura passaria do limite de 4 %% da norma")},
	study.BarCentroid: {i18n.New("centroid ≤ 0.10 h", "centroide ≤ 0,10 h"),
		i18n.New("the bars would pile up in too many layers", "as barras ficariam em camadas demais")},
	study.BarsAcross: {i18n.New("width for two bars", "largura para duas barras"), crowded},
	study.BarsDown:   {i18n.New("height for the layers", "altura para as camadas"), crowded},
	study.StrutForce: {i18n.Plain("VSd ≤ VRd2"), i18n.New("shear would crush the concrete near the supports", "o cortante esmagaria o concreto junto aos apoios")},
	study.StirrupArea: {i18n.New("Asw needed ≤ available", "Asw necessária ≤ disponível"),
		i18n.New("it would need more stirrups than can be built", "precisaria de mais estribos do que é possível executar")},
	study.StirrupSpacing:       {i18n.New("greatest spacing", "espaçamento máximo"), unbuilt},
	study.StirrupLeastSpacing:  {i18n.New("least spacing", "espaçamento mínimo"), unbuilt},
	study.StirrupLegGap:        {i18n.New("greatest gap between legs", "distância máxima entre ramos"), unbuilt},
	study.StirrupLeastLegGap:   {i18n.New("least gap between legs", "distância mínima entre ramos"), unbuilt},
	study.StirrupDiameter:      {i18n.Plain("Øt ≤ bw/10"), unbuilt},
	study.StirrupLeastDiameter: {i18n.Plain("Ø/4 ≤ Øt"), unbuilt},
	study.TotalDeflection:      {i18n.New("total", "total"), i18n.New("it would sag too much over the years", "a flecha ao longo dos anos seria excessiva")},
	study.WallDeflection:       {i18n.New("deflection after the walls", "flecha após as paredes"), wallCrack},
	study.WallRotation:         {i18n.New("rotation after the walls", "rotação após as paredes"), wallCrack},
	study.CrackOpening:         {i18n.Plain("wk"), i18n.New("its cracks would be too wide", "as fissuras ficariam abertas demais")},
	study.StableWidth:          {i18n.New("width needed", "largura necessária"), i18n.New("it could buckle sideways", "poderia flambar lateralmente")},
}

// Failure says in plain words what failing a check would mean.
func Failure(c study.Check, l i18n.Lang) string {
	if c.Limit == study.SteelCap && math.Abs(c.Capacity-0.04) > 1e-9 {
		return l.T("the steel would exceed the limit that was set", "a armadura passaria do limite adotado")
	}
	return limits[c.Limit].failure.In(l)
}

// Compares says which inequality a check is, and where.
func Compares(c study.Check, l i18n.Lang) string {
	if c.AtSupport {
		return l.T("%v, at the support", "%v, no engaste", limits[c.Limit].compares)
	}
	return limits[c.Limit].compares.In(l)
}

// Amounts writes the demand and the capacity, with enough decimals to tell them apart if the check fails.
func Amounts(c study.Check, l i18n.Lang) (demand, capacity string) {
	a, b := c.Demand/c.Unit().Scale, c.Capacity/c.Unit().Scale
	decimals := 1
	switch {
	case b < 1:
		decimals = 3
	case b < 10:
		decimals = 2
	}
	for ; ; decimals++ {
		demand, capacity = l.F("%.*f", decimals, a), l.F("%.*f", decimals, b)
		if c.Passed() || demand != capacity || decimals == 6 {
			return demand, capacity
		}
	}
}

// Figures sets the demand against the capacity.
func Figures(c study.Check, l i18n.Lang) string {
	demand, capacity := Amounts(c, l)
	unit := strings.TrimRight(" "+c.Unit().Symbol, " ")
	return l.T("%s%s against %s%s", "%s%s contra %s%s", demand, unit, capacity, unit)
}

// Utilization never rounds a failing check down to 100 %.
func Utilization(c study.Check, l i18n.Lang) string {
	percent := min(100*c.Utilization(), 1e6)
	if !c.Passed() {
		percent = max(percent, 100.1)
	}
	return l.F("%.1f %%", percent)
}

// Outcome is one word.
func Outcome(c study.Check, l i18n.Lang) string {
	if c.Passed() {
		return "ok"
	}
	return l.T("FAILS", "FALHA")
}

// Checks lists checks with their clause, demand, capacity and utilization.
func Checks(checks []study.Check, l i18n.Lang) *results.Table {
	t := Table("<"+l.T("Check", "Verificação"), "<"+l.T("Clause", "Item"), l.T("Demand", "Solicitação"), l.T("Capacity", "Limite"), "<",
		l.T("Utilization", "Utilização"), "<")
	for _, c := range checks {
		demand, capacity := Amounts(c, l)
		AddRow(t, glossary.Of(c.Rule(), l)+": "+Compares(c, l), c.Clause(), demand, capacity, c.Unit().Symbol, Utilization(c, l), Outcome(c, l))
	}
	return t
}

// Table starts a table that is only for people. A heading that starts with < is over words, not numbers.
func Table(headings ...string) *results.Table {
	t := &results.Table{Stub: 1}
	for _, heading := range headings {
		label, left := strings.CutPrefix(heading, "<")
		t.Columns = append(t.Columns, results.Heading{Labels: []string{label}, Left: left})
	}
	return t
}

// AddRow adds a text for each column.
func AddRow(t *results.Table, texts ...string) {
	cells := make([]results.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	t.Rows = append(t.Rows, cells)
}
