package beam

// curve is a shear, a moment or a deflection over one piece of a span, where it is a polynomial.
type curve struct {
	from, to float64
	terms    terms
}

// terms are the coefficients of the powers 0 to 4 of the distance into a piece.
type terms [5]float64

func (c curve) at(x float64) float64 {
	t := x - c.from
	return c.terms[0] + t*(c.terms[1]+t*(c.terms[2]+t*(c.terms[3]+t*c.terms[4])))
}

func (c curve) derivative() curve {
	c.terms = terms{c.terms[1], 2 * c.terms[2], 3 * c.terms[3], 4 * c.terms[4]}
	return c
}

// bent integrates a moment into a deflection, by w″ = −M/EI, from the slope and the deflection at its start.
func (c curve) bent(flexibility, slope, deflection float64) curve {
	m := c.terms
	c.terms = terms{deflection, slope, -flexibility * m[0] / 2, -flexibility * m[1] / 6, -flexibility * m[2] / 12}
	return c
}

// nextStation is the first place after x where the curve or any of its derivatives changes sign, or else its end.
// Up to its derivative's next station a curve only rises or only falls, so bisection cannot miss a zero.
func (c curve) nextStation(x float64) float64 {
	if c.terms == (terms{c.terms[0]}) {
		return c.to
	}
	lo, hi := x, c.derivative().nextStation(x)
	positive := c.at(lo) > 0
	if (c.at(hi) > 0) == positive {
		return hi
	}
	const halvings = 52 // one for each bit of a float64
	for range halvings {
		middle := (lo + hi) / 2
		if (c.at(middle) > 0) == positive {
			lo = middle
		} else {
			hi = middle
		}
	}
	return hi
}

// station is the value of a diagram at a place.
type station struct{ x, value float64 }

// trace visits a diagram in order, given the curve that starts at each change of loading. The stations
// include both sides of every jump, every peak and every change of sign, whatever the loads.
func trace(length float64, curveFrom func(float64) curve, visit func(station)) {
	for x := 0.0; x < length; {
		c := curveFrom(x)
		visit(station{x: x, value: c.at(x)})
		for x < c.to {
			x = c.nextStation(x)
			visit(station{x: x, value: c.at(x)})
		}
	}
}

// extremes are the stations of a diagram with the least value and the most.
type extremes struct{ least, most station }

func extremesOf(length float64, curveFrom func(float64) curve) extremes {
	start := station{value: curveFrom(0).at(0)}
	e := extremes{least: start, most: start}
	trace(length, curveFrom, func(s station) {
		if s.value < e.least.value {
			e.least = s
		}
		if s.value > e.most.value {
			e.most = s
		}
	})
	return e
}

// greatest is the extreme of the larger magnitude.
func (e extremes) greatest() station {
	if -e.least.value > e.most.value {
		return e.least
	}
	return e.most
}
