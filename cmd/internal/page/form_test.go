package page

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/transferbeam/transferbeam/cmd/internal/explain"
	"github.com/transferbeam/transferbeam/internal/i18n"
	"github.com/transferbeam/transferbeam/scenarios"
	"github.com/transferbeam/transferbeam/study"
)

// With no script, the form is sent whole and comes back at an address that holds only what was chosen.
func TestTheFormLeadsToAPlainAddress(t *testing.T) {
	const (
		asSimple = "&scheme=simple&shown_scheme=simple"
		asFloors = "&loading=floors&shown_loading=floors"
	)
	addresses := map[string]string{
		"floors=6&bw=&column_at=" + asSimple + asFloors: "floors=6&lang=en&span=8",
		"floors=6&column_at=0.5&second_column_at=75%25": "floors=6&lang=en&position=0.5m&second_position=75%25&span=8",
		"load=140&load_unit=tf":                         "lang=en&load=140tf&span=8",
		"load=1.4MN&load_unit=tf":                       "lang=en&load=1.4MN&span=8",
		"floors=6&project=A%26B":                        "floors=6&lang=en&span=8&project=A%26B",

		// 2 floors × (1.1 × 5 m)² × 10 kN/m²
		"floors=2&column_spacing=5&loading=load&shown_loading=floors": "aside.column_spacing=5&lang=en&load=605kN&span=8",

		"floors=6&supports=fixed&fixity=0.5&scheme=overhang&shown_scheme=restrained": "" +
			"aside.fixity=0.5&floors=6&lang=en&left_overhang=2&span=8",
		"floors=6&supports=framed&support_width=60&scheme=simple&shown_scheme=framed": "" +
			"floors=6&lang=en&span=8&support_width=60",
		"floors=6&height=130" + asSimple + asFloors: "floors=6&height=130&lang=en&span=8",
		"floors=6&support_width=60&scheme=framed&shown_scheme=simple": "" +
			"floors=6&lang=en&span=8&support_width=60&supports=framed",
		"floors=6&supports=framed&left_overhang=2&scheme=framed&shown_scheme=framed": "" +
			"floors=6&lang=en&left_overhang=2&span=8&supports=framed",
	}
	handler := (&Server{}).Handler()
	for sent, want := range addresses {
		request := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/?calculate=&span=8&"+sent, nil)
		response := httptest.NewRecorder()
		handler.ServeHTTP(response, request)
		if got := response.Header().Get("Location"); got != "?"+want {
			t.Errorf("%s leads to %q, want %q", sent, got, want)
		}
	}
}

// A parameter with no field would be lost at the first edit, and one with two would be refused.
func TestEveryParameterHasOneField(t *testing.T) {
	for _, scheme := range []string{"simple", "overhang", "continuous", "framed"} {
		sub := readSubmission(map[string][]string{"scheme": {scheme}, "floors": {"6"}, "load": {"1680kN"}})
		fields := newForm(sub, i18n.EN).fields()
		for _, p := range scenarios.Params() {
			want := 1
			if isReinforcement(p.Name()) {
				want = 0
			}
			its := slices.DeleteFunc(slices.Clone(fields), func(f field) bool { return f.Name != p.Name() })
			if len(its) != want {
				t.Errorf("%s: %s has %d fields, want %d", scheme, p.Name(), len(its), want)
			}
		}
	}
}

func TestTheFormShowsAnAddressAsItIs(t *testing.T) {
	const base = "/?" + example + "&"
	try(t, []exchange{
		{name: "a share of the span", target: base + "position=0.3", want: `name="column_at" value="30%"`},
		{name: "its meaning", target: base + "position=0.3", want: "2.34 m"},
		{name: "metres", target: base + "position=0.3m", want: `name="column_at" value="0.3"`},
		{name: "no place", target: base + "column_at=x", want: "type metres from the left support", never: "0 to 1, a"},
		{name: "tonnes", target: "/?span=7&load=140tf", want: `<option value="tf" selected>`, never: `name="floors"`},
		{name: "a load with no unit", target: "/?span=7&load=140", want: `value="140"`, never: `id="headline"`},
		{name: "no load", target: "/?span=7&loading=load", want: `id="load-error">Give the column`},
		{name: "no floors", target: "/?span=7", want: `id="floors-error">Give the number of floors`},
		{name: "no span", target: "/?floors=6", want: `id="span-error">Give the span, in metres<`},
		{name: "help", target: base + "lang=en", want: `id="step-help">`, never: "when no height is given"},
		{name: "help in Portuguese", target: base + "lang=pt", want: "altura testada<", never: "não é informada"},
		{name: "fixed ends", target: base + "supports=fixed", want: `value="fixed" selected`, never: `"simple" checked`},
		{name: "another edition", target: base + "rules=nbr6118-2023", want: `value="nbr6118-2023" selected`},
		{name: "framed", target: base + "supports=framed", want: `"framed" checked`, never: `id="advanced" open`},
		{name: "an advanced value", target: base + "cover=4", want: `id="advanced" open`},
		{name: "the area of a grid", target: base + "column_spacing=10", want: "carries: 121 m²"},
		{name: "a headroom alone", target: base + "min_headroom=2.3", want: "floor-to-floor height too"},
		{name: "an unknown scheme", target: base + "scheme=arch", want: "simple | overhang", never: `id="headline"`},
		{name: "markup in a name", target: base + "project=%22%3E%3Cb%3Ex", want: "&lt;b&gt;x", never: "<b>x"},
		{name: "nothing to adopt", target: "/?span=50&load=9000tf", want: "prestress", never: "Choose one"},
	})
}

