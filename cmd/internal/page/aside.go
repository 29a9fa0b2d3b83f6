package page

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/transferbeam/transferbeam/scenarios"
)

// asidePrefix starts the key of a value that is set aside, as in aside.column_spacing=6.
const asidePrefix = "aside."

// draft is a query while the switches of the form work on it. A switch erases nothing: what the beam
// can no longer have is set aside, stays in the address and in view, and comes back with the switch.
type draft struct {
	values url.Values // the parameters as they were typed, right or wrong
	aside  url.Values // by parameter name
}

// newDraft takes what is set aside out of some values. A key that names no parameter stays, to be refused.
func newDraft(values url.Values) *draft {
	d := &draft{values: values, aside: url.Values{}}
	for _, p := range scenarios.Params() {
		key := asidePrefix + p.Name()
		text := strings.TrimSpace(values.Get(key))
		values.Del(key)
		if text != "" && !d.has(p.Name()) { // what was typed since is newer
			d.aside.Set(p.Name(), text)
		}
	}
	return d
}

func (d *draft) text(name string) string { return strings.TrimSpace(d.values.Get(name)) }

func (d *draft) has(name string) bool { return d.text(name) != "" }

func (d *draft) hasAny(names []string) bool { return slices.ContainsFunc(names, d.has) }

// scenario has the values that can be read, and is not validated.
func (d *draft) scenario() *scenarios.Scenario { return parse(d.values, projectKey).settings.Base() }

func (d *draft) clone() *draft {
	return &draft{values: maps.Clone(d.values), aside: maps.Clone(d.aside)}
}

func (d *draft) setAside(names ...string) {
	for _, name := range names {
		if d.has(name) {
			d.aside.Set(name, d.text(name))
		}
		d.values.Del(name)
	}
}

func (d *draft) bringBack(names ...string) {
	for _, name := range names {
		if d.aside.Has(name) {
			d.values.Set(name, d.aside.Get(name))
			d.aside.Del(name)
		}
	}
}

// setAsideLapsed sets aside what applied to the beam as it was before, and no longer does.
func (d *draft) setAsideLapsed(before *scenarios.Scenario) {
	now := d.scenario()
	for _, p := range scenarios.Params() {
		if p.Applies(before) && !p.Applies(now) {
			d.setAside(p.Name())
		}
	}
}

// bringBackApplying undoes setAsideLapsed. The lengths of a scheme and the places on them wait for its picture.
func (d *draft) bringBackApplying() {
	if len(d.aside) == 0 {
		return
	}
	now := d.scenario()
	for _, p := range scenarios.Params() {
		waits := slices.Contains(sideNames, p.Name()) || placeKeys[p.Name()] != ""
		if !waits && p.Applies(now) {
			d.bringBack(p.Name())
		}
	}
}
