package schedule

import "github.com/transferbeam/transferbeam/internal/i18n"

// Subject is what a column or a remark speaks of.
type Subject uint8

// The subjects. Those after Notes may change a beam.
const (
	Unknown  Subject = iota
	Result           // a moment, a deflection, an amount of steel
	Ordinary         // a storey, a drawing, another member
	Notes
	Load
	LoadCase
	Span
	Section
	Supports
	Beside // an overhang or a neighbouring span
	Position
	Concrete
	Cover
	Size // a length that could be any of the beam's

	// No parameter takes these.
	Twist
	Couple       // a moment that is put on the beam
	Sideways     // wind, an earthquake, any horizontal force
	Strain       // prestress, heat, shrinkage, a support that settles
	Opening      // a hole or a notch
	Eccentricity // of a load
)

// Verdict is what an unread column may hold.
type Verdict struct {
	Subject Subject
	Param   string // that it would most likely be read as; "" if none can take it
	Unit    string // from its header or its cells
}

// Doubtful reports whether leaving the column unread could change a beam.
func (v Verdict) Doubtful() bool { return v.Subject > Notes }

// Unchecked reports whether the subject is an action or a weakening that no parameter takes.
func (s Subject) Unchecked() bool { return s >= Twist }

// wording has, for each subject, what a message needs of these three.
var wording = map[Subject]struct{ noun, fear, remedy i18n.Message }{
	Load: {
		noun: i18n.New("a load", "uma carga"),
		fear: i18n.New(
			"this looks like a load, which would not be applied", "parece uma carga, que não seria aplicada"),
		remedy: i18n.New(
			"give it as a force (load) or a load per metre (udl)",
			"informe-a como força, na coluna \"Carga\", ou por metro, na coluna \"Carga distribuída\""),
	},
	LoadCase: {
		fear: i18n.New(
			"this looks like load cases, each of which would be sized alone",
			"parecem casos de carga, e cada um seria dimensionado sozinho"),
		remedy: i18n.New(
			"give each beam one row with its whole load", "dê a cada viga uma só linha, com toda a carga"),
	},
	Span: {
		fear:   i18n.New("this looks like the span", "parece o vão"),
		remedy: i18n.New("give it in m, cm or mm", "informe-o em m, cm ou mm"),
	},
	Section: {
		noun: i18n.New("a section", "uma seção"),
		fear: i18n.New(
			"this looks like the section, which would not be checked", "parece a seção, que não seria verificada"),
		remedy: i18n.New(
			"give it as width x height, such as 20x50", "informe-a como largura x altura, como 20x50"),
	},
	Supports: {
		noun: i18n.New("a support condition", "uma condição de apoio"),
		fear: i18n.New(
			"this looks like a support condition, which would be ignored",
			"parece uma condição de apoio, que seria ignorada"),
		remedy: i18n.New(
			"say it in a column supports (simple, propped, fixed, cantilever or framed), "+
				"or in left_span, right_span, left_overhang or right_overhang",
			"informe-a em uma coluna \"Apoios\" (biapoiada, engastada-apoiada, biengastada, balanço ou aporticada), "+
				"ou em \"Vão esquerdo\", \"Vão direito\", \"Balanço esquerdo\" ou \"Balanço direito\""),
	},
	Beside: {
		fear: i18n.New(
			"this looks like an overhang or a neighbouring span, which would be ignored",
			"parece um balanço ou um vão vizinho, que seria ignorado"),
		remedy: i18n.New(
			"give it from the support's axis, in a column left_span, right_span, left_overhang or right_overhang",
			"informe-o a partir do eixo do apoio, em uma coluna \"Vão esquerdo\", \"Vão direito\", \"Balanço "+
				"esquerdo\" ou \"Balanço direito\""),
	},
	Position: {
		fear:   i18n.New("this looks like the column's position", "parece a posição do pilar"),
		remedy: i18n.New("give it in m, cm or mm", "informe-a em m, cm ou mm"),
	},
	Concrete: {
		noun:   i18n.New("a concrete", "uma classe de concreto"),
		fear:   i18n.New("this looks like the concrete's strength", "parece a resistência do concreto"),
		remedy: i18n.New("give it in MPa", "informe-a em MPa"),
	},
	Cover: {
		fear:   i18n.New("this looks like the cover", "parece o cobrimento"),
		remedy: i18n.New("give it in cm or mm", "informe-o em cm ou mm"),
	},
	Size: {
		fear: i18n.New(
			"this is a length, and could be one of the beam's", "é uma medida, e pode ser uma das da viga"),
		remedy: i18n.New(
			"head it with a name from `study params`", "dê-lhe um dos nomes que `study params` lista"),
	},
	Twist:        {noun: i18n.New("torsion", "torção")},
	Couple:       {noun: i18n.New("an applied moment", "um momento aplicado")},
	Sideways:     {noun: i18n.New("wind or another horizontal action", "vento ou outra ação horizontal")},
	Strain:       {noun: i18n.New("prestress or an imposed deformation", "protensão ou uma deformação imposta")},
	Opening:      {noun: i18n.New("a hole or a notch", "um furo ou um recorte")},
	Eccentricity: {noun: i18n.New("an eccentricity", "uma excentricidade")},
}

// Noun names a subject that a text can mention, or that is not checked.
func (s Subject) Noun() i18n.Message { return wording[s].noun }

// Remedy says how to rewrite a doubtful column that no parameter can take as it is.
func (s Subject) Remedy() i18n.Message { return wording[s].remedy }

// Fear says what leaving a doubtful column unread may lose. Rival names the column that
// leaves no room for a second of a parameter; its header is "" if there is none.
func (v Verdict) Fear(rival func(param string) (name i18n.Message, header string)) i18n.Message {
	_, span := rival("span")
	name, header := rival(v.Param)
	switch {
	case v.Subject == Span && span != "":
		return i18n.New("two columns could be the span, this and %q", "duas colunas podem ser o vão: esta e %q", span)
	case header != "":
		return i18n.New("two columns could be %v, this and %q", "duas colunas podem ser \"%v\": esta e %q", name, header)
	case v.Subject == Load && v.Unit == "" && (v.Param == "load" || v.Param == "udl"):
		return i18n.New("this looks like a load, which would not be applied, and it has no unit (check the one offered)",
			"parece uma carga, que não seria aplicada, e está sem unidade (confira a sugerida)")
	default:
		return wording[v.Subject].fear
	}
}

// Meaning is Param, if a column with this heading and a cell like the sample can be read as that; otherwise "".
func (v Verdict) Meaning(heading, sample string) string {
	_, hasSides := SidesIn(sample)
	unfit := v.Param == "supports" && (SupportsIn(sample) == "" || Parse(heading).has(oneEnd))
	if unfit || hasSides != (v.Param == "section") {
		return ""
	}
	return v.Param
}
