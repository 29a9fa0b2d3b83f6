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
		if text == "" || p != nil && usualSpelling(p, text) == p.Text(p.Of(defaults)) {
			values.Del(name)
		}
	}
	if len(values) == 0 {
		values.Set("span", "") // an empty form, and not the example
	}
	maps.Copy(values, q.beside)
	return q.withProject(route("", values, l))
}

// defaults are what each parameter would be if it alone were left out. Most follow the request's rules.
func (q *request) defaults() *scenarios.Scenario {
	var none scenarios.Settings
	defaults := scenarios.New(q.settings.Base().Rules)
	defaults.Rules = none.Base().Rules
	return defaults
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

// downloads are the addresses of what can be taken away, and the names that it is saved under.
type downloads struct {
	Sheet, CSV, BrazilianCSV, JSON string
	Names                          fileNames
}

func newDownloads(q *request, l i18n.Lang) downloads {
	d := downloads{
		Sheet: q.withProject(route("sheet.html", q.given, l)),
		CSV:   q.withProject(route("results.csv", q.given, l)),
		JSON:  route("api/size", q.given, l),
		Names: newFileNames(q.project, l),
	}
	d.BrazilianCSV = d.CSV + "&csv_dialect=br"
	if q.scenario.Height > 0 {
		d.JSON = route("api/check", without(q.given, searchNames...), l)
	}
	return d
}
