package schedule

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// Cells sums up the cells of a column.
type Cells struct {
	Filled   int64
	Sample   string  // the first that says something
	Amounts  int64   // that start with a number
	Negative int64   // amounts below 0
	Greatest float64 // in magnitude
	Unit     string  // the first that follows an amount

	varied   bool
	decimals bool
	worded   bool // some number has text after it
	notNames bool // some cell is more than the names of members
	previous float64
	skips    bool // some cell is neither 1 nor the one before plus 1
}

// nothings are the keys of cells that say that there is none.
var nothings = words("nao no none nenhum nenhuma sem false falso na")

// Add takes the next cell that is not blank.
func (c *Cells) Add(text string) {
	c.Filled++
	r, isNumber := number.Scan(strings.Trim(text, "()"))
	if isNumber {
		c.worded = c.worded || r.Unit != ""
		c.addAmount(r)
	}
	c.skips = c.skips || !isNumber

	switch {
	case c.Sample != "":
		c.varied = c.varied || text != c.Sample
	case isNumber && r.Value == 0 && number.IsAmount(text), nothings.whole[spelling.Key(text)]:
		return
	default:
		c.Sample = text
	}
	c.notNames = c.notNames || !namesMembers(text)
}

func (c *Cells) addAmount(r number.Reading) {
	c.Amounts++
	c.Greatest = max(c.Greatest, r.Value, -r.Value)
	if r.Value < 0 {
		c.Negative++
	}
	if c.Unit == "" && number.DimensionOf(r.Unit) != number.NotAUnit {
		c.Unit = r.Unit
	}
	c.skips = c.skips || r.Mark != 0 || r.Unit != "" || r.Value != 1 && r.Value != c.previous+1
	c.decimals = c.decimals || r.Mark != 0
	c.previous = r.Value
}

// Counts reports whether the cells number their rows: 1, 2, 3, perhaps starting again.
func (c *Cells) Counts() bool { return !c.skips && c.Greatest > 1 }

// Measure reports whether the cells are all numbers, and less like a code than like a measurement.
func (c *Cells) Measure() bool {
	const likeCode = 20 // a whole number up to this
	return c.Amounts == c.Filled && !c.worded && !c.Counts() && (c.decimals || c.Greatest > likeCode)
}

// AnyNumbers stands for cells that have not been seen yet.
var AnyNumbers = Cells{Filled: 1, Sample: "100", Amounts: 1, Greatest: 100, notNames: true, skips: true}

// column is an unread column under judgement.
type column struct {
	Header
	cells     *Cells
	dimension number.Dimension
	numeric   bool
	listHas   func(param string) bool
}

// Judge tells what an unread column may hold. ListHas tells which parameters other columns give.
func Judge(h Header, cells *Cells, listHas func(param string) bool) Verdict {
	if cells.Sample == "" {
		return Verdict{Subject: Ordinary}
	}
	c := column{Header: h, cells: cells, numeric: cells.Amounts > 0, listHas: listHas}
	if c.has(notes) && !number.DimensionOf(h.Unit).IsLoad() {
		return Verdict{Subject: Notes} // each cell is judged against its beam
	}
	c.Unit = cmp.Or(h.Unit, cells.Unit)
	c.dimension = number.DimensionOf(c.Unit)

	// The first rule that knows the column decides.
	rules := []func() Verdict{c.beside, c.concrete, c.result, c.load, c.supports, c.dimensions, c.others}
	for _, rule := range rules {
		if v := rule(); v.Subject != Unknown {
			v.Unit = c.Unit
			return v
		}
	}
	return Verdict{}
}

func (c *column) concrete() Verdict {
	strength := c.dimension == number.Stress || c.dimension == number.NotAUnit
	switch {
	case !strength || c.listHas("fck") || c.OfAnotherMember() || c.has(results):
	case c.has(concretes) && c.numeric, c.has(materials) && c.dimension == number.Stress:
		return Verdict{Subject: Concrete, Param: "fck"}
	case (c.has(concretes) || c.has(materials)) && strengthIn(c.cells.Sample) != "":
		return Verdict{Subject: Concrete, Param: "fck"}
	}
	return Verdict{}
}

