// Package glossary has the words, in each language, for what package study names: statuses, checks,
// warnings and places. A test finds any that lacks them. Every table, chart, page and sheet takes them
// from here, so a new check or warning needs only its entry in study, and one in checks.go or warnings_table.go.
//
// A warning has causes, each with its own text. A proviso is a warning with a need, which must be built
// for the beam to be adequate. An alert is one that most often means a slip in the input. A Part names
// a section or a bay, and says nothing where the beam has only one.
package glossary

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

var statuses = map[study.Status]i18n.Message{
	study.OK:         i18n.New("passes", "atende"),
	study.Fails:      i18n.New("fails", "não atende"),
	study.NoSolution: i18n.New("no solution", "sem solução"),
	study.DeepBeam:   i18n.New("deep beam", "viga-parede"),
}

// Message words the name of a status, a check or a warning. An unknown name comes back as it is.
func Message[Name ~string](name Name) i18n.Message {
	labels := []i18n.Message{
		statuses[study.Status(name)],
		OfRule(study.Rule(name)).Label,
		warningNamed(string(name)).label,
		i18n.Plain(string(name)),
	}
	return labels[max(0, slices.IndexFunc(labels, func(m i18n.Message) bool { return !m.Zero() }))]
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
