package results

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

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

	Md     Number `csv:"md_knm" en:"Design moment Md" pt:"Momento fletor Md" unit:"kN·m" show:"0"`
	MRd    Number `csv:"mrd_knm" en:"Moment capacity MRd" pt:"Momento resistente MRd" unit:"kN·m" show:"0"`
	VSd    Number `csv:"vsd_kn" en:"Design shear VSd" pt:"Força cortante VSd" unit:"kN" show:"0"`
	VRd2   Number `csv:"vrd2_kn" en:"Strut capacity VRd2" pt:"Resistência da biela VRd2" unit:"kN" show:"0"`
	D      Number `csv:"d_cm" en:"Effective depth d" pt:"Altura útil d" unit:"cm" show:"1"`
	DPrime Number `csv:"dprime_cm" en:"Depth of top steel d'" pt:"Distância d'" unit:"cm" show:"1"`
	XOverD Number `csv:"x_over_d" en:"Neutral axis x/d" pt:"Linha neutra x/d" show:"3"`

	As  Number `csv:"as_cm2" en:"As required" pt:"As necessária" unit:"cm²" show:"2"`
	Asc Number `csv:"asc_cm2" en:"A's required" pt:"A's necessária" unit:"cm²" show:"2"`
	Asw Number `csv:"asw_cm2_m" en:"Asw required" pt:"Asw necessária" unit:"cm²/m" show:"2"`

	AsPlaced       Number `csv:"as_placed_cm2" en:"As placed" pt:"As adotada" unit:"cm²" show:"2"`
	AscPlaced      Number `csv:"asc_placed_cm2" en:"A's placed" pt:"A's adotada" unit:"cm²" show:"2"`
	SteelRatio     Number `csv:"steel_ratio_pct" en:"Steel ratio" pt:"Taxa de armadura" unit:"%" show:"2"`
	Bar            Number `csv:"bar_mm" en:"Bar" pt:"Bitola" unit:"mm"`
	BarCount       Number `csv:"bar_count" en:"Tension bars" pt:"Barras tracionadas" unit:"n"`
	BarLayers      Number `csv:"bar_layers" en:"Layers" pt:"Camadas" unit:"n"`
	TopBar         Number `csv:"top_bar_mm" en:"Compression bar" pt:"Bitola das comprimidas" unit:"mm"`
	TopBarCount    Number `csv:"top_bar_count" en:"Compression bars" pt:"Barras comprimidas" unit:"n"`
	Stirrup        Number `csv:"stirrup_mm" en:"Stirrup" pt:"Estribo" unit:"mm"`
	StirrupLegs    Number `csv:"stirrup_legs" en:"Stirrup legs" pt:"Ramos do estribo" unit:"n"`
	StirrupSpacing Number `csv:"stirrup_spacing_cm" en:"Stirrup spacing" pt:"Espaçamento dos estribos" unit:"cm"`

	MdSupport             Number `csv:"md_support_knm" en:"Md at the support" pt:"Md no engaste" unit:"kN·m" show:"0"`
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

	SpanOverH     Number `csv:"span_over_h" en:"Span over height" pt:"Vão sobre altura" show:"2"`
	TrussWeight   Number `csv:"truss_weight" en:"Weight of the truss" pt:"Peso da treliça" show:"2"`
	Z             Number `csv:"z_cm" en:"Lever arm z" pt:"Braço de alavanca z" unit:"cm" show:"1"`
	Tie           Number `csv:"tie_kn" en:"Tie force" pt:"Força no tirante" unit:"kN" show:"0"`
	SupportNeeded Number `csv:"support_needed_cm" en:"Support needed" pt:"Apoio necessário" unit:"cm" show:"1"`
	ColumnNeeded  Number `csv:"column_needed_cm" en:"Column needed" pt:"Pilar necessário" unit:"cm" show:"1"`
	Settlement    Number `csv:"settlement_mm" en:"Settlement of the column" pt:"Recalque do pilar" unit:"mm" show:"1"`

	SteelRatioMax Number `csv:"steel_ratio_max_pct" en:"Greatest steel ratio" pt:"Maior taxa de armadura" unit:"%" show:"2"`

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

var (
	supportsParam       = lazyParam("supports")
	secondPositionParam = lazyParam("second_position")
)

// fill sets the columns that a result gives, in a row where they are empty.
// It runs once for each beam of a study, so it is kept cheap.
func (row *Row) fill(r *study.Result) {
	row.fillInputs(r)
	row.Status = r.Status
	row.H = positive(r.Height, exactDecimals)
	row.Governs = r.Governs
	row.Warnings = warningNames(r)
	if !r.Designed() {
		return
	}

	row.fillBending(&r.Main)
	row.SteelRatioMax = round(100*r.GreatestSteelRatio(), 3)
	row.fillShear(&r.Web)
	if r.Restrained() {
		row.fillSupport(&r.Support)
	}
	row.fillService(r)
	row.fillQuantities(&r.Quantities)
	row.fillTruss(&r.Main.Truss)
	row.fillDetails(&r.Details)
}

func (row *Row) fillInputs(r *study.Result) {
	s := &r.Scenario
	supports := supportsParam()
	row.Rules = s.Rules.String()
	row.Supports = supports.Text(supports.Of(s))
	row.Floors = positive(float64(s.Floors), 0)
	row.Load = exact(s.ColumnLoad())
	row.Bw = exact(s.Bw)
	row.Fck = exact(s.Fck / beam.MPa)
	row.UDL = exact(s.UDL / beam.KNPerM)

	// A clear span becomes an effective one only once there is a height.
	if s.ClearSpan == 0 || r.Height > 0 {
		span := s.SpanAt(r.Height)
		row.Span = exact(span.Length / beam.M)
		if r.Height > 0 {
			row.SpanOverH = round(span.Length/r.Height, 4)
		}
	}
	// Left empty, any column would be read back as one at midspan.
	if row.Span.Valid || s.Continuous() || s.Position != (scenarios.Position{}) {
		row.Position = fractionOfSpan(r, s.Position)
	}
}