func (c *column) result() Verdict {
	key := c.key()
	spread := c.dimension == number.LineLoad && strings.Contains(c.Unit, "/") // kn_m may be a moment
	reaction := c.only(reactionTitle) && (c.has(ownReactions) || c.has(reactions) && c.has(ends))
	shear := c.has(shears) || key == "v" && c.listHas("load")
	crack := key == "wk" && c.dimension == number.Length
	moment := len(c.Words) > 0 && momentSymbols.holds(c.Words[0]) || c.dimension == number.Moment && !c.has(loads)
	slenderness := slices.Contains([]string{"lh", "ld", "xd", "spandepth", "vaoaltura", "vaoh"}, key)
	givenSize := c.has(checks) && (c.has(heights) || c.has(widths) || c.has(sections)) // as in "As built depth"

	var is bool
	switch {
	case spread, c.has(walls), givenSize:
	case c.dimension == number.Force: // few forces are surely no load
		is = reaction || shear && !c.has(carriedColumn)
	case c.dimension.IsLoad() && c.has(loads):
	default:
		is = c.has(results) || c.has(required) || reaction || shear || crack || moment || slenderness
	}
	if !is {
		return Verdict{}
	}
	return Verdict{Subject: Result}
}

func (c *column) load() Verdict {
	named := c.has(loads) || c.has(walls) || c.numeric && c.misspeltLoad()
	rowNumber := c.key() == "n" && !c.cells.skips
	numbering := len(c.Words) > 1 && (c.has(identifiers) || c.has(counts) && c.has(ordinary)) // as in "N pav"
	sized := c.has(slabs) && (c.has(heights) || c.has(widths) || c.has(spans))                // as in "Altura da laje"
	symbol := (c.has(loadSymbols) || c.joinedLoad()) && c.numeric && !rowNumber && !numbering && !sized
	unitless := c.dimension == number.NotAUnit
	describes := !c.numeric && c.has(ordinary) // as "Fonte da carga" does

	switch {
	case c.dimension == number.Force:
		return Verdict{Subject: Load, Param: "load"}
	case c.dimension == number.LineLoad:
		return Verdict{Subject: Load, Param: "udl"}
	case c.dimension == number.AreaLoad && c.listHas("floors"):
		return Verdict{Subject: Load, Param: "floor_load"}
	case c.dimension == number.AreaLoad, c.dimension == number.Mass:
		return Verdict{Subject: Load}
	case c.has(areas) && c.numeric && c.listHas("floors") && !c.listHas("tributary_area"):
		return Verdict{Subject: Load, Param: "tributary_area"}
	case c.has(tributaries) && c.has(widths) && c.numeric:
		return Verdict{Subject: Load}
	case c.has(columns) && c.has(counts) && c.cells.Greatest > 1: // a row has one column
		return Verdict{Subject: Load}
	case c.has(loadCases) && c.cells.varied && (named || namesLoadCase(c.cells.Sample)):
		return Verdict{Subject: LoadCase}
	case c.has(loadCases), describes, c.has(positions) && c.dimension == number.Length:
		return Verdict{}
	case named && (!unitless || !c.numeric):
		return Verdict{Subject: Load}
	case (named || symbol) && unitless && (c.has(lineSymbols) || c.has(walls)):
		return Verdict{Subject: Load, Param: "udl"}
	case (named || symbol) && unitless:
		return Verdict{Subject: Load, Param: "load"}
	}
	return Verdict{}
}

// joinedLoad knows a symbol with what it is the load of, as in "qlaje" or "Gpar".
func (c *column) joinedLoad() bool {
	const shortest = 3
	for _, symbol := range []string{"pp", "sc", "g", "q", "p", "w", "n", "f"} {
		rest, ok := strings.CutPrefix(c.key(), symbol)
		known := loads.holds(rest) || walls.holds(rest) || loadSymbols.holds(rest) || loadEndings.holds(rest)
		if ok && known && (len(rest) >= shortest || loadEndings.holds(rest)) {
			return true
		}
	}
	return false
}

func (c *column) misspeltLoad() bool {
	return slices.ContainsFunc(c.Words, func(word string) bool {
		return !widths.holds(word) && spelling.Nearest(word, slipsOfLoads) >= 0
	})
}

func namesLoadCase(text string) bool {
	key := spelling.Key(text)
	return loads.holds(key) || loadSymbols.holds(key) || walls.holds(key)
}

