// Package schedule judges what the columns and rows of a beam schedule hold, from the words
// that engineers and their programs write in Portuguese and English. It opens no file and keeps no state.
//
// A [Header] is a heading as folded words and a unit, and [Cells] sum up what stands under it. From the two,
// [Judge] gives a [Verdict] on a column that is not read: its [Subject], and the parameter that could take it.
// A verdict is doubtful if leaving the column unread could change a beam. A subject is unchecked if no
// parameter takes it at all, as with torsion; [Unchecked] looks for those. A [Mention] is the same for free
// text: a load, a support, a section or a strength that a note states. A [Force] is what a heading says of
// a force in a section: its action, and whether it is factored.
//
// Parameters go by their names, and "section" stands for a cell such as 20x50.
//
// It errs towards doubt. A column that is wrongly doubted costs its user a flag; one that is
// wrongly passed over gives a verdict on another beam.
package schedule

import (
	"regexp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Header is the heading of a column, in parts.
type Header struct {
	Words []string // folded, without the unit
	Unit  string   // as written, or ""
}

var (
	bracketed = regexp.MustCompile(`[(\[{][^()\[\]{}]*[)\]}]`)
	camelHump = regexp.MustCompile(`(\p{Ll}{2})(\p{Lu}\p{Ll})`)
)

// Parse splits a heading such as "Parede (kN/m)", "wall_kn_m" or "WallLoad kN/m".
func Parse(text string) Header {
	var h Header
	text = strings.NewReplacer("N°", "No ", "n°", "no ", "#", " no ").Replace(text)
	text = bracketed.ReplaceAllStringFunc(text, func(group string) string {
		inside := strings.TrimSpace(group[1 : len(group)-1])
		if number.DimensionOf(inside) == number.NotAUnit {
			return " " + inside + " "
		}
		h.Unit = inside
		return " "
	})
	if h.Unit == "" {
		text, h.Unit = cutUnit(text)
	}
	h.Words = spelling.Split(camelHump.ReplaceAllString(text, "$1 $2"))
	return h
}

// cutUnit takes out a unit that no brackets mark. The last one counts.
func cutUnit(text string) (rest, unit string) {
	parts := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" _,;:*\n\t\u00a0", r) })
	for end := len(parts); end > 0; end-- {
		for start := max(0, end-2); start < end; start++ {
			unit = strings.Join(parts[start:end], "_")
			if isUnitAmongWords(unit, start == 0 || end < len(parts)) {
				return strings.Join(slices.Delete(parts, start, end), " "), unit
			}
		}
	}
	return text, ""
}

// isUnitAmongWords spares the words and symbols that are spelt like a unit, as in "Eixo N", "M2" or "lb".
func isUnitAmongWords(text string, outOfPlace bool) bool {
	dimension := number.DimensionOf(text)
	folded := spelling.Fold(text)
	switch {
	case dimension == number.NotAUnit, slices.Contains([]string{"n", "k", "t", "in", "lb"}, folded):
		return false
	case outOfPlace: // not after the name
		return dimension.IsLoad() && folded != "mn"
	default:
		return true
	}
}

// vocabulary is a set of folded words. One that ends in * stands for all that start so.
type vocabulary struct {
	whole map[string]bool
	stems []string
}

func words(lines ...string) vocabulary {
	v := vocabulary{whole: map[string]bool{}}
	for word := range strings.FieldsSeq(strings.Join(lines, " ")) {
		if stem, ok := strings.CutSuffix(word, "*"); ok {
			v.stems = append(v.stems, stem)
		} else {
			v.whole[word] = true
		}
	}
	return v
}

// holds takes P1 for P.
func (v vocabulary) holds(word string) bool {
	if v.whole[word] || v.whole[strings.TrimRight(word, "0123456789")] {
		return true
	}
	return slices.ContainsFunc(v.stems, func(stem string) bool { return strings.HasPrefix(word, stem) })
}

func (v vocabulary) inAny(words []string) bool { return slices.ContainsFunc(words, v.holds) }

func (h Header) has(v vocabulary) bool { return v.inAny(h.Words) }

// only reports whether the header has words, each in one of the vocabularies.
func (h Header) only(known ...vocabulary) bool {
	other := func(word string) bool {
		return !slices.ContainsFunc(known, func(v vocabulary) bool { return v.holds(word) })
	}
	return len(h.Words) > 0 && !slices.ContainsFunc(h.Words, other)
}

func (h Header) key() string { return strings.Join(h.Words, "") }

// nameKeys head a column of names, the surest first.
var nameKeys = strings.Fields(`name nome viga beam nomedaviga beamname
	vigas beams vigadetransicao transferbeam beamlabel beammark beamid beamno beamref beamnumber idviga iddaviga
	novigas noviga nodaviga label mark marca tag rotulo etiqueta elemento element member membername membermark
	membro peca frame framelabel identificacao identificador designacao designation denominacao uniquename
	id ident ref reference referencia codigo cod titulo`)

// NameRank tells how surely a heading is that of the beams' names: 0 is the surest, and -1 is not at all.
func NameRank(text string) int { return slices.Index(nameKeys, spelling.Key(text)) }

// FirstNameRank is 0 for the headings that the first release took for the name, and otherwise -1.
func FirstNameRank(text string) int {
	headers := []string{"name", "nome", "viga", "beam", "nomedaviga", "beamname"}
	return min(0, slices.Index(headers, spelling.Key(text)))
}

// OfAnotherMember reports whether the header speaks of a column, a slab, a wall or the like.
func (h Header) OfAnotherMember() bool { return h.has(otherMembers) || h.has(walls) }

// IsSection reports whether the header is plainly that of the beam's section, and whether it puts the height first.
func (h Header) IsSection() (is, heightFirst bool) {
	key := h.key()
	heightFirst = strings.HasSuffix(key, "hxb") || strings.HasSuffix(key, "hxbw") || strings.HasSuffix(key, "hb") ||
		strings.HasSuffix(key, "dxb") || strings.HasSuffix(key, "alturaxlargura") || strings.HasSuffix(key, "depthxwidth")
	bothSides := h.has(widths) && h.has(heights)
	return h.only(sectionTitle) && (h.has(sections) || bothSides), heightFirst
}

// Surely is "section" or "supports" if a heading and a sample of its cells leave no doubt of it, and otherwise "".
func Surely(group, title, sample string) string {
	isSection, _ := Parse(title).IsSection()
	_, hasSides := SidesIn(sample)
	switch {
	case !Parse(group).Allows(true) && !Parse(strings.TrimSpace(group+" "+title)).only(supportsTitle):
		return ""
	case isSection && hasSides:
		return "section"
	case Parse(title).only(supportsTitle) && SupportsIn(sample) != "":
		return "supports"
	default:
		return ""
	}
}

// Allows reports whether a title under this group keeps its sense: that of "Largura" is lost under
// "Pilar", and any under "Balanço" or "Vão vizinho". OfAnyMember tells that other members have the same quantity.
func (h Header) Allows(ofAnyMember bool) bool {
	partOfBeam := h.has(overhangs) || h.ofNeighbour()
	return !partOfBeam && (!ofAnyMember || !h.OfAnotherMember())
}

// IsOrdinary reports whether the header has only the words of a storey, a drawing and the like.
func (h Header) IsOrdinary() bool { return h.only(ordinary) }
