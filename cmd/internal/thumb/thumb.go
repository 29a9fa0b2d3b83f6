// Package thumb puts a fitted rule of thumb into words, LaTeX, JSON, a chart and a folder.
package thumb

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Study is a grid with the rules that were fitted to it.
type Study struct {
	Grid  *scenarios.Grid
	Parts []fit.Part
	Lang  i18n.Lang
}

// symbol stands for a variable in a formula.
type symbol struct{ text, latex string }

// symbols are the trade's own, by the name of the parameter.
var symbols = map[string]symbol{
	"span":       {text: "L", latex: "L"},
	"clear_span": {text: "L0", latex: "L_0"},
	"load":       {text: "P", latex: "P"},
	"udl":        {text: "q", latex: "q"},
	"position":   {text: "a", latex: "a"},
	"bw":         {text: "bw", latex: "b_w"},
	"hf":         {text: "hf", latex: "h_f"},
	"bf":         {text: "bf", latex: "b_f"},
	"fck":        {text: "fck", latex: "f_{ck}"},
}

// symbolsOf has one for each variable. Those that the trade has none for are numbered.
func symbolsOf(part *fit.Part) (all []symbol) {
	numbered := 0
	for _, v := range part.Variables {
		s, known := symbols[v.Param.Name()]
		if !known {
			numbered++
			s = symbol{text: fmt.Sprint("x", numbered), latex: fmt.Sprintf("x_{%d}", numbered)}
		}
		all = append(all, s)
	}
	return all
}

// digits writes a number whole, with no exponent.
func digits(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// percentDown and percentUp have one decimal. Each is used where its rounding does not flatter the rule.
func percentDown(share float64) float64 { return math.Floor(1000*share+1e-9) / 10 }
func percentUp(share float64) float64   { return tenthUp(100 * share) }

func tenthUp(x float64) float64 { return max(0, math.Ceil(10*x-1e-9)) / 10 }

// setting words the value of a parameter.
func (s *Study) setting(p *scenarios.Param, value scenarios.Value) string {
	tag := s.Lang.Tag()
	return p.Words(tag) + " = " + cmp.Or(p.Describe(value, tag), s.Lang.T("none", "nenhum"))
}

// When names a part by the values that set it apart. It is "" for the only one.
func (s *Study) When(part *fit.Part) string {
	var items []string
	for _, when := range part.When {
		items = append(items, s.setting(when.Param, when.Value))
	}
	return s.Lang.List(items)
}

// mainNames are the parameters without which a rule cannot be read, even at their defaults.
var mainNames = strings.Fields("span clear_span supports floors load tributary_area floor_load bw fck step")

// Fixed words the settings that all the beams share.
func (s *Study) Fixed() string {
	l := s.Lang
	defaults := scenarios.New(s.Grid.Rules()[0])
	var items []string
	for _, p := range scenarios.Params() {
		value, constant := s.Grid.Constant(p)
		switch {
		case !constant, p.Name() == "rules":
		case p.Name() == "position" && !value.Given():
			items = append(items, s.usualPosition())
		case slices.Contains(mainNames, p.Name()), p.Text(value) != p.Text(p.Of(defaults)):
			items = append(items, s.setting(p, value))
		}
	}
	return l.List(append(items, l.T("the rest at their defaults", "os demais com o valor padrão")))
}

func (s *Study) usualPosition() string {
	supports, _ := scenarios.Lookup("supports")
	value, constant := s.Grid.Constant(supports)
	if constant && supports.Text(value) != "cantilever" {
		return s.Lang.T("column at midspan", "pilar no meio do vão")
	}
	return s.Lang.T("column at midspan, or at a cantilever's tip", "pilar no meio do vão, ou na ponta do balanço")
}

// Caution goes wherever a rule does.
func Caution(l i18n.Lang) string {
	return l.T(
		"A rule of thumb holds only within its range and for the fixed settings. It is no check: "+
			"size the beam before you use it.",
		"A fórmula só vale dentro da sua faixa e para os dados fixos. Ela não é uma verificação: "+
			"dimensione a viga antes de usá-la.")
}
