package study_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/scenarios"
)

// effects gives, for each parameter, the beam on which it matters and then a value that changes it.
var effects = []string{
	"fck=60 rules=2014",
	"span=7",
	"span=none clear_span=6 clear_span=7",
	"supports=propped",
	"supports=fixed fixity=0.5",
	"support_width=15",
	"floors=5",
	"floors=none load=900kN load=1000kN",
	"tributary_area=35",
	"column_spacing=6",
	"floor_load=12",
	"position=0.3",
	"udl=20kN/m",
	"more_loads=100kN@1m",
	"self_weight=false",
	"live_share=0.3",
	"live_share=0.3 occupancy=garage",
	"gamma_f=1.5",
	"gamma_self_weight=1.3",
	"bw=50",
	"hf=12",
	"hf=12 bf=80",
	"hf=12 beam_distance=50",
	"hf=12 slab_overhang=10",
	"height=100",
	"min_height=120",
	"max_height=50",
	"step=20",
	"floor_height=3",
	"floor_height=3 min_headroom=2.5",
	"floor_height=3 upstand=20",
	"fck=45",
	"aggregate=basalt",
	"aggregate_size=38",
	"steel=CA-25",
	"stirrup_steel=CA-25",
	"gamma_c=1.5",
	"gamma_s=1.25",
	"unit_weight=30",
	"exposure=IV",
	"cover=4",
	"bar=32",
	"max_bar=16",
	"stirrup=12.5",
	"max_stirrup=5",
	"min_stirrup_spacing=15",
	"vibrator_gap=12",
	"max_steel_ratio=3",
	"compression_steel=false",
	"masonry=true extra_steel=false",
	"span=7.8 floors=6 spare_steel=0",
	"objective=cost",
	"depth_price=50",
	"floors=8 position=0.2 strut_and_tie=false",
	"floors=8 position=0.2 gamma_n=1.2",
	"column_length=15",
	"column_width=20",
	"left_span=4",
	"right_span=4",
	"left_overhang=2",
	"right_overhang=2",
	"supports=framed support_breadth=60",
	"supports=framed columns_above=false",
	"second_position=0.2",
	"height=100 left_span=4 left_support_bars=12x25",
	"height=100 left_span=4 left_support_bars=12x25 left_support_bottom_bars=4x25",
	"height=100 right_span=4 right_support_bars=12x25",
	"height=100 right_span=4 right_support_bars=12x25 right_support_bottom_bars=4x25",
	"height=100 left_span=4 left_span_bars=4x25",
	"height=100 left_span=4 left_span_bars=4x25 left_span_top_bars=3x25",
	"height=100 right_span=4 right_span_bars=4x25",
	"height=100 right_span=4 right_span_bars=4x25 right_span_top_bars=3x25",
	"height=100 bars=16x25",
	"height=100 bars=16x25 top_bars=4x25",
	"height=100 supports=fixed support_bars=16x25",
	"height=100 supports=fixed support_bars=16x25 support_bottom_bars=4x25",
	"height=100 stirrups=4x10@12",
	"shear_model=2",
	"shear_model=2 theta=30",
	"reduce_shear=true",
	"bw=20 braced=false",
	"fck=20 strict=true",
	"deflection_limit=500",
	"masonry=true",
	"masonry=true load_before_walls=0.5",
	"shear_deformation=true",
	"creep=annex-a",
	"load_age=90",
	"design_age=365",
	"delta_xi=1",
	"creep=annex-a humidity=50",
	"creep=annex-a slump=10-15",
	"creep=annex-a cement=CPIII",
	"concrete_price=700",
	"concrete_price_per_mpa=5",
	"steel_price=12",
	"formwork_price=100",
	"concrete_co2=300",
	"concrete_co2_per_mpa=4",
	"steel_co2=2",
}

func TestEveryParameterChangesAResult(t *testing.T) {
	shown := map[string]bool{}
	for _, effect := range effects {
		pairs := strings.Fields("span=6 floors=4 " + effect)
		last := len(pairs) - 1
		name, _, _ := strings.Cut(pairs[last], "=")
		shown[name] = true

		before := size(t, parse(t, strings.Join(pairs[:last], " ")))
		after := size(t, parse(t, strings.Join(pairs, " ")))
		headroomBefore, _ := before.Headroom()
		headroomAfter, _ := after.Headroom()
		sameRoom := headroomBefore == headroomAfter && before.Fits() == after.Fits()
		after.Scenario = before.Scenario
		if sameRoom && reflect.DeepEqual(before, after) {
			t.Errorf("%s changes nothing in: %s", name, effect)
		}
	}
	for _, p := range scenarios.Params() {
		if !shown[p.Name()] {
			t.Errorf("no case shows the effect of %s", p.Name())
		}
	}
}
