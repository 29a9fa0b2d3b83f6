// Package glossary gives the names in results their short wording for people.
package glossary

import "github.com/transferbeam/transferbeam/internal/i18n"

var wording = map[string]i18n.Message{
	"ok":          i18n.New("passes", "atende"),
	"fails":       i18n.New("fails", "não atende"),
	"no_solution": i18n.New("no solution", "sem solução"),
	"deep_beam":   i18n.New("deep beam", "viga-parede"),

	"flexure":           i18n.New("bending", "flexão"),
	"ductility":         i18n.New("ductility", "ductilidade"),
	"steel_ratio":       i18n.New("steel ratio", "taxa de armadura"),
	"bar_layout":        i18n.New("bar layout", "disposição das barras"),
	"shear_strut":       i18n.New("shear strut", "biela comprimida"),
	"stirrups":          i18n.New("stirrups", "estribos"),
	"deflection":        i18n.New("deflection", "flecha"),
	"masonry":           i18n.New("masonry", "alvenaria"),
	"crack_width":       i18n.New("crack width", "abertura de fissuras"),
	"lateral_stability": i18n.New("lateral stability", "estabilidade lateral"),
	"tie":               i18n.New("tie", "tirante"),
	"min_height":        i18n.New("least height tried", "altura mínima testada"),

	"needs_bracing":      i18n.New("needs bracing", "exige travamento"),
	"support_node":       i18n.New("support too narrow", "apoio curto demais"),
	"anchorage":          i18n.New("anchorage too short", "ancoragem insuficiente"),
	"end_restraint":      i18n.New("moment on the column", "momento no pilar"),
	"stocky":             i18n.New("stocky", "viga curta"),
	"masonry_deflection": i18n.New("too flexible for masonry", "flexível demais para alvenaria"),
	"exposure_class":     i18n.New("below the exposure class", "abaixo da classe de agressividade"),
	"column_node":        i18n.New("column too narrow", "pilar curto demais"),
	"over_support":       i18n.New("column over a support", "pilar sobre o apoio"),
	"no_load":            i18n.New("no load", "sem carga"),
	"early_loading":      i18n.New("loaded too young", "carregada cedo demais"),
	"uplift":             i18n.New("uplift at a support", "reação negativa no apoio"),
}

// Message words a status, a check or a warning. An unknown name comes back as it is.
func Message[Name ~string](name Name) i18n.Message {
	if m, ok := wording[string(name)]; ok {
		return m
	}
	return i18n.Plain(string(name))
}

// Of is Message in a language.
func Of[Name ~string](name Name, l i18n.Lang) string { return Message(name).In(l) }

// The cautions that outputs carry.
var (
	Limit = i18n.New("Pre-dimensioning only: this is no substitute for an engineer's design.",
		"Apenas pré-dimensionamento: não substitui o projeto de um engenheiro.")
	Published = i18n.New(
		"The published rules only reproduce the printed tables. They are less safe than the code: do "+
			"not design with them.",
		"As regras publicadas só servem para reproduzir as tabelas impressas. São menos seguras que a norma: não "+
			"projete com elas.")
)

// Edition names a rule set for people.
func Edition(rules string, l i18n.Lang) string {
	switch rules {
	case "nbr6118-2026":
		return l.T("NBR 6118:2023 with its 2026 amendment", "NBR 6118:2023 com a emenda de 2026")
	case "nbr6118-2023":
		return "NBR 6118:2023"
	case "nbr6118-2014":
		return "NBR 6118:2014"
	default:
		return l.T("NBR 6118:2014 as the published tables applied it", "NBR 6118:2014 como aplicada nas tabelas publicadas")
	}
}
