package schedule

import (
	"regexp"
	"strings"

	"github.com/transferbeam/transferbeam/internal/spelling"
)

// This file knows the tables that give a section several forces: side by side, or a load case to a row.

var (
	// wholeForces are the symbols of a force that is no mere part, as Mg is, and whose state is plain.
	wholeForces = words("md msd med mu mdneg mdpos mk msk mkneg mkpos vd vsd ved vu vk vsk")
	// places tell the forces of one member apart.
	places = words("esq* dir direit* left right apoio* support* vao span meio mid midspan central centro",
		"inicio inicial fim final start end i j a b 1 2 3 no do de at max maximo maxima")
	saggingWords = words("pos positiv* mdpos mkpos sagging")
	// surelyHogging lacks "sup" and "top", which may as well head the upper bound of an envelope.
	surelyHogging = words("neg negativ* mdneg mkneg hogging")
)

// Share is what a heading says of a force that may be one of several in its row.
type Share struct {
	Force
	Bare bool // it has the symbol and no more, as "Md (kN.m)" has
}

// ShareIn reports whether a heading leaves no doubt of its force: "Md_neg", "Mk+ vão" or "Vd esq". A moment
// at a place must state its sense, since those at supports are often written without their sign.
func ShareIn(heading, unit string) (_ Share, sure bool) {
	h := Parse(heading)
	s := Share{Force: ForceIn(heading, unit)}
	sagging := h.has(saggingWords) || strings.ContainsAny(heading, "+⁺")
	s.Bare = len(h.Words) == 1 && !sagging && !s.Hogging

	known := h.has(wholeForces) && h.only(wholeForces, places, saggingWords, surelyHogging)
	oneState := h.has(designWords) != s.Characteristic
	oneSense := s.Action == Shear || s.Bare || sagging != s.Hogging
	return s, known && oneState && oneSense
}

// MajorOf is the heading of the force in the plane of a beam, for that of the one across it in an analysis
// program's table: M3 for M2, and V2 for V3. For any other heading it is "".
func (h Header) MajorOf() string {
	switch h.key() {
	case "m2":
		return "m3"
	case "m22":
		return "m33"
	case "v3":
		return "v2"
	default:
		return ""
	}
}

// Is reports whether the words of a heading are those of a key, such as "m3".
func (h Header) Is(key string) bool { return h.key() == key }

var (
	caseTitle = words("caso casos case cases output outputcase load loadcase carga carregamento* de do",
		"combo combination* combinac* comb pattern name nome")
	caseNames = words("caso casos case cases outputcase loadcase carregamento* combo combination* combinac* comb pattern")
	typeWords = words("type tipo casetype")

	combinations = words("comb* elu uls envolt* envelop* env dcon udcon")
	analyses     = words("lin linear linstatic linmod* linresp* linbuck* nonlin* nonstatic",
		"static* estatic* simples buckl* response spectr* espectr*")
	loneCases = words("dead live wind* vento* modal mode modo sdl dl ll pp sc cp g q w sw superdead selfweight",
		"permanente* acidenta* sobrecarga* peso alvenaria* parede* revest* quake sismo* seismic temp* snow")
)

// IsCaseType reports whether a heading is that of the kind of each row's load case.
func (h Header) IsCaseType() bool {
	return h.Is("casetype") || h.has(caseNames) && h.has(typeWords) && h.only(caseTitle, typeWords)
}

// IsCaseName reports whether a heading is that of the name of each row's load case or combination.
func (h Header) IsCaseName() bool { return h.has(caseNames) && h.only(caseTitle) }

// IsLoneCase reports whether the type or the name of a case is plainly that of no combination:
// "LinStatic", "Dead" or "Vento X", but not "1.4G + 1.4Q".
func IsLoneCase(text string) bool {
	all := spelling.Split(text)
	summed := strings.Contains(strings.TrimRight(text, "+XYxy "), "+")
	if len(all) == 0 || summed || combinations.inAny(all) {
		return false
	}
	return !loadFactor.MatchString(text) && (analyses.inAny(all) || loneCases.inAny(all))
}

var loadFactor = regexp.MustCompile(`\d[.,]\d`)

// IsServiceCase reports whether the name of a combination is that of one in service, such as "ELS2".
func IsServiceCase(text string) bool { return serviceWords.inAny(spelling.Split(text)) }
