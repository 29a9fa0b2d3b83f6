package scenarios_test

import (
	"errors"
	"fmt"
	"log"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
)

func ExampleSettings_Grid() {
	var s scenarios.Settings
	if err := errors.Join(s.Set("span", "4:10:0.5"), s.Set("load", "100tf,150tf")); err != nil {
		log.Fatal(err)
	}
	grid, err := s.Grid()
	if err != nil {
		log.Fatal(err)
	}
	last, err := grid.At(grid.Len() - 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(grid.Len(), "beams, up to", last.Span/beam.M, "m and", last.Load, "kN")
	// Output: 26 beams, up to 10 m and 1500 kN
}

func ExampleScenario_Validate() {
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 6 * beam.M
	s.Floors = 4
	s.Fck = 15 * beam.MPa
	fmt.Println(s.Validate())
	// Output: fck: "15" is not allowed; use 20 to 90 MPa
}
