package fit_test

import (
	"context"
	"fmt"
	"log"

	"github.com/transferbeam/transferbeam/fit"
	"github.com/transferbeam/transferbeam/scenarios"
)

func ExampleGrid() {
	grid, err := scenarios.Builtin().Grid()
	if err != nil {
		log.Fatal(err)
	}
	parts, err := fit.Grid(context.Background(), grid, fit.Options{})
	if err != nil {
		log.Fatal(err)
	}

	part := parts[0] // every axis is a number, so there is one rule
	for _, v := range part.Variables {
		fmt.Println(v.Param.Column(), v.Min, v.Max)
	}
	height, law := part.Rule.Decide([]float64{7.8, 1680, 40, 35})
	fmt.Printf("about %.0f cm, for %s\n", height, part.Rule[law].Governs)
	fmt.Println("poor:", fit.Measure(part.Tested).Poor())
	// Output:
	// span_m 5.3 7.8
	// load_kn 280 2800
	// bw_cm 30 50
	// fck_mpa 35 45
	// about 116 cm, for steel_ratio
	// poor: false
}
