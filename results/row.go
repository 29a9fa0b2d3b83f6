package results

import (
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/study"
)

// Number is a value that may not exist: an empty cell, or null.
type Number struct {
	Value float64
	Valid bool
}

func round(value float64, decimals int) Number { return Number{number.Round(value, decimals), true} }

func exact(value float64) Number { return round(value, 6) }

// positive is for a value that does not exist when it is 0.
func positive(value float64, decimals int) Number {
	return Number{number.Round(value, decimals), value > 0}
}

// MarshalCSV writes the number in full with a decimal dot, or nothing.
func (n Number) MarshalCSV() (string, error) { return n.String(), nil }

func (n Number) String() string {
	if !n.Valid {
		return ""
	}
	if whole := int64(n.Value); float64(whole) == n.Value {
		return strconv.FormatInt(whole, 10)
	}
	return strconv.FormatFloat(n.Value, 'f', -1, 64)
}

// MarshalJSON writes the number, or null.
func (n Number) MarshalJSON() ([]byte, error) {
	if !n.Valid {
		return []byte("null"), nil
	}
	return []byte(n.String()), nil
}

// Row is one beam of results.csv. Its tags declare the columns of every format,
// with their names for people and the decimals that a table shows. A count has the unit "n".
type Row struct {
	ID    int64  `csv:"id"`
	Name  string `csv:"name"`
	Rules string `csv:"rules"`

	Span     Number `csv:"span_m" en:"Span" pt:"Vão" unit:"m"`
	Floors   Number `csv:"floors" en:"Floors" pt:"Pavimentos" unit:"n"`
	Load     Number `csv:"load_kn" en:"Column load" pt:"Carga do pilar" unit:"kN"`
	Bw       Number `csv:"bw_cm" en:"Width" pt:"Largura" unit:"cm"`
	Fck      Number `csv:"fck_mpa" en:"fck" pt:"fck" unit:"MPa"`
	Position Number `csv:"position" en:"Column position" pt:"Posição do pilar"`
	UDL      Number `csv:"udl_kn_m" en:"Uniform load" pt:"Carga distribuída" unit:"kN/m"`
	Supports string `csv:"supports"`

	Status   study.Status `csv:"status"`
	H        Number       `csv:"h_cm" en:"Height" pt:"Altura" unit:"cm"`
	Governs  study.Rule   `csv:"governs"`
	Warnings string       `csv:"warnings"` // names, separated by spaces

	Md     Number `csv:"md_knm" en:"Design moment Md" pt:"Momento de cálculo Md" unit:"kNm" show:"0"`
	MRd    Number `csv:"mrd_knm" en:"Moment capacity MRd" pt:"Momento resistente MRd" unit:"kNm" show:"0"`
	VSd    Number `csv:"vsd_kn" en:"Design shear VSd" pt:"Cortante de cálculo VSd" unit:"kN" show:"0"`
	VRd2   Number `csv:"vrd2_kn" en:"Strut capacity VRd2" pt:"Resistência da biela VRd2" unit:"kN" show:"0"`
	D      Number `csv:"d_cm" en:"Effective depth d" pt:"Altura útil d" unit:"cm" show:"1"`
	DPrime Number `csv:"dprime_cm" en:"Depth of top steel d'" pt:"Distância d'" unit:"cm" show:"1"`
	XOverD Number `csv:"x_over_d" en:"Neutral axis x/d" pt:"Linha neutra x/d" show:"3"`

	As  Number `csv:"as_cm2" en:"As required" pt:"As necessária" unit:"cm²" show:"2"`
	Asc Number `csv:"asc_cm2" en:"A's required" pt:"A's necessária" unit:"cm²" show:"2"`
	Asw Number `csv:"asw_cm2_m" en:"Asw required" pt:"Asw necessária" unit:"cm²/m" show:"2"`

	AsPlaced       Number `csv:"as_placed_cm2" en:"As placed" pt:"As efetiva" unit:"cm²" show:"2"`
	AscPlaced      Number `csv:"asc_placed_cm2" en:"A's placed" pt:"A's efetiva" unit:"cm²" show:"2"`
	SteelRatio     Number `csv:"steel_ratio_pct" en:"Steel ratio" pt:"Taxa de armadura" unit:"%" show:"2"`
	Bar            Number `csv:"bar_mm" en:"Bar" pt:"Bitola" unit:"mm"`
	BarCount       Number `csv:"bar_count" en:"Tension bars" pt:"Barras tracionadas" unit:"n"`
	BarLayers      Number `csv:"bar_layers" en:"Layers" pt:"Camadas" unit:"n"`
	TopBar         Number `csv:"top_bar_mm" en:"Compression bar" pt:"Bitola comprimida" unit:"mm"`
	TopBarCount    Number `csv:"top_bar_count" en:"Compression bars" pt:"Barras comprimidas" unit:"n"`
	Stirrup        Number `csv:"stirrup_mm" en:"Stirrup" pt:"Estribo" unit:"mm"`
	StirrupLegs    Number `csv:"stirrup_legs" en:"Stirrup legs" pt:"Ramos do estribo" unit:"n"`
	StirrupSpacing Number `csv:"stirrup_spacing_cm" en:"Stirrup spacing" pt:"Espaçamento dos estribos" unit:"cm"`

	MdSupport             Number `csv:"md_support_knm" en:"Md at the support" pt:"Md no engaste" unit:"kNm" show:"0"`
	AsSupport             Number `csv:"as_support_cm2" en:"As at the support" pt:"As no engaste" unit:"cm²" show:"2"`
	AscSupport            Number `csv:"asc_support_cm2" en:"A's at the support" pt:"A's no engaste" unit:"cm²" show:"2"`
	SupportBar            Number `csv:"support_bar_mm" en:"Bar at the support" pt:"Bitola no engaste" unit:"mm"`
	SupportBarCount       Number `csv:"support_bar_count" en:"Top bars at the support" pt:"Barras superiores no engaste" unit:"n"`
	SupportBottomBarCount Number `csv:"support_bottom_bar_count" en:"Bottom bars at the support" pt:"Barras inferiores no engaste" unit:"n"`

	DeflectionImmediate Number `csv:"deflection_immediate_mm" en:"Immediate deflection" pt:"Flecha imediata" unit:"mm" show:"1"`
	Deflection          Number `csv:"deflection_mm" en:"Total deflection" pt:"Flecha total" unit:"mm" show:"1"`
	DeflectionLimit     Number `csv:"deflection_limit_mm" en:"Deflection limit" pt:"Flecha limite" unit:"mm" show:"1"`
	Wk                  Number `csv:"wk_mm" en:"Crack width" pt:"Abertura de fissuras" unit:"mm" show:"2"`

	Concrete Number `csv:"concrete_m3" en:"Concrete" pt:"Concreto" unit:"m³" show:"2"`
	Steel    Number `csv:"steel_kg" en:"Steel" pt:"Aço" unit:"kg" show:"0"`
	Formwork Number `csv:"formwork_m2" en:"Formwork" pt:"Fôrma" unit:"m²" show:"1"`
	Cost     Number `csv:"cost_brl" en:"Indicative cost" pt:"Custo indicativo" unit:"R$" show:"0"`
	CO2      Number `csv:"co2_kg" en:"Indicative CO₂" pt:"CO₂ indicativo" unit:"kg" show:"0"`

	DeflectionShear Number `csv:"deflection_shear_mm" en:"Deflection from shear" pt:"Flecha por cortante" unit:"mm" show:"1"`

	extras []Cell // for the columns that a schema adds
}

