package results

import (
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// SourceName cites the published study, whose tables a Comparison holds, inside a sentence.
const SourceName = "Cardoso (2016)"

var (
	source = i18n.New(
		"%s, monograph in civil engineering, %s, December 2016; Tables 13, 15, 18 and 21",
		"%s, monografia de engenharia civil, %s, dezembro de 2016; Tabelas 13, 15, 18 e 21",
		"Júlia Rodrigues Cardoso, "+
			"“Pré-dimensionamento da seção transversal de vigas de transição para edificações em concreto armado”",
		"Centro Universitário Univates, Lajeado")
	sourceInBrief = i18n.New(
		"Published study: %s, monograph, Centro Universitário Univates.",
		"Estudo publicado: %s, monografia, Centro Universitário Univates.",
		SourceName)
)

// Source cites the published study in full.
func Source(lang language.Tag) string { return source.In(i18n.Of(lang)) }

// SourceNote is Source as it stands under each table of a Comparison.
func SourceNote(lang language.Tag) string {
	return i18n.Of(lang).T("Published study: %v.", "Estudo publicado: %v.", source)
}

// cite credits the source in every table and chart, since a reader may take any one away.
func (r *reproduction) cite() {
	for i := range r.Tables {
		t := &r.Tables[i]
		t.Basis = append(slices.Clip(t.Basis), SourceNote(r.lang.Tag()))
	}
	for i := range r.Charts {
		c := &r.Charts[i]
		c.Notes = append(slices.Clip(c.Notes), sourceInBrief.In(r.lang))
	}
}