func TestAChosenHeight(t *testing.T) {
	const chosen = "?height=130&" + example
	try(t, []exchange{
		{name: "the page", target: "/" + chosen, want: "Back to the least depth", never: "api/size"},
		{name: "its field", target: "/" + chosen, want: `name="height" value="130"`},
		{name: "its JSON", target: "/api/check" + chosen, want: `"h_cm": 130`},
		{name: "no height to check", target: "/api/check?" + example, status: 400, want: "/api/size"},
		{name: "the sheet's link", target: "/" + chosen + "&step=10", want: `step=10" download="Transfer beam.html"`},
		// The least depth is 115 cm, and so 120 cm in steps of 10 from 20 cm.
		{name: "the sheet's step", target: "/sheet.html" + chosen + "&min_height=20&step=10", want: "<td>40 × 120 cm"},
		{name: "the sheet's limit", target: "/sheet.html" + chosen + "&max_height=135", want: "<td>40 × 135 cm"},
		{name: "beside a search", target: "/" + chosen + "&step=10&objective=cost", want: "Back to the calculated depth"},
		{name: "above the greatest", target: "/" + chosen + "&max_height=120", want: "is above", never: `id="headline"`},
		{name: "too shallow", target: "/?height=60&" + example, want: "NOT adequate", never: "lead good"},
		{name: "no bars would do", target: "/?height=70&" + example, want: "NOT adequate", never: "Section, to scale"},
		{name: "given bars", target: "/" + chosen + "&bars=4x25", want: "study check", never: `id="headline"`},
		{name: "the sheet", target: "/sheet.html" + chosen + "&project=A", want: "40 × 130 cm"},
		{name: "the CSV", target: "/results.csv" + chosen, want: ",130,"},
		{name: "the JSON route", target: "/api/size" + chosen, status: 400, want: "study check"},
	})
}

// Each option and each point of the cost curve names a depth. Its link must lead to that very depth.
func TestEveryLinkGivesWhatItOffers(t *testing.T) {
	const garage = "span=7.8&floor_height=3.2&min_headroom=2.3"
	beams := []string{
		garage + "&floors=8",
		garage + "&floors=8&objective=cost",
		garage + "&floors=3",
		garage + "&floors=2&height=80&step=10&max_height=150",
		garage + "&floors=2&height=120&objective=cost",
		"span=7.8&load=224tf&position=0.3&max_height=90",
		"span=7&floors=3&supports=fixed&fixity=0.5&objective=cost&rules=published",
		"clear_span=6&floors=2&left_overhang=1.5&position=left_tip&second_position=3m&floor_height=3&min_headroom=2.4",
	}
	open := func(address string) *request {
		query, err := url.ParseQuery(strings.TrimPrefix(address, "?"))
		q := readForPage(query)
		if err != nil || q.err != nil {
			t.Fatalf("%s: %v", address, errors.Join(err, q.err))
		}
		return q
	}
	sized := func(address string) *study.Result {
		r, err := study.Size(open(address).scenario)
		if err != nil || r.Status != study.OK {
			t.Fatalf("%s is not adequate (%v)", address, err)
		}
		return &r
	}

	for _, address := range beams {
		c, err := newCards(open(address), i18n.PT)
		if err != nil || !c.Options.Adoptable() {
			t.Fatalf("%s has nothing to adopt (%v)", address, err)
		}
		for _, o := range c.Options {
			if o.Address != "" && !strings.HasPrefix(o.Section, explain.Headline(sized(o.Address), i18n.PT)) {
				t.Errorf("%s does not give %s", o.Address, o.Section)
			}
			if strings.Contains(o.Address, "max_height") && !strings.Contains(address, "max_height") {
				t.Errorf("%s: %q sets a limit that nobody asked for: %s", address, o.Label, o.Address)
			}
		}
		if c.Costs == nil {
			continue
		}
		for _, d := range c.Costs.Dots {
			r := sized(d.Address)
			if got := i18n.PT.F("%v cm, %s", r.Height, explain.Cost(r, i18n.PT)); got != d.Text {
				t.Errorf("%s gives %s, not %s", d.Address, got, d.Text)
			}
		}
	}
}

func BenchmarkThePage(b *testing.B) {
	beams := map[string]string{
		"simple":     example,
		"misfit":     "span=7.8&floors=8&floor_height=3.2&min_headroom=2.3",
		"continuous": example + "&left_span=5&right_span=5",
		"framed":     example + "&supports=framed",
	}
	handler := (&Server{}).Direct()
	for name, query := range beams {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				request := httptest.NewRequestWithContext(b.Context(), http.MethodGet, "/?"+query, nil)
				handler.ServeHTTP(httptest.NewRecorder(), request)
			}
		})
	}
}