// NewRow describes one beam. Its ID is 1.
func NewRow(r *study.Result) Row {
	row := Row{ID: 1}
	if r != nil {
		row.fill(r)
	}
	return row
}

var supportsParam = param("supports")

func (row *Row) fill(r *study.Result) {
	s := &r.Scenario
	row.Rules, row.Supports = s.Rules.String(), supportsParam().Text(supportsParam().Of(s))
	row.Floors, row.Load = positive(float64(s.Floors), 0), exact(s.ColumnLoad())
	row.Bw, row.Fck, row.UDL = exact(s.Bw), exact(s.Fck/beam.MPa), exact(s.UDL/beam.KNPerM)
	if span := s.SpanAt(r.Height); s.ClearSpan == 0 || r.Height > 0 {
		row.Span = exact(span.Length / beam.M)
		row.Position = exact(s.Position.On(span) / span.Length)
	}
	row.Status, row.H, row.Governs, row.Warnings = r.Status, positive(r.Height, 6), r.Governs, warningNames(r)
	if r.Designed() {
		row.fillSection(r)
		row.fillService(r)
	}
}

func warningNames(r *study.Result) string {
	var found [16]study.Warning
	names := make([]string, 0, len(found))
	for _, w := range r.AppendWarnings(found[:0]) {
		names = append(names, w.Name())
	}
	return strings.Join(slices.Compact(names), " ")
}

