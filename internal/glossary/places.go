package glossary

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/study"
)

// placeWords is the wording of a study.Place.
type placeWords struct {
	name  i18n.Message
	there i18n.Message // with its preposition
}

var places = [...]placeWords{
	study.MainSpan: {
		name:  i18n.New("main span", "vão principal"),
		there: i18n.New("in the main span", "no vão principal"),
	},
	study.LeftSupport: {
		name:  i18n.New("left support", "apoio esquerdo"),
		there: i18n.New("at the left support", "no apoio esquerdo"),
	},
	study.RightSupport: {
		name:  i18n.New("right support", "apoio direito"),
		there: i18n.New("at the right support", "no apoio direito"),
	},
	study.LeftSpan: {
		name:  i18n.New("left span", "vão esquerdo"),
		there: i18n.New("in the left span", "no vão esquerdo"),
	},
	study.RightSpan: {
		name:  i18n.New("right span", "vão direito"),
		there: i18n.New("in the right span", "no vão direito"),
	},
	study.LeftOverhang: {
		name:  i18n.New("left overhang", "balanço esquerdo"),
		there: i18n.New("on the left overhang", "no balanço esquerdo"),
	},
	study.RightOverhang: {
		name:  i18n.New("right overhang", "balanço direito"),
		there: i18n.New("on the right overhang", "no balanço direito"),
	},
}

// Place names a part of a continuous beam, in lower case.
func Place(p study.Place, l i18n.Lang) string { return places[p].name.In(l) }

// There is Place with its preposition.
func There(p study.Place, l i18n.Lang) string { return places[p].there.In(l) }
