// Package section answers questions about one cross-section, from its forces.
//
// A Question reads from an Input and fills an Answer. It first reads all that it
// needs, so that every mistake is reported at once, and computes only if there is
// none. The Input remembers what was read: a flag that had no effect is pointed
// out, never ignored. Values are in kN and cm until they become figures.
package section

import (
	"errors"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// Question is one of the section commands.
type Question struct {
	Name    string
	Summary i18n.Message
	Example string // the flags of a worked example
	answer  func(*Input, *Answer)

	columns []string // the options that a list may give, its force first; nil if it takes no list
}

// TakesList reports whether the question can be put to a list of sections.
func (q *Question) TakesList() bool { return q.columns != nil }

// Questions are all of them.
var Questions = []Question{
	{
		Name:    "flexure",
		Summary: i18n.New("The steel for a design moment", "A armadura para um momento fletor de cálculo"),
		Example: "--md 270kNm --bw 20 --height 50 --d 43.74 --dprime 4.13 --fck 35",
		answer:  flexure,
		columns: []string{"md", "d", "dprime", "fyk", "max-x-over-d"},
	},
	{
		Name:    "capacity",
		Summary: i18n.New("The moment that given steel resists", "O momento fletor a que uma armadura resiste"),
		Example: "--bars 5x16 --stirrup 6.3 --bw 20 --height 45 --fck 70",
		answer:  capacity,
		columns: []string{"md", "d", "dprime", "as", "asc", "fyk", "max-x-over-d"},
	},
	{
		Name: "shear",
		Summary: i18n.New(
			"The stirrups for a shear, or the shear that stirrups resist",
			"Os estribos para uma força cortante, ou a força cortante a que eles resistem"),
		Example: "--vsd 140kN --bw 12 --d 46 --fck 20",
		answer:  shear,
		columns: []string{"vsd", "nsd", "md", "d", "dprime", "asw", "stirrup-angle", "fyk", "fywk"},
	},
	{
		Name: "service",
		Summary: i18n.New(
			"Cracking moment, cracked stiffness and crack width",
			"Momento de fissuração, rigidez fissurada e abertura de fissuras"),
		Example: "--ma 92.5kNm --as 12.6 --bar 20 --bw 22 --height 40 --d 35.9 --fck 25",
		answer:  service,
		columns: []string{"ma", "d", "dprime", "as", "asc", "fyk", "alpha-e", "acr"},
	},
	{
		Name:    "table",
		Summary: i18n.New("The x–Md–As table through the strain domains", "A tabela x–Md–As pelos domínios de deformação"),
		Example: "--md 100kNm --bw 20 --height 50 --d 40 --fck 25",
		answer:  table,
	},
	{
		Name: "strengthen",
		Summary: i18n.New(
			"The capacity before and after adding steel under load",
			"A capacidade antes e depois de um reforço sob carga"),
		Example: "--as 16 --as-added 8 --ma 142.1kNm --bw 25 --d 50 --dprime 5 --fck 25",
		answer:  strengthen,
	},
}

// Ask answers the question, or reports all that is wrong with the input.
func (q *Question) Ask(in *Input) (*Answer, error) {
	a := q.put(in)
	if in.refused() {
		var errs []error
		for _, f := range in.faults {
			errs = append(errs, f.atFlag())
		}
		return nil, errors.Join(errs...)
	}

	for _, n := range in.notes {
		a.Notes = append(a.Notes, n.Message)
	}
	if unused := in.unused(); unused != nil {
		a.Notes = append(a.Notes, q.noUseFor(unused))
	}
	return a, nil
}

// put answers the question. The answer means nothing if the input was refused.
//
// An input of another question only gets a note. An axial force would change the answer of any, so it is refused.
func (q *Question) put(in *Input) *Answer {
	a := new(Answer)
	factored := in.factor()
	q.answer(in, a)
	for _, o := range factored {
		in.unfactor(o)
	}
	in.noteDepth()

	if in.options["nsd"] != 0 && !slices.Contains(q.columns, "nsd") {
		in.refuse("nsd", i18n.New(
			"%s is for simple bending, and an axial force of %v kN would change its answer; "+
				"check the section in combined bending elsewhere, or leave the force out if there is none",
			"`%s` só trata de flexão simples, e uma força normal de %v kN mudaria o resultado; "+
				"verifique a seção à flexão composta por outro meio, ou retire a força se ela não existir",
			q.Name, in.options["nsd"]))
	}
	return a
}

func (q *Question) noUseFor(inputs []string) i18n.Message {
	return i18n.New("%s has no use here for %s", "`%s` não usa, neste caso, %s", q.Name, strings.Join(inputs, ", "))
}
