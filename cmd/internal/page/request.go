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

// request is the beam that a query describes.
type request struct {
	given    url.Values // by parameter name, without the empty ones
	settings scenarios.Settings
	grid     *scenarios.Grid
	scenario *scenarios.Scenario
	err      error // all that is wrong with it
}

// read takes every key for a parameter, but for lang and the route's own.
func read(query url.Values, own ...string) *request {
	q := &request{given: url.Values{}}
	var errs []error
	for _, key := range slices.Sorted(maps.Keys(query)) {
		switch {
		case key == "lang":
			errs = append(errs, checkLanguage(query.Get(key)))
		case !slices.Contains(own, key):
			errs = append(errs, q.set(key, query[key]))
		}
	}
	q.err = errors.Join(errs...)
	if q.err == nil {
		q.err = q.resolve()
	}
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
	if len(values) > 1 || q.given.Has(p.Name()) { // perhaps under another of its names
		return i18n.Twice(p.Name())
	}
	q.given.Set(p.Name(), text)
	return q.settings.SetOne(p.Name(), text)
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

// checkBounds refuses a valid scenario that is no work for the page.
func checkBounds(s *scenarios.Scenario) error {
	heights := int((s.MaxHeight - s.MinHeight) / s.Step)
	loads := len(s.MoreLoads) + len(s.MoreFloors)
	switch {
	case s.Height > 0:
		return i18n.New("height: the page finds the height; use `study check` for a given one",
			"height: a página procura a altura; use `study check` para uma altura dada")
	case heights > maxHeights:
		return i18n.New("step: %v cm makes %d heights and the page tries %d; use a larger step, or the command line",
			"step: %v cm dá %d alturas e a página testa %d; use um passo maior, ou a linha de comando",
			s.Step, heights, maxHeights)
	case loads > maxLoads:
		return i18n.New("more_loads: the page takes %d loads, not %d; use the command line",
			"more_loads: a página aceita %d cargas, e não %d; use a linha de comando", maxLoads, loads)
	default:
		return nil
	}
}

// address is a path with the request's parameters, some of them changed.
func (q *request) address(path string, l i18n.Lang, changes map[string]string) string {
	values := maps.Clone(q.given)
	values.Set("lang", l.Code())
	for key, value := range changes {
		values.Set(key, value)
	}
	return path + "?" + values.Encode()
}
