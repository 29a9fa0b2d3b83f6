package scenarios

import (
	"math"
	"slices"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/internal/schedule"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// This file answers the questions of package list for beams, and most of those for sections.

// listCaller is the list.Caller of a list of beams. A list of sections adds its own rules to it.
type listCaller struct{ *Grid }

func (g listCaller) Given(name string) int { return len(g.settings.given[input(name)].values) }

func (g listCaller) Note(m i18n.Message) { g.note(m) }

func (listCaller) CheckTold(int, *list.Field) error     { return nil }
func (listCaller) Most(*list.Row, *list.Column) float64 { return 0 }
func (listCaller) CheckRemark(string, int) error        { return nil }
func (listCaller) Concerns(schedule.Mention) bool       { return true }

func (listCaller) Departure(f *list.Field, text, unit string) string {
	p := input(f.Name)
	if !p.Numeric() && p.Choices() == nil {
		return ""
	}
	v, err := p.kind.parse(text, number.Context{Unit: unit})
	if err != nil || !v.Given() || p.isDefault(v) {
		return ""
	}
	return p.Text(v)
}

var defaults = New(NBR2026)

// isDefault reports whether a value is the default of the current code.
func (p *Param) isDefault(v Value) bool { return p.Text(v) == p.Text(p.Of(defaults)) }

func (g listCaller) Unsettled(m schedule.Mention) bool {
	l := g.list
	c := l.Column(m.Param)
	switch {
	case m.Param == list.AsSides:
		return !l.Knows("bw")
	case m.Param == "load":
		return m.Insists
	case g.Given(m.Param) > 0,
		m.Overhang && (l.Knows("left_overhang") || l.Knows("right_overhang")),
		m.Neighbour && (l.Knows("left_span") || l.Knows("right_span")):
		return false
	case m.Param == "floor_load":
		return c == nil && l.Knows("floors") || m.Adds
	case m.Param == "udl":
		return c == nil || m.Adds
	default:
		return (c == nil || c.Blanks > 0) && !defaults.agrees(m)
	}
}

// inputColumns gives, for a column of results that is named like a parameter, the column of its input.
var inputColumns = map[string]string{"h_cm": "height_cm", "bar_mm": "bar", "stirrup_mm": "stirrup"}

// Withholds the columns of a file of results that are answers, although named like an input.
// The height is read, and so checked, unless its input has a column too. The sizes of bar are those of one
// section alone, and are read only in the files of releases that did not write every input.
func (g listCaller) Withholds(index int, _ *list.Field) bool {
	l := g.list
	header := l.Header(index)
	inputColumn, ok := inputColumns[header]
	oneOfMany := header != "h_cm" && !l.Earlier()
	return ok && isResults(l) && (oneOfMany || l.HasHeader(inputColumn))
}

// meetList settles what the settings and the columns both give: one value fills
// a column's empty cells if it has any, and otherwise the setting overrides it.
func (g *Grid) meetList() error {
	for i := range g.list.Columns {
		c := &g.list.Columns[i]
		p := input(c.Name)
		if !g.settings.gives(p) {
			p = p.standIn()
		}
		values := g.settings.given[p].values
		switch {
		case len(values) == 1 && c.Blanks > 0:
			g.note(i18n.New(
				"%s fills the empty cells of column %q (%d); the others keep their values",
				"o valor informado para \"%s\" preenche as células vazias da coluna %q (%d); as demais mantêm seus valores",
				p.spoken(), c.Header, c.Blanks))
		case len(values) == 1 && c.Told && p.isDefault(values[0]): // as a saved study writes it
			return g.settings.fault(p, i18n.New(
				"this would override column %q, which is to be read as %s; remove one of the two",
				"isto substituiria a coluna %q, que deve ser lida como \"%s\"; remova um dos dois", c.Header, c.Spoken))
		case len(values) > 0:
			c.Ignored = true
			g.note(i18n.New(
				"%s overrides column %q",
				"o valor informado para \"%s\" prevalece sobre a coluna %q",
				p.spoken(), c.Header))
		}
	}
	return nil
}

// rulesOf is the rule set that a row names, or else that of the point.
func (g *Grid) rulesOf(row *list.Row, point int64) Rules {
	text := g.list.ValueOf(row, rulesParam().name)
	if text == "" {
		return g.rulesAt(point)
	}
	v, err := rulesParam().kind.parse(text, number.Context{})
	if err != nil { // build will report it
		return g.rulesAt(point)
	}
	return Rules(v.number)
}

// listed is the list.Item that a row gives: a beam, or a section.
type listed struct {
	*Scenario
	list *list.List
}

func (s listed) Agrees(m schedule.Mention) bool { return s.agrees(m) }

func (s listed) Lacks(m schedule.Mention) bool {
	return m.Param == "udl" && s.UDL == 0 && s.MoreLoads == nil
}

// Slip refuses a size that is in another unit, the height of a storey, and a restraint at the wrong end.
func (s listed) Slip(c *list.Column, text string) error {
	l := s.list
	var r number.Reading
	if c.Name == "bw" || c.Name == "height" || c.Name == "d" {
		r, _ = number.Scan(text)
	}

	// A section that a unit of cm makes larger than any usual beam, and one of mm makes ordinary.
	wide := c.Name == "bw" && s.Bw >= 150 && (s.Height == 0 || s.Height >= 200)
	deep := c.Name == "height" && s.Height > 300 || c.Name == "d" && r.Value > 300
	if (wide || deep) && c.Context.Unit == "" && r.Unit == "" {
		return i18n.New("%s has no unit, and is more like mm than cm; add %s or %s",
			"%s está sem unidade, e mais parece mm do que cm; acrescente %s ou %s",
			text, l.Flag(c.Index, list.WithUnit(c.Meaning(), "mm")), l.Flag(c.Index, list.WithUnit(c.Meaning(), "cm")))
	}

	const lowStorey = 240 // cm
	if c.Name == "height" && s.Height >= lowStorey && number.M.Is(c.Context.Unit) && !c.Told {
		return i18n.New("%s m is more like the height of a storey than of a beam; add %s or %s",
			"%s m mais parece a altura de piso a piso do que a de uma viga; acrescente %s ou %s",
			text, l.Flag(c.Index, "floor_height"), l.Flag(c.Index, "height"))
	}

	if c.Name == "supports" && s.Supports == beam.Propped && isMirrored(text) && !s.symmetric() {
		return i18n.New(
			"%q has its restraint on the right, and distances are taken from the restraint; "+
				"write engastada-apoiada, and measure from that end",
			"%q tem o engaste à direita, e as distâncias são medidas a partir do engaste; escreva "+
				"\"engastada-apoiada\" e meça a partir dele", text)
	}
	return nil
}

// isMirrored reports whether a cell puts the restraint on the right, where this program has it on the left.
func isMirrored(supports string) bool { return spelling.Key(supports) == "apoiadaengastada" }

// symmetric reports whether the only point load is at midspan.
func (s *Scenario) symmetric() bool {
	span := s.SpanAt(s.Height)
	alone := s.MoreLoads == nil && s.MoreFloors == nil && s.SecondPosition == Position{}
	return alone && s.Place(s.Position, span) == span.Length/2
}

// agrees reports whether a beam has what a text mentions.
func (s *Scenario) agrees(m schedule.Mention) bool {
	switch {
	case m.Param == list.AsSides:
		sides, _ := schedule.SidesIn(m.Value)
		return s.holds("bw", sides.First) && s.holds("height", sides.Second)
	case m.Overhang && s.LeftOverhang+s.RightOverhang > 0, m.Neighbour && s.LeftSpan+s.RightSpan > 0:
		return true
	case m.Param == "supports" && m.Value == "": // some restraint
		return s.Supports != defaults.Supports
	case m.Param == "load":
		loaded := *s
		loaded.Load = s.ColumnLoad()
		return loaded.holds(m.Param, m.Value)
	default:
		return s.holds(m.Param, m.Value)
	}
}

// holds reports whether a text, with either decimal mark, is a scenario's value of a parameter.
func (s *Scenario) holds(name, text string) bool {
	const rounding = 0.005
	p := named(name)
	contexts := []number.Context{{Mark: number.Dot}, {Mark: number.Comma}}
	if p.Unit() == number.CM.Symbol {
		contexts = append(contexts, number.Context{Unit: "mm"}, number.Context{Unit: "m"})
	}
	return slices.ContainsFunc(contexts, func(c number.Context) bool {
		v, err := p.kind.parse(text, c)
		return err == nil && math.Abs(v.number-p.Of(s).number) <= rounding*v.number
	})
}

// Reading says how a list was read, in words for its user.
type Reading struct {
	Columns  []string // each that was read, with its parameter and unit
	Carried  []string // the headers of the others
	Defaults []string // the main parameters that nothing gives, and any taken for empty cells
	LeftOut  []string // the rows that are not beams, in order; of each kind, the first 1000
	Omitted  int64    // how many rows were left out in all

	First     Scenario // the first beam
	FirstName string
	FirstLine int
}

// readingOfFile is a Reading with no Defaults. It is nil if there is no list.
func (g *Grid) readingOfFile(lang language.Tag) *Reading {
	l := g.list
	if l == nil {
		return nil
	}
	r := g.opening
	r.Columns = l.DescribeColumns(i18n.Of(lang))
	r.Carried = l.Labels()
	r.LeftOut, r.Omitted = l.LeftOut(i18n.Of(lang))
	return &r
}

// Doubts are the Notes without the routine one, which lists a list's own columns.
func (g *Grid) Doubts(lang language.Tag) []string {
	return slices.DeleteFunc(g.Notes(lang), func(note string) bool {
		return g.list != nil && note == g.list.CarriedNote().In(i18n.Of(lang))
	})
}
