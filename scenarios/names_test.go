package scenarios

import (
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

func TestEveryNameThatIsShownCanBeTyped(t *testing.T) {
	for _, p := range table() {
		for _, l := range []i18n.Lang{i18n.EN, i18n.PT} {
			for _, name := range []string{p.Words(l.Tag()), p.NameIn(l.Tag()), p.flag().In(l)} {
				if found, err := Lookup(name); found != p {
					t.Errorf("%q does not find %s: %v", name, p.name, err)
				}
			}

			column := readAs{header: "X", text: typedMeaning(withUnit(p.name, p.Unit())).In(l)}
			if err := column.parse(beamLexicon()); err != nil || column.meaning != p.name {
				t.Errorf("a column read as %q gives %q: %v", column.text, column.meaning, err)
			}
		}
	}
}

func TestEveryChoiceThatIsShownCanBeTyped(t *testing.T) {
	for _, p := range table() {
		for _, choice := range p.Choices() {
			shown := p.Show(choice, i18n.PT.Tag())
			var settings Settings
			if err := settings.SetOne(p.name, shown); err != nil || settings.given[p].values[0] != choice {
				t.Errorf("%s = %q is not read back: %v", p.name, shown, err)
			}
		}
	}
}

func TestTheColumnGridKeepsItsEarlierNames(t *testing.T) {
	for _, name := range []string{"Column spacing", "Distância entre pilares", "espaçamento_de_pilares"} {
		if p, err := Lookup(name); err != nil || p.name != "column_spacing" {
			t.Errorf("%s: %v", name, err)
		}
	}
}
