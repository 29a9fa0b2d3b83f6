package plots

import (
	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/plots/internal/drawings"
	"github.com/transferbeam/transferbeam/study"
)

// Storey draws the architect's elevation as SVG, to scale: the beam between its supports, what it carries,
// the headroom that it leaves, and a person and a car. If there is no beam it draws the space for one.
// It is empty for a Result that has no Status.
func Storey(r *study.Result, lang language.Tag) string {
	return drawings.Storey(r, i18n.Of(lang))
}

// Elevation draws a beam from the side, with its characteristic loads, supports and stirrups, as SVG.
// It also shows each group of study.Whole.Schedule, and the skin bars.
func Elevation(r *study.Result, lang language.Tag) string {
	return drawings.Elevation(r, i18n.Of(lang))
}

// Section draws the main section of a beam to scale, with its bars, as SVG. Like
// the other drawings, it is empty for a beam that has no design.
func Section(r *study.Result, lang language.Tag) string {
	return drawings.Section(r, i18n.Of(lang))
}

// SupportSection is Section for the support that hogs most. It is empty if none does.
func SupportSection(r *study.Result, lang language.Tag) string {
	return drawings.SupportSection(r, i18n.Of(lang))
}

// Sections draws each critical section from left to right, with the bars that it is checked with.
// If there is more than one, each stands under its name. For a span alone it gives Section, and any SupportSection.
func Sections(r *study.Result, lang language.Tag) []string {
	if r.Designed() && r.Restrained() && !r.Method().Envelope { // the order on which callers index
		return []string{Section(r, lang), SupportSection(r, lang)}
	}
	return drawings.Sections(r, i18n.Of(lang))
}

// Truss draws the strut-and-tie model on the elevation of a beam, with its design forces, as SVG.
// It is empty unless the truss has some weight in the design of the Main section. Of a continuous
// beam it shows only the overhang that is a corbel.
func Truss(r *study.Result, lang language.Tag) string {
	return drawings.Truss(r, i18n.Of(lang))
}

// Quantity is what a Diagram shows.
type Quantity uint8

// The quantities. Forces are the design ones, and the deflection is the total.
const (
	Moment Quantity = iota
	Shear
	Deflection
)

// Diagram draws a quantity from end to end of the beam as SVG, with moments on the tension side.
// Where patterns of load differ it draws the least and the most.
func Diagram(r *study.Result, q Quantity, lang language.Tag) string {
	l := i18n.Of(lang)
	switch q {
	case Shear:
		return drawings.Shear(r, l)
	case Deflection:
		return drawings.Deflection(r, l)
	default:
		return drawings.Moment(r, l)
	}
}
