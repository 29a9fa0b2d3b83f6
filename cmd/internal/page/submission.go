package page

import (
	"cmp"
	"errors"
	"math"
	"net/url"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/beam"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// The keys that the form sends besides the parameters. None of them stays in the address.
const (
	schemeKey       = "scheme"
	loadingKey      = "loading"
	shownSchemeKey  = "shown_scheme" // what the form was drawn with, to tell that the user chose another
	shownLoadingKey = "shown_loading"
	loadUnitKey     = "load_unit"
	buttonKey       = "calculate" // sent only by a browser with no script
)

// placeKeys are the fields that take a column's place in metres, by the parameter that each one sets.
// The parameter itself reads a bare number as a share of the span.
var placeKeys = map[string]string{"position": "column_at", "second_position": "second_column_at"}

// loading is how the column's load is given. Its values are the names of the two parameters.
type loading string

const (
	byFloors loading = "floors"
	byLoad   loading = "load"
)

// submission is a query to the page, from an address or from the form.
type submission struct {
	*request
	scheme  *scheme
	loading loading
}

// readSubmission turns the form's own keys into parameters, and reads those.
func readSubmission(query url.Values) *submission {
	values := without(query, schemeKey, loadingKey, shownSchemeKey, shownLoadingKey, loadUnitKey, buttonKey)
	takePlaces(values)
	if isBareNumber(values.Get("load")) {
		values["load"][0] = strings.TrimSpace(values.Get("load")) + query.Get(loadUnitKey)
	}

	chosenScheme := schemeNamed(query.Get(schemeKey))
	if chosenScheme != nil && chosenScheme.name != query.Get(shownSchemeKey) {
		chosenScheme.replace(schemeNamed(query.Get(shownSchemeKey)), values)
	}
	chosenLoading := loading(query.Get(loadingKey))
	if chosenLoading != loading(query.Get(shownLoadingKey)) {
		chosenLoading.replace(values)
	}

	q := readForPage(values)
	q.err = errors.Join(checkSwitches(query), q.err)
	sub := &submission{request: q, scheme: schemeOf(q), loading: byFloors}

	// A field that is emptied, to be typed again, must not take its switch with it.
	if sub.scheme == simple && chosenScheme != framed {
		sub.scheme = cmp.Or(chosenScheme, simple)
	}
	if !q.given.Has("floors") && (q.given.Has("load") || chosenLoading == byLoad) {
		sub.loading = byLoad
	}
	return sub
}

func checkSwitches(query url.Values) error {
	name := query.Get(schemeKey)
	if name != "" && schemeNamed(name) == nil {
		return i18n.At(schemeKey, i18n.NotAllowed(name, "simple | overhang | continuous | framed"))
	}
	by := loading(query.Get(loadingKey))
	if by != "" && by != byFloors && by != byLoad {
		return i18n.At(loadingKey, i18n.NotAllowed(string(by), "floors | load"))
	}
	return nil
}

// takePlaces moves the places in metres to their parameters.
func takePlaces(values url.Values) {
	for name, key := range placeKeys {
		for _, text := range values[key] {
			if isBareNumber(text) {
				text = strings.TrimSpace(text) + "m"
			}
			values.Add(name, text)
		}
		values.Del(key)
	}
}

func isBareNumber(text string) bool {
	reading, isNumber := number.Scan(text)
	return isNumber && reading.Unit == ""
}

// replace gives the column's load in this way, as nearly as it can to what it was.
func (by loading) replace(values url.Values) {
	s := parse(values, projectKey).settings.Base()
	switch {
	case by == byLoad && s.Floors > 0:
		values.Set("load", strconv.Itoa(int(math.Round(s.ColumnLoad()/beam.KN)))+"kN")
	case by == byFloors && s.Load > 0:
		floors := min(mostFloors, max(1, math.Round(s.Load/s.FloorsLoad(1))))
		values.Set("floors", strconv.Itoa(int(floors)))
	}

	switch by {
	case byFloors:
		values.Del("load")
	case byLoad:
		values.Del("floors")
		if len(s.MoreFloors) == 0 { // else these still serve the further columns
			values.Del("column_spacing")
			values.Del("tributary_area")
			values.Del("floor_load")
		}
	}
}