// supportCode is a yes, or the initials of two ends, as in E-A.
var supportCode = regexp.MustCompile(`^(s|sim|y|yes|x|e|[aelrfp] ?[-/] ?[aelrfp])$`)

func (c *column) supports() Verdict {
	coded := supportCode.MatchString(spelling.Fold(c.cells.Sample))
	switch {
	case c.has(shortConditions) && (c.has(oneEnd) && c.cells.notNames || coded):
		return Verdict{Subject: Supports}
	case c.has(conditions) && c.numeric:
		return Verdict{Subject: Supports}
	case c.has(conditions):
		return Verdict{Subject: Supports, Param: "supports"}
	case !c.has(supports):
		return Verdict{}
	case c.has(betweenness) && c.numeric:
		return Verdict{Subject: Span, Param: "span"}
	case c.dimension == number.Length && !c.has(ordinary) && !c.has(positions):
		return Verdict{Subject: Supports, Param: "support_width"}
	case !c.cells.notNames || c.has(ordinary):
		return Verdict{Subject: Ordinary}
	case c.has(positions):
		return Verdict{}
	}
	return Verdict{Subject: Supports, Param: "supports"}
}

// dimensions knows the lengths of a beam.
func (c *column) dimensions() Verdict {
	measures := c.numeric && (c.dimension == number.Length || c.dimension == number.NotAUnit)
	another := c.has(otherMembers) || c.has(otherSizes)
	coordinate := c.key() == "x" && c.listHas("position") || c.has(ordinary)
	switch {
	case c.has(identifiers) && c.dimension == number.NotAUnit && !c.has(sections), c.has(slabs):
		return Verdict{}
	case measures && (c.has(spans) || c.has(lengths) && !another) && c.has(clearWords):
		return Verdict{Subject: Span, Param: "clear_span"}
	case measures && (c.has(spans) || c.has(lengths) && !another):
		return Verdict{Subject: Span, Param: "span"}
	case measures && c.has(positions) && !coordinate:
		return c.position()
	case another || c.has(heights) && c.has(clearWords):
		return Verdict{}
	case c.has(sections) || c.has(widths) && c.has(heights):
		return c.section()
	case measures && c.key() == "d" && c.listHas("height"): // the effective depth
		return Verdict{Subject: Ordinary}
	case measures && c.has(heights):
		return Verdict{Subject: Section, Param: "height"}
	case measures && c.has(widths):
		return Verdict{Subject: Section, Param: "bw"}
	case measures && (c.has(covers) || c.key() == "c" && c.dimension == number.Length):
		return Verdict{Subject: Cover, Param: "cover"}
	}
	return Verdict{}
}

func (c *column) position() Verdict {
	if c.cells.Counts() { // "Pos." also numbers the items of a schedule
		return Verdict{Subject: Ordinary}
	}
	if c.has(seconds) && c.listHas("position") {
		return Verdict{Subject: Position, Param: "second_position"}
	}
	return Verdict{Subject: Position, Param: "position"}
}

func (c *column) section() Verdict {
	if c.listHas("bw") && c.listHas("height") {
		return Verdict{Subject: Notes} // each cell must agree with them
	}
	return Verdict{Subject: Section, Param: "section"}
}

func (c *column) others() Verdict {
	const narrowestWeb = 12 // cm
	floors := c.numeric && (c.has(storeys) || c.has(storey) && c.has(counts))
	size := c.cells.Greatest * centimetresIn(c.Unit)
	switch {
	case floors && !c.listHas("floors") && !c.listHas("load"):
		return Verdict{Subject: Load, Param: "floors"}
	case floors, c.has(ordinary), c.has(otherSizes), c.has(heights) && c.has(clearWords):
		return Verdict{Subject: Ordinary}
	case c.dimension == number.OtherUnit, c.dimension == number.Area:
		return Verdict{Subject: Result}
	case c.has(otherMembers):
		return Verdict{Subject: Ordinary}
	case c.dimension == number.Length && size >= narrowestWeb:
		return Verdict{Subject: Size}
	}
	return Verdict{}
}

// centimetresIn is the size of a unit of length. One that the program does not take counts as a metre.
func centimetresIn(unit string) float64 {
	for _, u := range []number.Unit{number.CM, number.MM} {
		if u.Is(unit) {
			return u.Scale
		}
	}
	return number.M.Scale
}
