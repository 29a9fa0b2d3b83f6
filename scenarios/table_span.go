package scenarios

import (
	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
)

var (
	rulesChoices = menu{
		{"nbr6118-2026", "nbr6118-2026", "2026"},
		{"nbr6118-2023", "nbr6118-2023", "2023"},
		{"nbr6118-2014", "nbr6118-2014", "2014"},
		{"published", "publicadas", "publicada", "publicado"},
	}
	supportChoices = menu{
		{"simple", "biapoiada", "apoiada", "simples"},
		{"propped", "engastada-apoiada", "apoiada-engastada"},
		{"fixed", "biengastada"},
		{"cantilever", "balanço", "em balanço"},
		{"framed", "aporticada", "pórtico", "em pórtico"},
	}
)

// supportsKind is the menu of supports, with advice for the words that other parameters stand for.
type supportsKind struct{ kind }

func (k supportsKind) parse(text string, c number.Context) (Value, error) {
	v, err := k.kind.parse(text, c)
	if err != nil && schedule.SpeaksOfSides(text) {
		return v, i18n.New(
			"%q is not a kind of support; give what stands beside the span, in metres: left_span or right_span "+
				"for a continuous beam, left_overhang or right_overhang for an overhang. "+
				"Its supports are then simple or framed",
			"%q não é um tipo de apoio; informe o que há ao lado do vão, em metros: \"Vão à esquerda\" ou \"Vão à "+
				"direita\" para viga contínua, \"Balanço à esquerda\" ou \"Balanço à direita\" para balanço. Nos apoios, "+
				"use então \"biapoiada\" ou \"aporticada\"",
			text)
	}
	return v, err
}

func (supportsKind) show(v Value, l i18n.Lang) string { return supportChoices.show(v, l) }

func spanParams() []*Param {
	return []*Param{
		{
			name:    "rules",
			aliases: []string{"norma", "regras"},
			label:   i18n.New("Rules", "Norma"),
			help: i18n.New(
				"edition of NBR 6118; published only reproduces the printed tables and is less safe",
				"edição da NBR 6118; a opção \"publicadas\" só reproduz as tabelas impressas e é menos segura",
			),
			kind: oneOf(rulesChoices, func(s *Scenario) *Rules { return &s.Rules }),
		},
		{
			name:    "span",
			aliases: []string{"vão", "vão_efetivo", "vão_teórico"},
			label:   i18n.New("Span", "Vão"),
			help: i18n.New(
				"effective span, between the axes of the supports",
				"vão efetivo, entre os eixos dos apoios",
			),
			kind:    metres(0.5, 50, func(s *Scenario) *float64 { return &s.Span }).or(none),
			instead: "clear_span",
		},
		{
			name:    "clear_span",
			aliases: []string{"vão_livre"},
			label:   i18n.New("Clear span", "Vão livre"),
			help: i18n.New(
				"span between the faces of the supports, in place of span",
				"vão entre as faces dos apoios, no lugar do vão efetivo",
			),
			kind:    metres(0.5, 50, func(s *Scenario) *float64 { return &s.ClearSpan }).or(none),
			instead: "span",
		},
		{
			name:    "supports",
			aliases: []string{"apoios", "vinculação"},
			label:   i18n.New("Supports", "Apoios"),
			help: i18n.New(
				"framed is built into its columns; a propped beam or a cantilever has a rigid left end",
				"a viga aporticada é engastada nos pilares; na engastada-apoiada e na viga em balanço, o engaste rígido "+
					"fica à esquerda",
			),
			kind:   supportsKind{kind: oneOf(supportChoices, func(s *Scenario) *beam.Supports { return &s.Supports })},
			design: true,
		},
		{
			name:    "fixity",
			aliases: []string{"engastamento"},
			label:   i18n.New("Fixity", "Grau de engastamento"),
			help: i18n.New(
				"share of the fully fixed moment that a restrained end takes",
				"fração do momento de engaste perfeito que o apoio absorve",
			),
			kind:   share(func(s *Scenario) *float64 { return &s.Fixity }),
			only:   hasFixity,
			design: true,
		},
		{
			name:    "support_width",
			aliases: []string{"largura_do_apoio", "largura_apoio"},
			label:   i18n.New("Support width", "Largura do apoio"),
			help:    i18n.New("size of each support along the beam", "dimensão de cada apoio na direção da viga"),
			kind:    centimetres(10, 500, func(s *Scenario) *float64 { return &s.SupportWidth }),
		},
	}
}
