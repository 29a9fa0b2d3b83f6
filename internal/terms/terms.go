// Package terms gives the names in results their short wording for people.
package terms

import "github.com/transferbeam/transferbeam/internal/msg"

var wording = map[string]msg.Message{
	"ok":          msg.New("passes", "atende"),
	"fails":       msg.New("fails", "não atende"),
	"no_solution": msg.New("no solution", "sem solução"),
	"deep_beam":   msg.New("deep beam", "viga-parede"),

	"flexure":           msg.New("bending", "flexão"),
	"ductility":         msg.New("ductility", "ductilidade"),
	"steel_ratio":       msg.New("steel ratio", "taxa de armadura"),
	"bar_layout":        msg.New("bar layout", "disposição das barras"),
	"shear_strut":       msg.New("shear strut", "biela comprimida"),
	"stirrups":          msg.New("stirrups", "estribos"),
	"deflection":        msg.New("deflection", "flecha"),
	"masonry":           msg.New("masonry", "alvenaria"),
	"crack_width":       msg.New("crack width", "abertura de fissuras"),
	"lateral_stability": msg.New("lateral stability", "estabilidade lateral"),
	"min_height":        msg.New("least height tried", "altura mínima testada"),

	"needs_bracing":      msg.New("needs bracing", "exige travamento"),
	"support_node":       msg.New("support too narrow", "apoio estreito"),
	"anchorage":          msg.New("anchorage too short", "ancoragem insuficiente"),
	"end_restraint":      msg.New("moment on the column", "momento no pilar"),
	"stocky":             msg.New("stocky", "viga curta"),
	"masonry_deflection": msg.New("too flexible for masonry", "flexível demais para alvenaria"),
	"exposure_class":     msg.New("below the exposure class", "abaixo da classe de agressividade"),
}

// Message words a status, a check or a warning. An unknown name comes back as it is.
func Message[Name ~string](name Name) msg.Message {
	if m, ok := wording[string(name)]; ok {
		return m
	}
	return msg.Plain(string(name))
}

// Of is Message in a language.
func Of[Name ~string](name Name, l msg.Lang) string { return Message(name).In(l) }

// The cautions that outputs carry.
var (
	Limit = msg.New("Pre-dimensioning only: this is no substitute for an engineer's design.",
		"Apenas pré-dimensionamento: não substitui o projeto de um engenheiro.")
	Published = msg.New("The published rules only reproduce the printed tables. They are less safe than the code: do not design with them.",
		"As regras published só reproduzem as tabelas impressas. São menos seguras que a norma: não projete com elas.")
)

// Edition names a rule set for people.
func Edition(rules string, l msg.Lang) string {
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
