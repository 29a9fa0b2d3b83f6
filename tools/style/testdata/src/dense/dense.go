package dense

type check struct{ demand, capacity float64 }

func pair() (int, bool) { return 1, true }

func dense(width int) (legs int) {
	if legs = 2; width > 40 { // want "initialiser"
		legs = 4
	}
	if gap := 3; width > 40 { // want "initialiser"
		legs = gap
	}
	switch gap := 3; { // want "initialiser"
	case width > 40:
		legs = gap
	}
	a, b, c := 1, 2, 3   // want "3 values"
	_ = check{1, 2}      // want "name the fields"
	_ = []*check{{1, 2}} // want "name the fields"
	return a + b + c
}

func plain() int {
	if n, ok := pair(); ok {
		return n
	}
	switch n, _ := pair(); {
	case n > 0:
		return n
	}
	_ = check{demand: 1, capacity: 2}
	_ = []int{1, 2, 3}
	return 0
}
