package page

import (
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"encoding/json"
	"html"
	"io"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/internal/number"
	"github.com/transferbeam/transferbeam/scenarios"
)

// Study runs the command line, and gives its exit status.
var Study func(args []string, stdout, stderr io.Writer) int

// view is what the page shows.
type view struct {
	Search          string
	Fields          []shownField
	Hidden, Aside   []string // the keys of such controls
	Scheme, Loading string

	Headline         string // empty if there is no answer
	Bad              bool
	Sheet, CSV, JSON string // their addresses

	Address url.Values `json:"-"`
	result  result
}

type shownField struct {
	ID, Value      string
	Choices        []string // nil unless it is a menu
	Visible, Wrong bool
}

// result is what the page is held to, of the JSON of the command line.
type result struct {
	Bw   float64 `json:"bw_cm"`
	H    float64 `json:"h_cm"`
	Load float64 `json:"load_kn"`
}

const readView = `({
	search: location.search,
	fields: [...form.querySelectorAll(".field input, .field select")].map((control) => ({
		id: control.id,
		value: control.value,
		choices: control.options && [...control.options].map((option) => option.value),
		visible: control.checkVisibility(),
		wrong: control.ariaInvalid == "true",
	})),
	hidden: [...document.querySelectorAll("[type=hidden]")].map((control) => control.name),
	aside: [...form.querySelectorAll("#aside input")].map((control) => control.name),
	scheme: form.elements.scheme.value,
	loading: form.elements.loading.value,
	headline: byId("headline")?.textContent.replaceAll("\u00a0", " "),
	bad: byId("answer").querySelector(".lead.bad") != null,
	sheet: byId("sheet")?.getAttribute("href"),
	csv: byId("csv")?.getAttribute("href"),
	json: byId("json")?.getAttribute("href"),
})`

// field is nil if the form has none of that name.
func (v *view) field(id string) *shownField {
	i := slices.IndexFunc(v.Fields, func(f shownField) bool { return f.ID == id })
	if i < 0 {
		return nil
	}
	return &v.Fields[i]
}

// answerOf is all that compareAnswer reads of a view.
func (v *view) answerOf() string {
	return strings.Join([]string{v.Search, v.Headline, strconv.FormatBool(v.Bad), v.Sheet, v.CSV, v.JSON}, " ")
}

// asParameter adds to a field's text the unit that the form shows beside it.
func (v *view) asParameter(id, text string) string {
	switch {
	case !isBareNumber(text):
		return text
	case id == "load":
		return text + v.field(loadUnitKey).Value
	case placeKeys[id] != "":
		return text + "m"
	default:
		return text
	}
}

// look waits for the page to settle, and holds all that it shows to its address.
func (p *player) look(ctx context.Context) {
	const settled = `typeof watchVerdict == "function" && upToDate && location.search == addressBar.read()`
	until(ctx, p.t, settled)
	before := p.now
	p.now = evaluate[view](ctx, p.t, readView)
	address, err := url.ParseQuery(strings.TrimPrefix(p.now.Search, "?"))
	if err != nil {
		p.fail("%v", err)
	}
	p.now.Address = address
	p.compareForm()
	if p.now.answerOf() == before.answerOf() { // it has just been compared
		p.now.result = before.result
	} else {
		p.compareAnswer()
	}
	if p.now.Headline != "" {
		p.answers++
	}
}

