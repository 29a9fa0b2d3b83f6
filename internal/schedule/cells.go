package schedule

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// supportKeys gives the value of the parameter supports for the keys of other ways to say it.
var supportKeys = func() map[string]string {
	keys := map[string]string{}
	for value, spellings := range map[string]string{
		"simple": "simple simples biapoiada biapoiado apoiada apoiado simplesmenteapoiada apoiadaapoiada apoioapoio " +
			"birrotulada birotulada biarticulada simplysupported simplespan ss pinned pinnedpinned pinpin pinroller " +
			"pinnedroller",
		"propped": "propped proppedcantilever engastadaapoiada engastadoapoiado engastadaeapoiada engasteapoio " +
			"engastadarotulada fixedpinned fixedpin",
		"fixed": "fixed biengastada biengastado engastadaengastada engasteengaste fixedfixed fixedends bothendsfixed " +
			"fixedbothends",
		"cantilever": "cantilever cantilevered balanco embalanco engastadalivre engastadoelivre engastadaelivre " +
			"engastelivre fixedfree",
		"framed": "framed aporticada aporticado emportico",
	} {
		for key := range strings.FieldsSeq(spellings) {
			keys[key] = value
		}
	}
	return keys
}()

// SupportsIn is the value of the parameter supports that a whole cell surely names, or "".
func SupportsIn(text string) string {
	key := strings.TrimSuffix(strings.TrimPrefix(spelling.Key(text), "viga"), "beam")
	return supportKeys[key]
}

const figure = `\d+(?:[.,]\d+)?`

var (
	sides      = `(` + figure + `) ?(mm|cm|m)? ?%s ?(?:h ?=? ?)?(` + figure + `) ?(mm|cm|m\b)?`
	crossSides = regexp.MustCompile(strings.Replace(sides, "%s", `[x×*]`, 1))
	slashSides = regexp.MustCompile(`(?:^|[ (])` + strings.Replace(sides, "%s", "/", 1) + `(?:$|[ )])`)
	strength   = regexp.MustCompile(`(?:\bc[- ]?|\bfck\W{0,4}(?:de )?)([2-9][05])(?:\D|$)|\b([2-9][05]) ?mpa`)
)

// Sides are the two sides of a section as they are written, each with the unit if there is one.
type Sides struct{ First, Second string }

// SidesIn finds the one section in a cell such as "20x50", "V 20/50" or "300 x 600mm".
func SidesIn(text string) (Sides, bool) {
	first, second, _ := strings.Cut(text, "x")
	if isWhole(first) && isWhole(second) { // the usual case, which spares the patterns
		return Sides{First: first, Second: second}, true
	}

	folded := spelling.Fold(text)
	pattern := crossSides
	if !pattern.MatchString(folded) {
		pattern = slashSides
	}
	at := pattern.FindStringIndex(folded)
	if at == nil {
		return Sides{}, false
	}

	// A third side, or a second section, makes it some other shape.
	before, after := folded[:at[0]], strings.TrimSpace(folded[at[1]:])
	goesOn := after != "" && strings.ContainsRune("x×*/-.,0123456789\"'", []rune(after)[0]) && startsWithFigure(after)
	shaped := shapes.inAny(spelling.Split(before + " " + after))
	if goesOn || shaped || pattern.MatchString(after) || strings.HasSuffix(before, "/") {
		return Sides{}, false
	}

	m := pattern.FindStringSubmatch(folded)
	firstUnit, secondUnit := m[2], m[4]
	if firstUnit == "" {
		firstUnit = secondUnit
	}
	return Sides{First: m[1] + firstUnit, Second: m[3] + secondUnit}, true
}

// HasSides reports whether a cell gives the sides of any shape, as "T 60x50" does.
func HasSides(text string) bool {
	folded := spelling.Fold(text)
	return crossSides.MatchString(folded) || slashSides.MatchString(folded)
}