func count(n int) Number { return Number{float64(n), true} }

func diameter(b beam.Bars) Number { return Number{number.Round(b.Diameter/beam.MM, 1), b.Count > 0} }

// required is As and A's, which do not exist if no steel would do.
func required(b *study.Bending) (as, asc Number) {
	as = positive(b.Required.As, 2)
	return as, Number{number.Round(b.Required.Asc, 2), as.Valid}
}

func (row *Row) fillSection(r *study.Result) {
	main, web := &r.Main, &r.Web
	s, tension, compression := &main.Section, &main.Layout.Tension, &main.Layout.Compression
	row.Md, row.MRd = round(main.Md/beam.KNm, 2), round(main.Capacity.MRd/beam.KNm, 2)
	row.VSd, row.VRd2 = round(web.VSd, 2), round(web.Shear.VRd2, 2)
	row.D, row.DPrime, row.XOverD = round(s.D, 2), round(s.DPrime, 2), round(main.Capacity.X/s.D, 4)
	row.As, row.Asc = required(main)
	row.Asw = round(web.Shear.Asw()/beam.CM2PerM, 2)
	row.AsPlaced, row.AscPlaced = round(tension.Area(), 2), round(compression.Area(), 2)
	row.SteelRatio = round(100*(s.As+s.Asc)/(s.Bw*s.H), 3)
	row.Bar, row.BarCount, row.BarLayers = diameter(tension.Bars), count(tension.Count), count(tension.Layers)
	row.TopBar, row.TopBarCount = diameter(compression.Bars), count(compression.Count)
	row.Stirrup, row.StirrupLegs = round(web.Stirrups.Diameter/beam.MM, 1), count(web.Stirrups.Legs)
	row.StirrupSpacing = exact(web.Stirrups.Spacing)
	if end := &r.Support; r.Restrained() {
		row.MdSupport = round(end.Md/beam.KNm, 2)
		row.AsSupport, row.AscSupport = required(end)
		row.SupportBar, row.SupportBarCount = diameter(end.Layout.Tension.Bars), count(end.Layout.Tension.Count)
		row.SupportBottomBarCount = count(end.Layout.Compression.Count)
	}
}

func (row *Row) fillService(r *study.Result) {
	const m2, m3 = beam.M * beam.M, beam.M * beam.M * beam.M
	v, q := &r.Service, &r.Quantities
	row.DeflectionImmediate, row.Deflection = round(v.Immediate/beam.MM, 4), round(v.Total/beam.MM, 4)
	row.DeflectionLimit, row.DeflectionShear = round(v.Limit/beam.MM, 4), round(v.Shear/beam.MM, 4)
	row.Wk = round(max(r.Main.Crack.Width(), r.Support.Crack.Width())/beam.MM, 4)
	row.Concrete, row.Steel, row.Formwork = round(q.Concrete/m3, 4), round(q.Steel, 1), round(q.Formwork/m2, 3)
	row.Cost, row.CO2 = round(q.Cost, 2), round(q.CO2, 1)
}