func (p *player) compareForm() {
	v := &p.now
	if !slices.Equal(v.Hidden, []string{"lang", shownSchemeKey}) {
		p.fail("these fields are hidden: %q", v.Hidden)
	}
	for key := range without(v.Address, "lang", loadingKey, shownSchemeKey) {
		if v.field(key) == nil && !slices.Contains(v.Aside, key) {
			p.fail("the form does not show %s", key)
		}
	}
	defaults := parse(url.Values{"rules": v.Address["rules"]}).settings.Base()
	defaults.Rules = scenarios.NBR2026
	for _, f := range v.Fields {
		inForm := v.asParameter(f.ID, f.Value)
		inAddress := v.Address.Get(f.ID)
		if param, err := scenarios.Lookup(f.ID); err == nil {
			standard := param.Text(param.Of(defaults))
			inForm = usualSpelling(param, cmp.Or(inForm, standard))
			inAddress = usualSpelling(param, cmp.Or(inAddress, standard))
		}
		pictured := f.ID == "supports" && v.Scheme == "framed"
		switch {
		case f.ID == loadUnitKey:
		case inForm != inAddress:
			p.fail("%s is %q in the form and %q in the address", f.ID, inForm, inAddress)
		case f.Value != "" && !f.Visible && !pictured:
			p.fail("%s is %q, out of sight", f.ID, f.Value)
		}
	}
}

// ask gives the parameters of an address to a command, as flags.
func ask(command string, address url.Values) (output []byte, status int) {
	args := []string{command, "--json"}
	for _, param := range scenarios.Params() {
		if text := address.Get(param.Name()); text != "" {
			args = append(args, "--"+strings.ReplaceAll(param.Name(), "_", "-")+"="+text)
		}
	}
	var stdout bytes.Buffer
	status = Study(args, &stdout, io.Discard)
	return stdout.Bytes(), status
}

// commandLine is `size`, or `check` for a chosen height. It gives nothing for input that either would refuse.
func commandLine(address url.Values) (output []byte, fails bool) {
	if !address.Has("height") {
		output, status := ask("size", address)
		return output, status != 0
	}
	search := url.Values{}
	for _, param := range scenarios.Params() {
		search.Set(param.Name(), address.Get(param.Name()))
	}
	height, _ := number.Scan(address.Get("height"))
	greatest, limited := number.Scan(address.Get("max_height"))
	if read(without(search, "height")).err != nil || limited && height.Value > greatest.Value {
		return nil, true
	}
	output, status := ask("check", without(address, searchNames...))
	return output, status != 0
}

func (p *player) compareAnswer() {
	v := &p.now
	output, fails := commandLine(v.Address)
	if v.Bad != fails || (len(output) == 0) != (v.Headline == "") {
		p.fail("the page shows %q (bad: %v), and the command line %.200q (fails: %v)", v.Headline, v.Bad, output, fails)
	}
	if len(output) == 0 {
		return
	}
	if err := json.Unmarshal(output, &v.result); err != nil {
		p.fail("%v", err)
	}
	l, _ := i18n.Parse(v.Address.Get("lang"))
	if want := l.F("%v × %v cm", v.result.Bw, v.result.H); v.result.H > 0 && v.Headline != want {
		p.fail("the page shows %q, and the command line %q", v.Headline, want)
	}
	p.compareDownloads(string(output))
}

func (p *player) compareDownloads(wantJSON string) {
	v := &p.now
	project := v.Address.Get(projectKey)
	if _, got := served(v.JSON); got != wantJSON {
		p.fail("%s is not the JSON of the command line: %.300s", v.JSON, got)
	}

	_, sheet := served(v.Sheet)
	sheet = html.UnescapeString(plainSpaces(sheet))
	if !strings.Contains(sheet, "<b>"+v.Headline+"</b>") || !strings.Contains(sheet, `id="project">`+project+"</b>") {
		p.fail("%s is not the sheet of %s for %q", v.Sheet, v.Headline, project)
	}

	_, text := served(v.CSV)
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(rows) != 2 {
		p.fail("%s is not one row (%v): %s", v.CSV, err, text)
	}
	cell := func(column string) string { return rows[1][slices.Index(rows[0], column)] }
	figure := func(column string) float64 {
		reading, _ := number.Scan(cell(column))
		return reading.Value
	}
	got := result{Bw: figure("bw_cm"), H: figure("h_cm"), Load: figure("load_kn")}
	if got != v.result || cell("name") != project {
		p.fail("%s holds %+v for %q", v.CSV, got, cell("name"))
	}
}
