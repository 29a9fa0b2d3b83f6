package section

import (
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// Option is an input that only a lone section has.
type Option struct {
	Name string
	Help i18n.Message
	number.Quantity
}

var (
	moment = number.Between(0, 1e6, number.Moments...).WithUnit()
	area   = number.Between(0, 1e4, number.CM2)
)

// Options are the inputs besides Params.
var Options = []Option{
	{
		Name:     "md",
		Help:     i18n.New("design moment", "momento de cálculo"),
		Quantity: moment,
	},
	{
		Name: "ma",
		Help: i18n.New(
			"service moment; for strengthen, the one sustained during the work",
			"momento de serviço; em strengthen, o que atua durante o reforço"),
		Quantity: moment,
	},
	{
		Name:     "vsd",
		Help:     i18n.New("design shear", "cortante de cálculo"),
		Quantity: number.Between(0, 1e6, number.Forces...).WithUnit(),
	},
	{
		Name:     "nsd",
		Help:     i18n.New("design axial force, positive in compression", "força normal de cálculo, positiva na compressão"),
		Quantity: number.Between(-1e6, 1e6, number.Forces...).WithUnit(),
	},
	{
		Name:     "d",
		Help:     i18n.New("effective depth", "altura útil"),
		Quantity: number.Between(5, 1000, number.CM, number.M, number.MM),
	},
	{
		Name:     "dprime",
		Help:     i18n.New("depth of the compression steel", "distância da armadura comprimida à face"),
		Quantity: number.Between(1, 200, number.CM, number.M, number.MM),
	},
	{
		Name:     "as",
		Help:     i18n.New("tension steel", "armadura tracionada"),
		Quantity: number.Between(0.1, 1e4, number.CM2),
	},
	{
		Name:     "asc",
		Help:     i18n.New("compression steel", "armadura comprimida"),
		Quantity: area,
	},
	{
		Name:     "as-added",
		Help:     i18n.New("tension steel added to strengthen", "armadura tracionada de reforço"),
		Quantity: area,
	},
	{
		Name:     "asw",
		Help:     i18n.New("stirrups placed", "estribos existentes"),
		Quantity: number.Between(0.1, 1000, number.CM2PerM),
	},
	{
		Name:     "stirrup-angle",
		Help:     i18n.New("angle of the stirrups (90)", "inclinação dos estribos (90)"),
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

// Params are the beam parameters that a lone section can use.
var Params = []string{
	"rules",
	"bw", "height", "bf", "hf",
	"fck", "aggregate", "aggregate_size", "steel", "stirrup_steel", "gamma_c", "gamma_s",
	"exposure", "cover",
	"bar", "stirrup", "max_stirrup", "min_stirrup_spacing", "max_steel_ratio", "compression_steel",
	"bars", "top_bars", "stirrups",
	"shear_model", "theta",
	"load_age", "design_age",
}
