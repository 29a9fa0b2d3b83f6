package page

import (
	"errors"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// The bounds on the work that one request may ask for.
const (
	maxHeights = 400
	maxLoads   = 10
)

// projectKey names the project in the downloads. It is no parameter.
const projectKey = "project"

// searchNames are the parameters that say which heights to try, and which to take.
var searchNames = []string{"min_height", "max_height", "step", "objective"}

// request is the beam that a query describes.
type request struct {
	given    url.Values // by parameter name, without the empty ones
	project  string
	beside   url.Values // the other keys of the page's address, which are no part of the beam
	settings scenarios.Settings
	grid     *scenarios.Grid
	scenario *scenarios.Scenario
	err      error // all that is wrong with it
}

// read takes every key for a parameter, but for lang and tracking keys.
func read(query url.Values) *request {
	q := parse(query)
	if q.err == nil {
		q.err = q.resolve()
	}
	return q
}

// readForPage is read, but that a chosen height may stand beside the settings of the search.
// Those still shape the cost curve and the alternatives, and hold again when the height is let go.
// It passes over the project, and the route's own keys.
func readForPage(query url.Values, own ...string) *request {
	q := parse(query, append(own, projectKey)...)
	switch {
	case q.err != nil:
	case q.settings.Base().Height == 0:
		q.err = q.resolve()
	default:
		q.err = q.resolveChosen()
	}
	return q
}

// parse reads each value alone.
func parse(query url.Values, own ...string) *request {
	q := &request{given: url.Values{}, beside: url.Values{}, project: strings.TrimSpace(query.Get(projectKey))}
	var errs []error
	for _, key := range slices.Sorted(maps.Keys(query)) {
		switch {
		case key == "lang":
			errs = append(errs, checkLanguage(query.Get(key)))
		case !slices.Contains(own, key) && !isTracking(key):
			errs = append(errs, q.set(key, query[key]))
		}
	}
	q.err = errors.Join(errs...)
	return q
}

func checkLanguage(name string) error {
	if _, known := i18n.Parse(name); !known {
		return i18n.At("lang", i18n.NotAllowed(name, "en | pt"))
	}
	return nil
}

// set takes the values of one key. A field that was left empty keeps its default.
func (q *request) set(key string, values []string) error {
	p, err := scenarios.Lookup(key)
	if err != nil {
		return err
	}
	text := strings.TrimSpace(strings.Join(values, ""))
	if text == "" {
		return nil
	}
	name := i18n.Pair(p.Name(), p.NameIn(i18n.PT.Tag()))
	if len(values) > 1 || q.given.Has(p.Name()) { // perhaps under another of its names
		return i18n.Twice(name)
	}
	if isReinforcement(p.Name()) {
		return i18n.New("%s: the page designs the reinforcement; use `study check` for a given one",
			"%s: a página dimensiona a armadura; para verificar uma armadura, use `study check`", name)
	}
	q.given.Set(p.Name(), text)
	return q.settings.SetOne(p.Name(), text)
}

// isMistyped reports whether a parameter was given a value that cannot be read.
func (q *request) isMistyped(name string) bool { return q.given.Has(name) && !q.settings.Has(name) }

// isReinforcement reports whether a parameter gives bars or stirrups, which the page always designs.
func isReinforcement(name string) bool {
	return name == "stirrups" || strings.HasSuffix(name, "bars")
}

// resolve judges the settings together, and finds their beam.
func (q *request) resolve() error {
	var err error
	q.grid, err = q.settings.Grid()
	if err != nil {
		return err
	}
	q.scenario, err = q.grid.At(0)
	if err != nil {
		return err
	}
	return checkBounds(q.scenario)
}

// resolveChosen judges the search and the chosen height apart, and gives the scenario both.
func (q *request) resolveChosen() error {
	searched := read(without(q.given, "height"))
	if searched.err != nil {
		return searched.err
	}
	checked := read(without(q.given, searchNames...))
	if checked.err != nil {
		return checked.err
	}
	q.grid = checked.grid
	q.scenario = searched.scenario
	q.scenario.Height = checked.scenario.Height
	if q.given.Has("max_height") && q.scenario.Height > q.scenario.MaxHeight {
		return i18n.New("The chosen depth, %v cm, is above the greatest allowed, %v cm; change either, or empty it.",
			"A altura escolhida, %v cm, passa da máxima permitida, %v cm; altere ou apague uma das duas.",
			q.scenario.Height, q.scenario.MaxHeight)
	}
	return nil
}

// checkBounds refuses a valid scenario that is no work for the page.
func checkBounds(s *scenarios.Scenario) error {
	heights := int((s.MaxHeight - s.MinHeight) / s.Step)
	loads := len(s.MoreLoads) + len(s.MoreFloors)
	switch {
	case heights > maxHeights:
		return i18n.New("step: %v cm makes %d heights and the page tries %d; use a larger step, or the command line",
			"o passo de %v cm dá %d alturas, e a página testa até %d; use um passo maior, ou a linha de comando",
			s.Step, heights, maxHeights)
	case loads > maxLoads:
		return i18n.New("more_loads: the page takes %d loads, not %d; use the command line",
			"a página aceita até %d outras cargas, e não %d; use a linha de comando", maxLoads, loads)
	default:
		return nil
	}
}

// without is a copy of some values that lacks some keys.
func without(values url.Values, keys ...string) url.Values {
	rest := maps.Clone(values)
	for _, key := range keys {
		rest.Del(key)
	}
	return rest
}
