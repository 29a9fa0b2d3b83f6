package answer

import (
	"slices"

	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// addRemedies words the changes that give a beam that fits, and says what it calls for if they are too few.
func (a *Alternatives) addRemedies(found *advice.Advice, l i18n.Lang) {
	s := &found.Chosen.Scenario
	others := Group{Heading: l.T("These would too", "Estas também resolvem")}
	drastic := Group{Heading: l.T("These work, but hardly anyone would build them", "Estas resolvem, mas são drásticas")}
	for _, remedy := range found.Ranked() {
		row := compared(remedy.Label.In(l), &remedy.Option, found, l)
		row.wider = remedy.Scenario.Bw > s.Bw
		switch {
		case remedy.Leading:
			a.Remedies = append(a.Remedies, row)
		case remedy.Drastic:
			drastic.Rows = append(drastic.Rows, row)
		default:
			others.Rows = append(others.Rows, row)
		}
	}
	a.Further = slices.DeleteFunc([]Group{others, drastic}, func(g Group) bool { return len(g.Rows) == 0 })
	a.RemediesHow = l.T("Any one of these would work", "Qualquer uma destas mudanças resolve")
	if s.AsksHeadroom() {
		a.RemediesHow = l.T("Any one of these would fit", "A viga cabe com qualquer uma destas mudanças")
	}

	noRoom := s.AsksHeadroom() && s.MinHeadroom >= s.FloorHeight // most likely a slip, which prestress would not cure
	switch {
	case len(a.Remedies) == 0 && len(drastic.Rows) > 0 && !noRoom:
		a.NoRemedy = l.T(
			"Only drastic changes work. This calls for prestress, a wall or another layout.",
			"Só mudanças drásticas resolvem. O caso exige protensão, uma parede estrutural ou outro lançamento.")
	case len(found.Remedies.OfStructure) > 0:
	case noRoom:
		a.NoRemedy = l.T("The headroom needed leaves no room even for the slab. Check it and the floor-to-floor height.",
			"A altura livre necessária não deixa espaço nem para a laje. Confira esse valor e a altura de piso a piso.")
	case found.Least.Status == study.Fails: // a proviso under strict, which prestress would not cure
		a.NoRemedy = l.T("No width tried is free of provisos within the depth available.",
			"Nenhuma largura testada fica sem ressalvas na altura disponível.")
	case len(found.Remedies.OfLayout) == 0:
		a.NoRemedy = l.T(
			"None of the changes tried works. This calls for prestress, a wall or another layout.",
			"Nenhuma das mudanças testadas resolve. O caso exige protensão, uma parede estrutural ou outro lançamento "+
				"da estrutura.")
	default:
		a.NoRemedy = l.T(
			"No wider or stronger beam works. To keep this layout calls for prestress or a wall.",
			"Não basta alargar a viga nem usar concreto mais resistente. Manter este lançamento exige protensão ou "+
				"uma parede estrutural.")
	}
}