func isWhole(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// shapes mark a section that is no rectangle of concrete, or whose sides are in inches.
var shapes = words("t l i u w hp ub uc hss ipe tubo tube vazada hollow var variavel in pol")

func startsWithFigure(text string) bool {
	rest := strings.TrimLeft(text, "x×*/-., ")
	return rest != "" && strings.ContainsRune("0123456789\"'", rune(rest[0]))
}

// strengthIn is the strength of concrete, in MPa, in a text such as "Concreto C30", or "".
func strengthIn(text string) string {
	m := strength.FindStringSubmatch(spelling.Fold(text))
	if m == nil {
		return ""
	}
	return m[1] + m[2]
}

// Strength is what a cell gives for fck: the class in "Concreto C30" or "C30/37", or else the cell itself.
func Strength(text string) string {
	if len(text) <= len("C30") || number.IsAmount(text) {
		return text
	}
	folded := spelling.Fold(text)
	if len(strength.FindAllString(folded, 2)) != 1 {
		return text
	}
	return strengthIn(text)
}

// IsName reports whether a text is like the mark of a member: V3, VT-12a, B 101.
func IsName(text string) bool {
	const (
		longest     = 12
		mostLetters = 4 // before the number
	)
	letters := strings.IndexFunc(text, unicode.IsDigit)
	if letters < 1 || len(text) > longest {
		return false
	}
	prefix := spelling.Key(text[:letters])
	member := len(prefix) <= mostLetters && !remarks.holds(prefix) && !ordinary.holds(prefix) && !notMarks.holds(prefix)
	return prefix != "" && member && !strings.ContainsAny(text, ":=")
}

// namesMembers reports whether a cell holds only marks, as "P1 - P2" does.
func namesMembers(text string) bool {
	return !slices.ContainsFunc(spelling.Split(text), func(word string) bool {
		mark := unicode.IsLetter([]rune(word)[0]) && strings.ContainsAny(word, "0123456789")
		return !mark && !joiners.holds(word)
	}) && strings.ContainsAny(text, "0123456789")
}

var (
	joiners  = words("e a and to pilar pilares column columns viga beam")
	notMarks = words("fck tipo type pag page")
	remarks  = words("obs observ* nota notas note notes nb fonte source legenda legend onde where ver see")
	totals   = words("total totais totals subtotal subtotais subtotals soma somatorio somatoria sum σ")
	figures  = words("media average avg mean maximo maximum max minimo minimum min contagem count")
)

// IsRemark reports whether a text opens as a footnote or a caption does.
func IsRemark(text string) bool {
	all := spelling.Split(text)
	marked := strings.ContainsAny(text[:min(1, len(text))], "*(#") && !IsName(strings.TrimLeft(text, "*(#"))
	return marked || strings.Contains(text, ":") || len(all) > 0 && remarks.holds(all[0])
}

// Sum is how surely a row's label makes it a total.
type Sum uint8

// The degrees.
const (
	NoSum    Sum = iota
	MaybeSum     // "Térreo total", or "Max", which may as well name a beam
	SureSum
)

// groupCount ends the label of a group's footer, as in "Level 2: 14".
var groupCount = regexp.MustCompile(`: \d+$`)

// SumIn judges the label of a row.
func SumIn(label string) Sum {
	if len(label) < 2 || label[1] <= '9' && label[0] >= 'A' && !strings.Contains(label, " ") { // V1: the usual case
		return NoSum
	}
	all := spelling.Split(strings.ReplaceAll(label, "∑", "total "))
	if len(all) > 1 && slices.Contains([]string{"sub", "grand", "carga", "valor"}, all[0]) {
		all = all[1:]
	}
	switch {
	case len(all) == 0:
		return NoSum
	case totals.whole[all[0]]:
		return SureSum
	case totals.inAny(all), groupCount.MatchString(label), figures.whole[all[0]]:
		return MaybeSum
	default:
		return NoSum
	}
}
