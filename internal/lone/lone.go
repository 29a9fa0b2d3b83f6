// Package lone names the inputs of a lone section, for its flags and for the columns of a list of sections.
package lone

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// Option is an input that only a lone section has.
type Option struct {
	Name    string
	Headers string // further names of its column, as spelling keys, with "prime" for an apostrophe
	Help    i18n.Message
	number.Quantity

	Symbol string // of a force that γf relates to another
	Design string // for a characteristic force, the option that γf makes of it
}

var (
	moment = number.Between(-1e6, 1e6, number.Moments...).WithUnit()
	force  = number.Between(-1e6, 1e6, number.Forces...).WithUnit()
	yield  = number.Between(200, 700, number.MPa)
	area   = number.Between(0, 1e4, number.CM2)
)

// Options are the inputs besides Params.
var Options = []Option{
	{
		Name:     "md",
		Symbol:   "Md",
		Help:     i18n.New("design moment, negative if it hogs", "momento fletor de cálculo, negativo se traciona em cima"),
		Headers:  "msd med mu designmoment momentodecalculo momentofletordecalculo",
		Quantity: moment,
	},
	{
		Name:     "mk",
		Symbol:   "Mk",
		Help:     i18n.New("characteristic moment, in place of --md", "momento fletor característico, no lugar de --md"),
		Headers:  "msk characteristicmoment momentocaracteristico momentofletorcaracteristico",
		Quantity: moment,
		Design:   "md",
	},
	{
		Name:    "ma",
		Headers: "mser mserv mdser mdserv mfreq servicemoment momentodeservico momentofletordeservico",
		Help: i18n.New(
			"service moment; for strengthen, the one sustained during the work",
			"momento fletor de serviço; em um reforço, o que atua durante a obra"),
		Quantity: moment,
	},
	{
		Name:     "vsd",
		Symbol:   "VSd",
		Help:     i18n.New("design shear, of either sign", "força cortante de cálculo, com qualquer sinal"),
		Headers:  "vd ved vu designshear cortantedecalculo forcacortantedecalculo esforcocortantedecalculo",
		Quantity: force,
	},
	{
		Name:     "vk",
		Symbol:   "Vk",
		Help:     i18n.New("characteristic shear, in place of --vsd", "força cortante característica, no lugar de --vsd"),
		Headers:  "vsk characteristicshear cortantecaracteristico cortantecaracteristica forcacortantecaracteristica",
		Quantity: force,
		Design:   "vsd",
	},
	{
		Name:     "nsd",
		Help:     i18n.New("design axial force, positive in compression", "força normal de cálculo, positiva na compressão"),
		Quantity: force,
	},
	{
		Name:     "d",
		Headers:  "effectivedepth alturautil dutil",
		Help:     i18n.New("effective depth", "altura útil"),
		Quantity: number.Between(5, 1000, number.CM, number.M, number.MM),
	},
	{
		Name:     "dprime",
		Headers:  "dlinha",
		Help:     i18n.New("depth of the compression steel", "distância da armadura de compressão à face comprimida"),
		Quantity: number.Between(1, 200, number.CM, number.M, number.MM),
	},
	{
		Name:     "as",
		Headers:  "asplaced asprov asprovided asef asefetiva asadotada tensionsteel armaduradetracao",
		Help:     i18n.New("tension steel", "área da armadura de tração"),
		Quantity: number.Between(0.1, 1e4, number.CM2),
	},
	{
		Name:     "asc",
		Headers:  "ascplaced aprimes asprime aslinha",
		Help:     i18n.New("compression steel", "área da armadura de compressão"),
		Quantity: area,
	},
	{
		Name:     "as-added",
		Help:     i18n.New("tension steel added to strengthen", "área da armadura de tração acrescentada no reforço"),
		Quantity: area,
	},
	{
		Name:     "asw",
		Headers:  "asws aswplaced aswadotada",
		Help:     i18n.New("stirrups placed", "área dos estribos adotados"),
		Quantity: number.Between(0.1, 1000, number.CM2PerM),
	},
	{
		Name: "fyk",
		Help: i18n.New(
			"yield strength of the main bars, in place of --steel",
			"resistência ao escoamento das barras, no lugar de --aço"),
		Quantity: yield,
	},
	{
		Name: "fywk",
		Help: i18n.New(
			"yield strength of the stirrups, in place of --stirrup-steel",
			"resistência ao escoamento dos estribos, no lugar de --aço-do-estribo"),
		Quantity: yield,
	},
	{
		Name:     "stirrup-angle",
		Help:     i18n.New("angle of the stirrups (90)", "inclinação dos estribos; 90° se omitida"),
		Quantity: number.Between(45, 90, number.Degrees),
	},
	{
		Name: "alpha-e",
		Help: i18n.New(
			"modular ratio, for stiffness and steel stress alike",
			"razão modular, para a rigidez e para a tensão no aço"),
		Quantity: number.Between(2, 50),
	},
	{
		Name:     "acr",
		Help:     i18n.New("concrete area round the tension bars", "área de concreto de envolvimento"),
		Quantity: number.Between(1, 1e6, number.CM2),
	},
	{
		Name:     "max-x-over-d",
		Help:     i18n.New("replaces the ductility limit", "substitui o limite de ductilidade"),
		Quantity: number.Between(0.1, 0.6),
	},
}

// Named is the option of a name, or nil.
func Named(name string) *Option {
	for i := range Options {
		if Options[i].Name == name {
			return &Options[i]
		}
	}
	return nil
}

// StandIn is the characteristic force of a design one, or the reverse. For any other name it is "".
func StandIn(name string) string {
	for _, o := range Options {
		switch {
		case o.Name == name && o.Design != "":
			return o.Design
		case o.Design == name && name != "":
			return o.Name
		}
	}
	return ""
}

// Params are the beam parameters that a lone section can use.
var Params = []string{
	"rules", "gamma_f",
	"bw", "height", "bf", "hf",
	"fck", "aggregate", "aggregate_size", "steel", "stirrup_steel", "gamma_c", "gamma_s",
	"exposure", "cover",
	"bar", "stirrup", "max_stirrup", "min_stirrup_spacing", "max_steel_ratio", "compression_steel",
	"bars", "top_bars", "stirrups",
	"shear_model", "theta",
	"load_age", "design_age",
}
