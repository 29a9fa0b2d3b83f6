package scenarios

import (
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/spelling"
)

// resultNumbers are the columns of numbers in the results. A test in package results keeps them complete.
var resultNumbers = strings.Fields(`
	span_m floors load_kn bw_cm fck_mpa position udl_kn_m h_cm md_knm mrd_knm vsd_kn vrd2_kn d_cm dprime_cm
	x_over_d as_cm2 asc_cm2 asw_cm2_m as_placed_cm2 asc_placed_cm2 steel_ratio_pct bar_mm bar_count bar_layers
	top_bar_mm top_bar_count stirrup_mm stirrup_legs stirrup_spacing_cm md_support_knm as_support_cm2
	asc_support_cm2 support_bar_mm support_bar_count support_bottom_bar_count deflection_immediate_mm deflection_mm
	deflection_limit_mm wk_mm concrete_m3 steel_kg formwork_m2 cost_brl co2_kg deflection_shear_mm span_over_h
	truss_weight z_cm tie_kn support_needed_cm column_needed_cm settlement_mm steel_ratio_max_pct headroom_m`)

// checkX refuses an x that is neither a parameter nor a column of numbers.
func (c *Chart) checkX() error {
	if _, err := Lookup(c.X); c.X == "" || err == nil {
		return nil
	}
	names := slices.Clone(resultNumbers)
	for _, p := range table() {
		names = append(names, p.Name(), p.Column())
		names = append(names, p.Aliases()...)
	}
	isX := func(name string) bool { return spelling.Key(name) == spelling.Key(c.X) }
	if slices.ContainsFunc(names, isX) {
		return nil
	}

	if meant := likely(c.X, names); meant != "" {
		return i18n.At("[[chart]] x", i18n.New(
			"%q is neither a parameter nor a column of numbers; did you mean %s?",
			"%q não é parâmetro nem coluna numérica; você quis dizer `%s`?",
			c.X, meant))
	}
	return i18n.At("[[chart]] x", i18n.New(
		"%q is neither a parameter nor a column of numbers; use a parameter that varies, or one of %s",
		"%q não é parâmetro nem coluna numérica; use um parâmetro que varia, ou uma destas: `%s`",
		c.X, strings.Join(resultNumbers, ", ")))
}

// likely is the name that was mistyped, or typed without its unit, or else "".
func likely(typed string, names []string) string {
	stem := strings.Join(spelling.Split(typed), "_") + "_"
	i := slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, stem) })
	if i < 0 {
		i = spelling.Nearest(typed, names)
	}
	if i < 0 {
		return ""
	}
	return names[i]
}
