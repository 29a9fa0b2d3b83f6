package scenarios

import (
	"slices"
	"testing"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
)

func TestEveryNameThatIsShownCanBeTyped(t *testing.T) {
	for _, p := range table() {
		for _, l := range []i18n.Lang{i18n.EN, i18n.PT} {
			for _, name := range []string{p.Words(l.Tag()), p.NameIn(l.Tag()), p.flag().In(l)} {
				if found, err := Lookup(name); found != p {
					t.Errorf("%q does not find %s: %v", name, p.name, err)
				}
			}

			var said, before list.ReadAses
			typed := beamFields().Typed(list.WithUnit(p.name, p.Unit())).In(l)
			err := said.Add(beamFields(), "X", typed, "flag")
			if read := before.Overlay(beamFields(), said); err != nil || !slices.Equal(read, []string{p.name}) {
				t.Errorf("a column read as %q gives %q: %v", typed, read, err)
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

// Package list finds fields by name in any spelling, so no name may be another field's header.
func TestANameFindsOnlyItsOwnField(t *testing.T) {
	names := slices.Concat(sortedKeys(byName()), sortedKeys(sectionOptions()))
	for _, name := range append(names, "", list.None, list.AsName, list.AsSides) {
		for _, fields := range []*list.Table{beamFields(), sectionFields()} {
			if f := fields.Lookup(name); f != nil && f.Name != name {
				t.Errorf("in a list of each %v, %q finds %s", fields.Item, name, f.Name)
			}
		}
	}
}
