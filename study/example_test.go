package study_test

import (
	"context"
	"fmt"
	"log"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// The published tables print 115 cm for this beam.
func ExampleSize() {
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 7.8 * beam.M
	s.Floors = 6
	s.Bw = 40 * beam.CM
	s.Fck = 35 * beam.MPa
	r, err := study.Size(s)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(r.Status, r.Height, r.Governs)
	// Output: ok 115 steel_ratio
}

// The published tables print 130, 115 and 105 cm under the 2014 edition.
func ExampleEach() {
	var settings scenarios.Settings
	for name, text := range map[string]string{"span": "7.8", "floors": "6", "bw": "30:50:10"} {
		if err := settings.Set(name, text); err != nil {
			log.Fatal(err)
		}
	}
	grid, err := settings.Grid()
	if err != nil {
		log.Fatal(err)
	}
	err = study.Each(context.Background(), grid, study.Options{}, func(b *study.Beam) error {
		fmt.Println(b.ID, b.Scenario.Bw, b.Height)
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// 1 30 135
	// 2 40 115
	// 3 50 105
}

func ExampleSolve() {
	s := scenarios.New(scenarios.NBR2026)
	s.Span = 7.8 * beam.M
	s.Height = 115
	solution, err := study.Solve(s, study.MostFloors)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(solution.Status, solution.Scenario.Floors, solution.Beyond.Governs)
	// Output: ok 6 steel_ratio
}
