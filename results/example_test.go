package results_test

import (
	"context"
	"fmt"
	"io"
	"log"

	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

func ExampleWrite() {
	grid, err := scenarios.Builtin().Grid()
	if err != nil {
		log.Fatal(err)
	}
	output := results.Output{CSV: io.Discard} // or a file
	summary, err := results.Write(context.Background(), grid, output)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(summary.Beams, "beams, most of them governed by", summary.Governs.Counts()[0].Key)
	// Output: 120 beams, most of them governed by steel_ratio
}
