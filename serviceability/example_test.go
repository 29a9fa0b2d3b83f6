package serviceability_test

import (
	"fmt"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/serviceability"
)

// Pinheiro and Muzardo, EESC-USP, who print 17.69 cm and 244.7 MPa.
func ExampleCrack() {
	s := beam.Section{Shape: beam.Shape{Bw: 22, H: 40}, D: 35.9, As: 12.6}
	cracked := serviceability.Crack(&s, serviceability.CrackAlphaE)
	fmt.Printf("x = %.1f cm, σs = %.0f MPa\n", cracked.X, cracked.SteelStress(92.5*beam.KNm, s.D)/beam.MPa)
	// Output: x = 17.7 cm, σs = 245 MPa
}

// Table 17.1 of the code gives 0.68 at one month, 1.36 at ten and 2 from seventy on.
func ExampleXi() {
	fmt.Printf("%.2f %.2f %.2f\n", serviceability.Xi(30), serviceability.Xi(300), serviceability.Xi(50*365))
	// Output: 0.68 1.36 2.00
}
