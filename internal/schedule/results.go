package schedule

import (
	"slices"
	"strings"
)

// resultColumns are the columns of results.csv, of any release, that are no input. A test in
// package results holds that none is missing. Never remove one: old files still have it.
var resultColumns = strings.Fields(`
	id status h_cm governs warnings md_knm mrd_knm vsd_kn vrd2_kn d_cm dprime_cm x_over_d as_cm2 asc_cm2 asw_cm2_m
	as_placed_cm2 asc_placed_cm2 steel_ratio_pct bar_mm bar_count bar_layers top_bar_mm top_bar_count stirrup_mm
	stirrup_legs stirrup_spacing_cm md_support_knm as_support_cm2 asc_support_cm2 support_bar_mm support_bar_count
	support_bottom_bar_count deflection_immediate_mm deflection_mm deflection_limit_mm wk_mm concrete_m3 steel_kg
	formwork_m2 cost_brl co2_kg deflection_shear_mm span_over_h truss_weight z_cm tie_kn support_needed_cm
	column_needed_cm settlement_mm headroom_m fits steel_ratio_max_pct`)

// IsResult reports whether a header is that of a result of this program, or of one that a run carried through.
func IsResult(header string) bool {
	for strings.HasPrefix(header, "input_") {
		header = strings.TrimPrefix(header, "input_")
	}
	return slices.Contains(resultColumns, header)
}
