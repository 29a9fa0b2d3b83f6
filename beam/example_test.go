package beam_test

import (
	"fmt"
	"log"

	"github.com/transferbeam/transferbeam/beam"
)

// UFPR, TC037 lecture notes, 2016, example 4.1, which prints 6.93 cm² and 0.197.
func ExampleMaterials_Flexure() {
	m, err := beam.NewMaterials(beam.Specification{Edition: beam.NBR2014, Fck: 35 * beam.MPa})
	if err != nil {
		log.Fatal(err)
	}
	s := beam.Section{Shape: beam.Shape{Bw: 20, H: 50}, D: 45}
	f, _ := m.Flexure(&s, 125*beam.KNm)
	fmt.Printf("As = %.1f cm², x/d = %.3f\n", f.As, f.X/s.D)
	// Output: As = 6.9 cm², x/d = 0.197
}

// Bastos, UNESP, 2017, example 5.16, which prints 195.9 kN and 5.73 cm²/m.
func ExampleMaterials_Shear() {
	m, err := beam.NewMaterials(beam.Specification{Edition: beam.NBR2014, Fck: 20 * beam.MPa})
	if err != nil {
		log.Fatal(err)
	}
	truss, err := beam.NewTruss(beam.ModelI, 45, 90)
	if err != nil {
		log.Fatal(err)
	}
	v := m.Shear(&truss, 12, 46, 140*beam.KN)
	fmt.Printf("VRd2 = %.1f kN, Asw = %.1f cm²/m\n", v.VRd2, v.Asw()/beam.CM2PerM)
	// Output: VRd2 = 195.9 kN, Asw = 5.7 cm²/m
}

// A column of 300 kN at a third of a 6 m span: M = P a b/L.
func ExampleSpan_Analyse() {
	d := beam.Span{Length: 6 * beam.M}.Analyse([]beam.Load{beam.PointLoad(300, 2*beam.M)})
	moment, x := d.PeakSagging()
	fmt.Printf("%.0f kNm at %.0f m\n", moment/beam.KNm, x/beam.M)
	// Output: 400 kNm at 2 m
}
