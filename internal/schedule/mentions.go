package schedule

import (
	"regexp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Mention is something that a free text says of a beam.
type Mention struct {
	Subject Subject
	Param   string // load, udl, floor_load, supports, section or fck; "" for what is not checked
	Value   string // as a cell of that parameter would hold it; "" if none could
	Insists bool   // the text is plainly about the beam's input, as when it says nothing else
	Adds    bool   // it gives a load on top of the others

	// A beam with an overhang, or with a neighbouring span, has the supports that the text speaks of.
	Overhang, Neighbour bool
}

// Setting is Value, if one flag could give it to every beam. The load of the column is each beam's own.
func (m Mention) Setting() string {
	if m.Param == "load" {
		return ""
	}
	return m.Value
}

// Fills reports whether the cell that makes the mention holds nothing else, so that its column could be read as Param.
func (m Mention) Fills(cell string) bool {
	whole := m.Param == "section" || m.Param == "supports" && SupportsIn(cell) != "" || number.IsAmount(cell)
	return whole && !m.Subject.Unchecked()
}

var (
	amount     = regexp.MustCompile(`(\d[\d.,]*) ?((?:kn|mn|tonf|ton|tf|t|kgf|kg|kips?|kpa)(?:[/.·-]?[cm]?m[2l]?)?)\b`)
	several    = regexp.MustCompile(`\b([2-9]|dois|duas|two) ?(x ?\d|pilares|columns|cargas|loads)`)
	conversion = regexp.MustCompile(`\b1 ?(tf|t|kn|kgf) ?[=≈]`)

	additions = words("mais plus add added adicion* additional extra somar soma acresc* segund* second outr* another")
	commands  = words("somar acrescentar acrescer adicionar incluir add multiplicar multiply",
		"excluding excludes exceto")
	ownWeight  = words("proprio self selfweight own pp")
	inclusions = words("inclu* considerad* already ja")
	denials    = words("sem nao no not without")
	restraints = words("balanco balancos cantilever* engast* biengast* consolo consola",
		"corbel overhang* propped continuous",
		"biapoiad* hiperestatica aporticad*")
	beamWords = words("viga vigas beam beams secao section")
)

// Mentions lists the loads, supports, sections, strengths and unchecked things that a note, a name or a title states.
func Mentions(text string) []Mention {
	if len(text) < len("5tf") {
		return nil
	}
	folded := spelling.Fold(text)
	all := spelling.Split(folded)
	found := append(uncheckedMentioned(folded, all), supportsMentioned(text, all)...)
	hasFigures := strings.ContainsAny(folded, "0123456789")
	var amounts []Mention
	if hasFigures && figureBeforeUnit(folded) {
		amounts = loadsMentioned(folded, all)
	}
	if amounts == nil && leavesLoadOut(all) {
		amounts = []Mention{{Subject: Load, Param: "load", Insists: true, Adds: true}}
	}
	found = append(found, amounts...)
	if !hasFigures || otherMembers.inAny(all) {
		return found
	}
	if strings.ContainsAny(folded, "x×/") {
		found = append(found, sectionMentioned(text, all)...)
	}
	if concretes.inAny(all) && strengthIn(text) != "" {
		found = append(found, Mention{Subject: Concrete, Param: "fck", Value: strengthIn(text), Insists: true})
	}
	return found
}

func supportsMentioned(text string, all []string) []Mention {
	at := slices.IndexFunc(all, restraints.holds)
	if at < 0 {
		at = phraseAt(all, "viga continua", "vigas continuas", "simply supported", "fixed end", "fixed ends",
			"fixed fixed", "fixed pinned", "fixed free", "ends fixed", "fixed at")
	}
	alone := len(all) == 1 && slices.Contains([]string{"fixed", "continua", "bal", "cant"}, all[0])
	if at < 0 && !alone {
		return nil
	}

	at = max(at, 0)
	if later := slices.IndexFunc(all, overhangs.holds); later > at && SupportsIn(all[at]) == "simple" {
		at = later // "biapoiada com balanço" is no simple span
	}
	before := all[max(0, at-2):at]
	if denials.inAny(before) || otherCantilevers.inAny(all) {
		return nil
	}
	value := SupportsIn(text)
	for end := min(len(all), at+3); value == "" && end > at; end-- {
		value = SupportsIn(strings.Join(all[at:end], ""))
	}
	return []Mention{{
		Subject:   Supports,
		Param:     "supports",
		Value:     value,
		Insists:   true,
		Overhang:  sideOverhangs.holds(all[at]),
		Neighbour: continuities.inAny(all),
	}}
}

var otherCantilevers = words("laje lajes slab slabs marquise sacada varanda balcony")

// phraseAt is the index of the first of two words that make one of the phrases, or -1.
func phraseAt(all []string, phrases ...string) int {
	for i := 1; i < len(all); i++ {
		if slices.Contains(phrases, all[i-1]+" "+all[i]) {
			return i - 1
		}
	}
	return -1
}

// figureBeforeUnit is a quick test that a text could hold a force, whose units start with k, m or t.
func figureBeforeUnit(folded string) bool {
	afterFigure := false
	for _, r := range folded {
		if afterFigure && strings.ContainsRune("kmt", r) {
			return true
		}
		afterFigure = r >= '0' && r <= '9' || afterFigure && strings.ContainsRune(" .,", r)
	}
	return false
}

// leavesLoadOut reports whether a text says, with no figure, that a load is still to be added. Self weight always is.
func leavesLoadOut(all []string) bool {
	pending := commands.inAny(all) || denials.inAny(all) && inclusions.inAny(all)
	return pending && (loads.inAny(all) || walls.inAny(all)) && !ownWeight.inAny(all)
}

var statedUnit = regexp.MustCompile(`\b(?:em|in|unidades?|units?)\W+(kn|mn|tf|kgf)(?:$|[^/.·\w]|\.(?:$| ))`)

// ForceUnitsIn lists the units in a remark such as "Cargas em tf".
func ForceUnitsIn(text string) (units []string) {
	for _, m := range statedUnit.FindAllStringSubmatch(spelling.Fold(text), -1) {
		units = append(units, m[1])
	}
	return units
}

// isIncluded reports whether a text says that its load is already counted.
func isIncluded(all []string) bool {
	return inclusions.inAny(all) && !denials.inAny(all) && !slices.Contains(all, "incluir")
}

func loadsMentioned(folded string, all []string) (found []Mention) {
	if isIncluded(all) || conversion.MatchString(folded) {
		return nil
	}
	adds := additions.inAny(all) || inclusions.inAny(all) || strings.Contains(folded, "+") ||
		several.MatchString(folded)
	ofWall := walls.inAny(all)

	const nearby = 100 // bytes, which hold three words
	for _, at := range amount.FindAllStringSubmatchIndex(folded, -1) {
		before := spelling.Split(folded[max(0, at[0]-nearby):at[0]])
		if results.inAny(before[max(0, len(before)-3):]) { // as in "Vd = 300 kN"
			continue
		}
		unit := folded[at[4]:at[5]]
		m := Mention{Subject: Load, Value: folded[at[2]:at[3]] + unit, Adds: adds}
		m.Insists = adds || at[1]-at[0] == len(folded) || ofWall
		switch number.DimensionOf(unit) {
		case number.Force:
			m.Param = "load"
		case number.LineLoad:
			m.Param = "udl"
		case number.AreaLoad:
			m.Param = "floor_load"
		default:
			continue
		}
		found = append(found, m)
	}
	return found
}

// sectionMentioned spares sides that are too small for a beam, such as those of 4x10 stirrups, and dates.
func sectionMentioned(text string, all []string) []Mention {
	const fewWords = 3
	s, ok := SidesIn(text)
	if !ok || results.inAny(all) || ordinary.inAny(all) {
		return nil
	}
	first, _ := number.Scan(s.First)
	second, _ := number.Scan(s.Second)
	inMetres := first.Value < 1 && second.Value < 3
	inCentimetres := first.Value >= 12 && second.Value >= 20 && second.Value <= 3000
	likeDate := strings.Contains(text, "/") && (second.Value <= 31 || second.Value > 300)
	if !inMetres && !inCentimetres || likeDate {
		return nil
	}
	insists := len(all) <= fewWords || beamWords.inAny(all)
	return []Mention{{Subject: Section, Param: "section", Value: text, Insists: insists}}
}
