package beam_test

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// worked is a published example. Its keys are those of the data file.
type worked struct {
	ID, Kind, Edition string
	Inputs, Published map[string]json.RawMessage
}

// answers holds what the formulas give, by published key.
type answers map[string][]float64

func numbers(raw json.RawMessage) (values []float64, texts []string) {
	for text := range strings.SplitSeq(strings.Trim(string(raw), "[]"), ",") {
		value, _ := strconv.ParseFloat(strings.TrimSpace(text), 64)
		values, texts = append(values, value), append(texts, strings.TrimSpace(text))
	}
	return values, texts
}

// in is 0 for an input that the example lacks.
func (w *worked) in(key string) float64 {
	values, _ := numbers(w.Inputs[key])
	return values[0]
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (w *worked) materials() *beam.Materials {
	s := beam.Specification{Edition: beam.NBR2014, Fck: cmp.Or(w.in("fck_mpa"), 20) * beam.MPa}
	if w.Edition == "2023" {
		s.Edition = beam.NBR2023
	}
	if w.in("fyk_mpa") == 600 {
		s.StirrupSteel = beam.CA60
	}
	m := must(beam.NewMaterials(s))
	m.MaxXOverD = cmp.Or(w.in("max_x_over_d"), m.MaxXOverD)
	return &m
}

func (w *worked) section() *beam.Section {
	return &beam.Section{
		// One source gives no web, which its neutral axis does not reach.
		Shape: beam.Shape{Bw: cmp.Or(w.in("bw_cm"), 10), H: w.in("h_cm"), Bf: w.in("bf_cm"), Hf: w.in("hf_cm")},
		D:     w.in("d_cm"), DPrime: w.in("dprime_cm"), As: w.in("as_cm2"), Asc: w.in("asc_cm2"),
	}
}

func (w *worked) truss() *beam.Truss {
	model := beam.ShearModel(w.in("model") - 1)
	t := must(beam.NewTruss(model, cmp.Or(w.in("theta_deg"), 45), cmp.Or(w.in("alpha_deg"), 90)))
	return &t
}

func flexure(w *worked) answers {
	m, s := w.materials(), w.section()
	f, _ := m.Flexure(s, w.in("md_knm")*beam.KNm)
	return answers{
		"as_cm2": {f.As}, "asc_cm2": {f.Asc}, "x_cm": {f.X}, "x_over_d": {f.X / s.D},
		"mlim_knm": {f.MLim / beam.KNm}, "md_min_knm": {m.Minimum(&s.Shape).Md / beam.KNm},
	}
}

func capacity(w *worked) answers {
	s := w.section()
	cage := beam.Cage{
		Shape:     s.Shape,
		Cover:     w.in("cover_cm"),
		Stirrup:   w.in("stirrup_mm") * beam.MM,
		Aggregate: 19 * beam.MM,
	}
	bar := w.in("bar_mm") * beam.MM
	layout := cage.Lay(beam.Bars{Count: int(w.in("bar_count")), Diameter: bar}, beam.Bars{Diameter: bar})
	cage.Section(&layout, s)
	c := w.materials().Capacity(s)
	return answers{"d_cm": {s.D}, "x_over_d": {c.X / s.D}, "mrd_knm": {c.MRd / beam.KNm}}
}

func flange(w *worked) answers {
	span := beam.Span{Length: w.in("span_m") * beam.M, Supports: beam.Propped}
	inner := w.in("clear_distance_to_next_beam_cm") / 2
	return answers{"bf_cm": {span.FlangeWidth(w.in("bw_cm"), inner, w.in("slab_overhang_cm"))}}
}

func shear(w *worked) answers {
	m, s := w.materials(), w.section()
	t := w.truss()
	var a answers
	forces, _ := numbers(w.Inputs["vsd_kn"])
	for _, vsd := range forces {
		v := m.Shear(t, s.Bw, s.D, vsd)
		limits := beam.NewStirrupLimits(s.Bw, s.D, 3, vsd/v.VRd2)
		stirrups, _ := limits.Arrange(w.in("stirrup_mm")*beam.MM, v.Asw())
		a = answers{
			"vrd2_kn": {v.VRd2}, "vc_kn": {v.Vc}, "vrd3_kn": {m.VRd3(t, s.Bw, s.D, w.in("asw_cm2_m")*beam.CM2PerM)},
			"asw_cm2_m": {v.AswCalc / beam.CM2PerM}, "asw_min_cm2_m": {v.AswMin / beam.CM2PerM},
			"stirrup_spacing_cm": {stirrups.Spacing}, "shift_cm": append(a["shift_cm"], v.Shift),
		}
	}
	return a
}

func wholeBeam(w *worked) answers {
	m, s := w.materials(), w.section()
	t := w.truss()
	span, gamma := beam.Span{Length: w.in("span_m") * beam.M}, w.in("gamma_f")
	d := span.Analyse([]beam.Load{
		beam.PointLoad(gamma*w.in("point_load_kn"), w.in("point_load_x_m")*beam.M),
		{
			Value: gamma * (w.in("udl_kn_m") + w.in("p_kn_m")) * beam.KNPerM,
			To:    cmp.Or(w.in("udl_to_m")*beam.M, span.Length),
		},
	})
	face := beam.FaceDistance(w.in("support_width_cm"), s.H)
	left, right := m.Shear(t, s.Bw, s.D, d.RLeft), m.Shear(t, s.Bw, s.D, d.RRight)
	a := answers{
		"vk_left_kn": {d.RLeft / gamma}, "vk_right_kn": {d.RRight / gamma}, "vsd_face_kn": {d.FaceShear(face)},
		"vrd2_kn": {left.VRd2}, "vc_kn": {left.Vc}, "asw_min_cm2_m": {left.AswMin / beam.CM2PerM},
		"asw_left_cm2_m": {left.AswCalc / beam.CM2PerM}, "asw_right_cm2_m": {right.AswCalc / beam.CM2PerM},
	}
	for from := 0.0; from < span.Length; from = d.Next(from) {
		vsd := d.ReducedShear(from, d.Next(from), face, s.D)
		a["vsd_reduced_kn"] = append(a["vsd_reduced_kn"], vsd)
		a["asw_cm2_m"] = append(a["asw_cm2_m"], m.Shear(t, s.Bw, s.D, vsd).Asw()/beam.CM2PerM)
	}
	return a
}

func strengthen(w *worked) answers {
	m, s := w.materials(), w.section()
	cracked := serviceability.Crack(s, beam.Es/m.Ecs)
	r, _ := m.Strengthen(s, beam.Addition{
		As:        w.in("as_added_cm2"),
		X:         cracked.X,
		Curvature: w.in("sustained_knm") * beam.KNm / (m.Ecs * cracked.I),
	})
	return answers{
		"mrd_before_knm": {r.Before.MRd / beam.KNm}, "x_before_cm": {r.Before.X},
		"concrete_force_limit_kn": {r.LimitForce}, "asc_needed_cm2": {r.AscNeeded},
	}
}

func creep(w *worked) answers {
	a := serviceability.AnnexA{
		Humidity: w.in("humidity_pct"),
		Slump:    serviceability.Slump5To9,
		Cement:   serviceability.CPII,
		LoadAge:  w.in("load_age_days"),
		Age:      w.in("age_days"),
	}
	return answers{"phi": {a.Phi(&w.section().Shape, w.in("fck_mpa")*beam.MPa)}}
}

func deflection(w *worked) answers {
	s := w.section()
	k := serviceability.NewStiffness(s, &w.materials().Concrete, w.in("ecs_mpa")*beam.MPa)
	k.Cracked = serviceability.Crack(s, w.in("alpha_e"))
	k.Ic = cmp.Or(w.in("ic_cm4"), k.Ic)
	k.Mr = cmp.Or(w.in("mr_knm")*beam.KNm, k.Mr)
	span := beam.Span{Length: cmp.Or(w.in("span_m"), 1) * beam.M}
	if string(w.Inputs["support"]) == `"cantilever"` {
		span.Supports = beam.Cantilever
	}
	load := w.in("p_qp_kn_m") + w.in("g_kn_m") + w.in("psi2")*w.in("q_kn_m")
	d := span.Analyse([]beam.Load{{Value: load * beam.KNPerM, To: span.Length}})
	sagging, _ := d.PeakSagging()
	ma := cmp.Or(w.in("ma_knm")*beam.KNm, sagging)
	sag, _ := d.PeakDeflection()
	alphaF := serviceability.AlphaF(s, serviceability.Xi(50*365)-serviceability.Xi(30*w.in("t0_months")))
	return answers{
		"ma_knm": {ma / beam.KNm}, "mr_knm": {k.Mr / beam.KNm}, "x2_cm": {k.X}, "i2_cm4": {k.I},
		"ieq_cm4": {k.EI(ma) / k.E}, "ei_eq_kn_cm2": {k.EI(ma)},
		"deflection_immediate_cm": {sag / k.EI(ma)}, "alpha_f": {alphaF},
		"deflection_cm": {sag / k.EI(ma) * (1 + alphaF)},
	}
}

func crack(w *worked) answers {
	s := w.section()
	cracked := serviceability.Crack(s, w.in("alpha_e"))
	sigma := cracked.SteelStress(w.in("m_freq_knm")*beam.KNm, s.D)
	bars := serviceability.Cracking{Diameter: w.in("phi_mm") * beam.MM, SigmaS: sigma, RhoR: w.in("rho_r")}
	w1, w2 := bars.Widths(w.materials())
	return answers{
		"x2_cm": {cracked.X}, "i2_cm4": {cracked.I}, "sigma_s_mpa": {sigma / beam.MPa},
		"w1_mm": {w1 / beam.MM}, "w2_mm": {w2 / beam.MM}, "wk_mm": {min(w1, w2) / beam.MM},
	}
}

// TestWorkedExamples compares every published figure within 2 % or its printed rounding, whichever is wider.
func TestWorkedExamples(t *testing.T) {
	var examples []worked
	err := json.Unmarshal(must(os.ReadFile("testdata/examples.json")), &examples)
	if err != nil || len(examples) != 31 {
		t.Fatalf("read %d examples: %v", len(examples), err)
	}
	kinds := map[string]func(*worked) answers{
		"flexure": flexure, "capacity": capacity, "flange": flange,
		"shear": shear, "shear_capacity": shear, "stirrups": shear, "shift": shear,
		"beam": wholeBeam, "strengthen": strengthen, "creep": creep, "deflection": deflection, "crack": crack,
	}
	for _, w := range examples {
		t.Run(w.ID, func(t *testing.T) {
			got := kinds[w.Kind](&w)
			for key, raw := range w.Published {
				want, texts := numbers(raw)
				if len(got[key]) != len(want) {
					t.Fatalf("%s: got %v, want %v", key, got[key], want)
				}
				for i := range want {
					_, decimals, _ := strings.Cut(texts[i], ".")
					tolerance := max(0.02*want[i], 0.5*math.Pow10(-len(decimals)))
					if !(math.Abs(got[key][i]-want[i]) <= tolerance) {
						t.Errorf("%s: got %g, want %g ± %g", key, got[key][i], want[i], tolerance)
					}
				}
			}
		})
	}
}

func TestLinearisedTable(t *testing.T) {
	rows := must(csv.NewReader(strings.NewReader(string(must(os.ReadFile("testdata/linearised.csv"))))).ReadAll())
	if len(rows) != 16 {
		t.Fatalf("read %d rows", len(rows))
	}
	for _, row := range rows[1:] {
		want, _ := numbers(json.RawMessage(strings.Join(row, ",")))
		m := must(beam.NewMaterials(beam.Specification{Edition: beam.NBR2014, Fck: want[0] * beam.MPa}))
		s := &beam.Section{Shape: beam.Shape{Bw: 20, H: 50}, D: 40}
		end2a, _, _ := m.DomainLimits()
		minimum := m.Minimum(&s.Shape)
		knee := m.State(s, end2a*s.D)
		limit := m.State(s, m.MaxXOverD*s.D)
		least, _ := m.LinearAs(s, minimum.Md)
		linear, _ := m.LinearAs(s, 100*beam.KNm)
		columns := []float64{
			want[0], minimum.Md / beam.KNm, knee.Md / beam.KNm, knee.As,
			limit.Md / beam.KNm, limit.As, max(least, minimum.As), linear,
		}
		for i, got := range columns {
			near(t, "C"+row[0]+" "+rows[0][i], got, want[i], 0.005)
		}
	}
}

func near(t *testing.T, name string, got, want, share float64) {
	t.Helper()
	if !(math.Abs(got-want) <= share*math.Abs(want)) {
		t.Errorf("%s = %g, want %g within %g %%", name, got, want, 100*share)
	}
}
