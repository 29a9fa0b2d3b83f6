package page

import (
	"cmp"
	"errors"
	"net/url"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
)

// The keys of the controls that are no parameter. Each asks for one change to the beam of the address that it is in.
const (
	schemeKey       = "scheme"        // takes another picture than the shown one
	shownSchemeKey  = "shown_scheme"  // stays in the address while the beam alone would show another picture
	loadingKey      = "loading"       // likewise stays while the beam alone would show the other way
	shownLoadingKey = "shown_loading" // in addresses of earlier releases
	loadUnitKey     = "load_unit"
	buttonKey       = "calculate" // sent only by a browser with no script
)

// sheetButton is the value of buttonKey that goes on to the sheet.
const sheetButton = "sheet"

// placeKeys are the fields that take a column's place in metres, by the parameter that each one sets.
// The parameter itself reads a bare number as a share of the span.
var placeKeys = map[string]string{"position": "column_at", "second_position": "second_column_at"}

// submission is a query to the page, once the changes that it asks for are made.
type submission struct {
	*request
	draft   *draft
	scheme  *scheme
	loading loading
}

// readSubmission makes the changes that the controls ask for, and reads the beam that results.
func readSubmission(query url.Values) *submission {
	values := without(query, schemeKey, loadingKey, shownSchemeKey, shownLoadingKey, loadUnitKey, buttonKey)
	takePlaces(values)
	if isBareNumber(values.Get("load")) {
		values["load"][0] = strings.TrimSpace(values.Get("load")) + query.Get(loadUnitKey)
	}
	d := newDraft(values)

	shownScheme := schemeNamed(query.Get(shownSchemeKey))
	chosenScheme := cmp.Or(schemeNamed(query.Get(schemeKey)), shownScheme)
	if chosenScheme != shownScheme {
		chosenScheme.choose(d)
	}
	chosenLoading := loading(query.Get(loadingKey))
	isWay := chosenLoading == byFloors || chosenLoading == byLoad
	if isWay && query.Get(shownLoadingKey) != string(chosenLoading) {
		chosenLoading.choose(d)
	}
	d.bringBackApplying()

	q := readForPage(d.values)
	q.err = errors.Join(checkSwitches(query), q.err)
	sub := &submission{request: q, draft: d, scheme: schemeOf(q), loading: loadingOf(q)}
	for name := range d.aside {
		q.beside.Set(asidePrefix+name, d.aside.Get(name))
	}

	// A field that is emptied, to be typed again, must not take its switch with it.
	if sub.scheme == simple && (chosenScheme == overhang || chosenScheme == continuous) {
		sub.scheme = chosenScheme
		q.beside.Set(shownSchemeKey, chosenScheme.name)
	}
	if isWay && chosenLoading != sub.loading {
		sub.loading = chosenLoading
		q.beside.Set(loadingKey, string(chosenLoading))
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

// takePlaces gives the parameters the places that were typed in metres.
func takePlaces(values url.Values) {
	for name, key := range placeKeys {
		if values.Has(key) {
			values.Del(name)
		}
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
