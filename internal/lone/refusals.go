package lone

import "github.com/transferbeam/transferbeam/internal/i18n"

// The refusals that a whole beam and a lone section share.

// NarrowFlange refuses a bf under bw.
func NarrowFlange(bf, bw float64) error {
	return i18n.New(
		"%v cm is narrower than the web; use at least its width, %v cm",
		"%v cm é menos que a largura da alma; use pelo menos %v cm",
		bf, bw)
}

// NoWeb refuses an hf as deep as the section.
func NoWeb(hf, h float64) error {
	return i18n.New(
		"%v cm leaves no web; use less than the height, %v cm",
		"%v cm não deixa alma; use menos que a altura, %v cm",
		hf, h)
}

// LateLoad refuses a load_age that is not before design_age.
func LateLoad(loadAge, designAge float64) error {
	return i18n.New(
		"%v days is not before design_age, %v days; lower it",
		"a idade no carregamento, %v dias, deve ser menor que a idade final, %v dias; diminua-a",
		loadAge, designAge)
}
