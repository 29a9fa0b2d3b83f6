package answer

import (
	"github.com/transferbeam/transferbeam/cmd/internal/advice"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// addRemedies words the changes that give a beam that fits, and says what it calls for if they are too few.
func (a *Alternatives) addRemedies(found *advice.Advice, l i18n.Lang) {
	s := &found.Chosen.Scenario
	for _, o := range found.Remedies.All() {
		a.Remedies = append(a.Remedies, compared(o.Label.In(l), &o, found, l))
	}
	a.RemediesHow = l.T("Any one of these would work", "Qualquer uma destas mudanças resolve")
	if s.AsksHeadroom() {
		a.RemediesHow = l.T("Any one of these would fit", "A viga cabe com qualquer uma destas mudanças")
	}

	switch {
	case len(found.Remedies.OfStructure) > 0:
	case s.AsksHeadroom() && s.MinHeadroom >= s.FloorHeight: // most likely a slip, which prestress would not cure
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
