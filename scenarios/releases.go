package scenarios

import (
	"fmt"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/list"
)

// The earlier releases.
const (
	firstRelease  = "1.0.0"
	secondRelease = "1.1.0"
)

// switchedOff lists, for each earlier release, the switches that it lacked and that are now on by
// default. A study that it saved takes false as their default, and so gives what it gave.
var switchedOff = map[string][]string{
	firstRelease:  {"extra_steel", "strut_and_tie"},
	secondRelease: {},
}

// readings are how each earlier release read a list.
var readings = map[string]list.Release{firstRelease: list.First, secondRelease: list.Second}

// firstParams are the parameters that the first release had.
var firstParams = strings.Fields(`rules span clear_span supports fixity support_width floors load tributary_area
	column_spacing floor_load position udl more_loads self_weight live_share occupancy gamma_f gamma_self_weight
	bw hf bf beam_distance slab_overhang height min_height max_height step floor_height fck aggregate aggregate_size
	steel stirrup_steel gamma_c gamma_s unit_weight exposure cover bar max_bar stirrup max_stirrup min_stirrup_spacing
	vibrator_gap max_steel_ratio compression_steel bars top_bars support_bars support_bottom_bars stirrups
	shear_model theta reduce_shear braced strict deflection_limit masonry load_before_walls shear_deformation creep
	load_age design_age delta_xi humidity slump cement concrete_price concrete_price_per_mpa steel_price
	formwork_price concrete_co2 concrete_co2_per_mpa steel_co2`)

// defaults are those of a rule set, as the release of the study had them.
func (s *Settings) defaults(rules Rules) *Scenario {
	scenario := New(rules)
	for _, name := range switchedOff[s.Release] {
		named(name).kind.set(scenario, Value{form: plain})
	}
	if s.fromEarlierRelease() { // they took the lightest bars; no height depends on that, so it needs no note
		scenario.SpareSteel = 0
	}
	return scenario
}

// fromEarlierRelease reports whether the study is read as an earlier release read it.
func (s *Settings) fromEarlierRelease() bool { return switchedOff[s.Release] != nil }

// takeAsSavedBy gives the study the defaults of the earlier release whose results are its list.
func (g *Grid) takeAsSavedBy(release string) {
	g.settings.Release = release
	g.setBases()
}

// readProgramVersion takes any value, as every release has. It yields to origin_version.
func (f *studyFile) readProgramVersion(value any) {
	if f.Release == "" {
		f.Release = strings.TrimPrefix(fmt.Sprint(value), "v")
	}
}

// readOriginVersion reads the release that first saved a study which a later one saved again.
func (f *studyFile) readOriginVersion(value any) error {
	f.Release = fmt.Sprint(value)
	if !f.fromEarlierRelease() {
		known := strings.Join(sortedKeys(switchedOff), ", ")
		return i18n.New(
			"%q is not an earlier release; use %s, or leave the key out",
			"%q não é uma versão anterior; use %s, ou omita a chave", f.Release, known)
	}
	return nil
}

// noteRelease says which of today's defaults the study goes without, and how to get them.
func (g *Grid) noteRelease() {
	var settings, flags []i18n.Message
	for _, name := range switchedOff[g.settings.Release] {
		p := named(name)
		if g.settings.gives(p) || g.neverApplies(p) {
			continue
		}
		settings = append(settings, p.inWords())
		flags = append(flags, p.flag())
	}
	if settings == nil {
		return
	}
	g.note(i18n.New(
		"saved by release %s, so it runs as it did then, without %s; for today's heights add %s and another --out",
		"o estudo foi salvo pela versão %s, então é executado como antes, sem %s; para as alturas atuais, use %s e "+
			"outro --out",
		g.settings.Release, i18n.Join(settings, ", "), i18n.Join(flags, " ")))
}
