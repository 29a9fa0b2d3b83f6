package fit

import (
	"slices"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Variable is a number that a rule may use, in the Unit of its parameter.
type Variable struct {
	Param    *scenarios.Param
	Min, Max float64 // of the beams that were fitted

	sizes []float64 // the grid's values, if the parameter takes none between them
}

func (v *Variable) isLoad() bool { return v.Param.Name() == "load" }

// of gives the column's load whether or not the scenario gives it in floors.
func (v *Variable) of(s *scenarios.Scenario) float64 {
	if v.isLoad() {
		return number.Clean(s.ColumnLoad())
	}
	n, _ := v.Param.Number(v.Param.Of(s))
	return n
}

func (v *Variable) set(s *scenarios.Scenario, n float64) {
	if v.isLoad() {
		s.Floors = 0
	}
	v.Param.SetNumber(s, n)
}

// Setting is the value of an axis whose values are fitted apart.
type Setting struct {
	Param *scenarios.Param
	Value scenarios.Value
}

// The bounds on the time and the memory that a grid may take.
const (
	mostParts  = 24
	mostFitted = 20_000 // beams of all the parts
	mostTested = 2_000  // beams of each part
	leastDrawn = 200    // beams of a part to fit, and as many to test, however dear they are
	usualSized = 200_000
	mostSized  = 2_000_000
)

// plan sorts the axes of a grid by what a rule does with them.
type plan struct {
	Options
	grid    *scenarios.Grid
	numbers axes // every value is a number above zero
	apart   axes // the others, which give a part for each combination
}

func newPlan(g *scenarios.Grid, o Options) (*plan, error) {
	p := &plan{Options: o, grid: g}
	for _, axis := range g.RowAxes() {
		if numbersOf(axis) != nil {
			p.numbers = append(p.numbers, axis)
		} else {
			p.apart = append(p.apart, axis)
		}
	}
	return p, p.check()
}

// numbersOf is nil unless every value of the axis is a plain number above zero.
func numbersOf(axis scenarios.Axis) (numbers []float64) {
	for _, value := range axis.Values {
		n, plain := axis.Param.Number(value)
		if !plain || n <= 0 {
			return nil
		}
		numbers = append(numbers, n)
	}
	return numbers
}

// Admit refuses a list of beams, as Grid does, but before the list is read.
func Admit(settings *scenarios.Settings) error {
	if settings == nil || settings.Beams == "" {
		return nil
	}
	return i18n.New(
		"%s is a list of beams, and a rule is fitted to a grid; give the range that the list covers, "+
			"as in --span 4:10:1 --floors 1:15:2",
		"%s é uma lista de vigas, e a fórmula é ajustada a uma grade; informe a faixa que a lista cobre, "+
			"como em --vão 4:10:1 --pavimentos 1:15:2",
		settings.Beams)
}

// check refuses a study that no rule can describe.
func (p *plan) check() error {
	if err := Admit(p.grid.Settings()); err != nil {
		return err
	}
	switch {
	case p.givesHeight():
		return i18n.New(
			"height is given, and a rule is fitted to heights that were sized; leave it out, or give --height auto",
			"a altura foi informada, e a fórmula é ajustada a alturas dimensionadas; omita-a, ou use `--altura auto`")
	case slices.ContainsFunc(p.grid.BestOver(), setsLoad):
		return i18n.New(
			"best_over chooses the load, which a rule must be given; choose only among the others, such as bw,fck",
			"--melhor-entre escolhe a carga, que é um dado da fórmula; escolha só entre os outros, como `largura,fck`")
	case p.apart.size() > mostParts:
		return i18n.New(
			"each value of %v needs a rule of its own, since not all are plain numbers above zero; "+
				"that makes %d rules and the limit is %d; give fewer values, or only numbers above zero",
			"cada valor de %v exige uma fórmula própria, pois nem todos são números simples maiores que zero; "+
				"seriam %d fórmulas e o limite é %d; informe menos valores, ou só números maiores que zero",
			p.apart.words(), p.apart.size(), mostParts)
	case p.numbers == nil:
		return i18n.New(
			"a rule needs an axis whose values are all numbers above zero, and there is none; "+
				"give a range, as in --span 4:10:0.5",
			"a fórmula exige um parâmetro que varie só entre números maiores que zero, e não há nenhum; "+
				"informe um intervalo, como em --vão 4:10:0.5")
	case 2*leastDrawn*p.sizedForARow() > mostSized:
		return i18n.New(
			"best_over chooses among %d beams at every point, which is too many to fit; give its axes fewer values",
			"--melhor-entre escolhe entre %d vigas em cada ponto, o que é demais para o ajuste; use menos valores",
			p.grid.GroupLen())
	}
	return nil
}

func (p *plan) givesHeight() bool {
	isHeight := func(axis scenarios.Axis) bool { return axis.Param.Name() == "height" }
	return slices.ContainsFunc(p.grid.Axes(), isHeight) || p.grid.Settings().Base().Height > 0
}

// sizedForARow is how many beams it takes to add one to every part.
func (p *plan) sizedForARow() int64 { return p.apart.size() * p.grid.GroupLen() }

// budget is the most beams of a part to fit, and how many to test.
func (p *plan) budget() (fitted, tested int64) {
	affordable := max(leastDrawn, usualSized/2/p.sizedForARow())
	return min(affordable, mostFitted/p.apart.size()), min(affordable, mostTested)
}

func isLoad(axis scenarios.Axis) bool {
	return slices.Contains([]string{"load", "floors"}, axis.Param.Name())
}

func setsLoad(axis scenarios.Axis) bool {
	ofAFloor := []string{"tributary_area", "column_spacing", "floor_load"}
	return isLoad(axis) || slices.Contains(ofAFloor, axis.Param.Name())
}

// variables are those of the part that a scenario belongs to. The axes that only set the column's load give one.
func (p *plan) variables(s *scenarios.Scenario) (variables []Variable) {
	load, _ := scenarios.Lookup("load")
	floorsElsewhere := len(s.MoreFloors) > 0 // then the size of a floor sets those loads too
	hasLoad := false
	for _, axis := range p.numbers {
		folds := isLoad(axis) || setsLoad(axis) && !floorsElsewhere
		switch {
		case !folds && axis.Param.Choices() != nil:
			variables = append(variables, Variable{Param: axis.Param, sizes: numbersOf(axis)})
		case !folds:
			variables = append(variables, Variable{Param: axis.Param})
		case !hasLoad && s.ColumnLoad() > 0:
			variables = append(variables, Variable{Param: load})
			hasLoad = true
		}
	}
	return variables
}

// axes are some of a grid's. Their combinations are counted from 0, the last axis varying fastest.
type axes []scenarios.Axis

func (a axes) size() int64 {
	size := int64(1)
	for _, axis := range a {
		size *= int64(len(axis.Values))
	}
	return size
}

// offset is what the nth combination adds to the index of a beam.
func (a axes) offset(n int64) (sum int64) {
	for _, axis := range slices.Backward(a) {
		count := int64(len(axis.Values))
		sum += n % count * axis.Stride
		n /= count
	}
	return sum
}

// at gives their values at the index of a beam.
func (a axes) at(index int64) (settings []Setting) {
	for _, axis := range a {
		turn := index / axis.Stride % int64(len(axis.Values))
		settings = append(settings, Setting{Param: axis.Param, Value: axis.Values[turn]})
	}
	return settings
}

func (a axes) words() i18n.Message {
	var names []i18n.Message
	for _, axis := range a {
		names = append(names, i18n.Pair(axis.Param.Name(), axis.Param.Words(i18n.PT.Tag())))
	}
	return i18n.Join(names, ", ")
}
