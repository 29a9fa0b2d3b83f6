package plots_test

import (
	"context"
	"fmt"
	"io"
	"log"

	"golang.org/x/text/language"

	"github.com/transferbeam/transferbeam/plots"
	"github.com/transferbeam/transferbeam/results"
	"github.com/transferbeam/transferbeam/scenarios"
)

func ExampleAll() {
	grid, err := scenarios.Builtin().Grid()
	if err != nil {
		log.Fatal(err)
	}
	views, err := results.Arrange(context.Background(), grid, language.English)
	if err != nil {
		log.Fatal(err)
	}
	for _, figure := range plots.All(views, language.English) {
		if err := figure.Write(io.Discard, plots.PDF); err != nil { // or a file
			log.Fatal(err)
		}
		fmt.Println(figure.Name)
	}
	// Output:
	// h_cm_fck-35
	// h_cm_fck-45
	// effects
	// height-cost
	// governs
}