// fractionOfSpan is below 0 or above 1 for a column beyond the main span.
func fractionOfSpan(r *study.Result, p scenarios.Position) Number {
	s := &r.Scenario
	span := s.SpanAt(r.Height)
	if at := s.Place(p, span); r.Height == 0 && at >= 0 && at <= span.Length {
		span = s.SpanAt(s.MaxHeight) // the last that was tried, where a clear span makes it vary
	}
	return exact(s.Place(p, span) / span.Length)
}

// inputCell is a parameter of a beam. The second column is placed as the first is, so that its column holds numbers.
func inputCell(p *scenarios.Param, r *study.Result) Cell {
	value := p.Of(&r.Scenario)
	if p == secondPositionParam() && value.Given() {
		return Cell{Number: fractionOfSpan(r, r.Scenario.SecondPosition)}
	}
	return paramCell(p, value)
}

func (row *Row) fillBending(b *study.Bending) {
	s := &b.Section
	row.Md = round(b.Md/beam.KNm, 2)
	row.MRd = round(b.Capacity.MRd/beam.KNm, 2)
	row.D = round(s.D, 2)
	row.DPrime = round(s.DPrime, 2)
	row.XOverD = round(b.Capacity.X/s.D, 4)
	row.As, row.Asc = requiredSteel(b)
	row.SteelRatio = round(100*(s.As+s.Asc)/(s.Bw*s.H), 3)

	tension := &b.Layout.Tension
	row.AsPlaced = round(tension.Area(), 2)
	row.Bar = diameter(tension.Bars)
	row.BarCount = count(tension.Count)
	row.BarLayers = count(tension.Layers)

	compression := &b.Layout.Compression
	row.AscPlaced = round(compression.Area(), 2)
	row.TopBar = diameter(compression.Bars)
	row.TopBarCount = count(compression.Count)
}

func (row *Row) fillShear(web *study.Web) {
	row.VSd = round(web.VSd, 2)
	row.VRd2 = round(web.Shear.VRd2, 2)
	row.Asw = round(web.Shear.Asw()/beam.CM2PerM, 2)
	row.Stirrup = round(web.Stirrups.Diameter/beam.MM, 1)
	row.StirrupLegs = count(web.Stirrups.Legs)
	row.StirrupSpacing = exact(web.Stirrups.Spacing)
}

// fillSupport describes the support that hogs most, where the tension bars are at the top.
func (row *Row) fillSupport(end *study.Bending) {
	row.MdSupport = round(end.Md/beam.KNm, 2)
	row.AsSupport, row.AscSupport = requiredSteel(end)
	row.SupportBar = diameter(end.Layout.Tension.Bars)
	row.SupportBarCount = count(end.Layout.Tension.Count)
	row.SupportBottomBarCount = count(end.Layout.Compression.Count)
}

func (row *Row) fillService(r *study.Result) {
	service := &r.Service
	row.DeflectionImmediate = round(service.Immediate/beam.MM, 4)
	row.Deflection = round(service.Total/beam.MM, 4)
	row.DeflectionLimit = round(service.Limit/beam.MM, 4)
	row.DeflectionShear = round(service.Shear/beam.MM, 4)

	// WidestCrack is that of the check, which not every rule set makes.
	widestCrack := max(r.WidestCrack(), r.Main.Crack.Width(), r.Support.Crack.Width())
	row.Wk = round(widestCrack/beam.MM, 4)
}

func (row *Row) fillQuantities(q *study.Quantities) {
	const (
		m2 = beam.M * beam.M
		m3 = beam.M * beam.M * beam.M
	)
	row.Concrete = round(q.Concrete/m3, 4)
	row.Steel = round(q.Steel, 1)
	row.Formwork = round(q.Formwork/m2, 3)
	row.Cost = round(q.Cost, 2)
	row.CO2 = round(q.CO2, 1)
}

func (row *Row) fillTruss(t *study.Truss) {
	if t.Kind == study.NoTruss {
		return
	}
	row.TrussWeight = round(t.Weight, 4)
	row.Z = round(t.Z, 2)
	row.Tie = round(t.Tie, 2)
}

func (row *Row) fillDetails(d *study.Details) {
	row.SupportNeeded = round(d.SupportLength, 2)
	if column := &d.Column; column.Force > 0 {
		row.ColumnNeeded = round(d.ColumnLength, 2)
		row.Settlement = round(column.Settlement/beam.MM, 4)
	}
}

// warningRoom is how many warnings are gathered on the stack. More would only allocate.
const warningRoom = 16

// warningNames separates the names with spaces.
func warningNames(r *study.Result) string {
	var room [warningRoom]string
	return strings.Join(appendWarningNames(room[:0], r), " ")
}

// appendWarningNames gives each name once, however many causes share it.
func appendWarningNames(names []string, r *study.Result) []string {
	var room [warningRoom]study.Warning
	for _, w := range r.AppendWarnings(room[:0]) {
		if name := w.Name(); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// diameter is in mm, and does not exist if there are no bars.
func diameter(b beam.Bars) Number { return roundIf(b.Count > 0, b.Diameter/beam.MM, 1) }

// requiredSteel is As and A's, which do not exist if no steel would do.
func requiredSteel(b *study.Bending) (as, asc Number) {
	as = positive(b.Required.As, 2)
	asc = roundIf(as.Valid, b.Required.Asc, 2)
	return as, asc
}
