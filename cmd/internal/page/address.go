package page

import (
	"maps"
	"net/url"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Every address is relative to the page, since the page in one file may lie anywhere.

// address is that of the page, with some parameters changed. One that is changed to "" or to its default is left out.
func (q *request) address(l i18n.Lang, changes map[string]string) string {
	values := maps.Clone(q.given)
	defaults := q.defaults()
	for name, text := range changes {
		values.Set(name, l.Decimal(text)) // it ends up in the form
		p, _ := scenarios.Lookup(name)
		if text == "" || p != nil && text == p.Text(p.Of(defaults)) {
			values.Del(name)
		}
	}
	if len(values) == 0 {
		values.Set("span", "") // an empty form, and not the example
	}
	return q.withProject(route("", values, l))
}

// defaults are those of the request's rules.
func (q *request) defaults() *scenarios.Scenario {
	return scenarios.New(q.settings.Base().Rules)
}

// beamValues are the parameters as the other routes take them: a chosen height has no search.
func (q *request) beamValues() url.Values {
	if q.scenario.Height > 0 {
		return without(q.given, searchNames...)
	}
	return maps.Clone(q.given)
}

func (q *request) withProject(address string) string {
	if q.project == "" {
		return address
	}
	return address + "&" + url.Values{projectKey: {q.project}}.Encode()
}

func route(path string, values url.Values, l i18n.Lang) string {
	all := maps.Clone(values)
	all.Set("lang", l.Code())
	return path + "?" + all.Encode()
}

// downloads are the addresses of what can be taken away.
type downloads struct {
	Sheet, CSV, BrazilianCSV string
	API                      string     // empty for a chosen height, which that route refuses
	Values                   url.Values // of the beam, for a form that asks for the sheet
}

func newDownloads(q *request, l i18n.Lang) downloads {
	values := q.beamValues()
	d := downloads{
		Sheet:  q.withProject(route("sheet.html", values, l)),
		CSV:    route("results.csv", values, l),
		Values: values,
	}
	d.BrazilianCSV = d.CSV + "&csv_dialect=br"
	if q.scenario.Height == 0 {
		d.API = route("api/size", values, l)
	}
	return d
}
