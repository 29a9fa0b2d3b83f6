package page

import (
	"cmp"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

const example = "span=7,8&floors=6"

// exchange is a request and what its answer must hold.
type exchange struct {
	name        string
	target      string
	body        string // posted, if there is one
	host        string // localhost:8080 unless given
	languages   string // Accept-Language
	status      int    // 200 unless given
	want, never string // texts that are, and are not, in the answer
}

func plainSpaces(text string) string { return strings.ReplaceAll(text, "\u00a0", " ") }

func try(t *testing.T, exchanges []exchange) {
	t.Helper()
	server := Server{Local: true}
	handler := server.Handler()
	for _, e := range exchanges {
		t.Run(e.name, func(t *testing.T) {
			method := http.MethodGet
			if e.body != "" {
				method = http.MethodPost
			}
			request := httptest.NewRequestWithContext(t.Context(), method, e.target, strings.NewReader(e.body))
			request.Host = cmp.Or(e.host, "localhost:8080")
			if e.languages != "" {
				request.Header.Set("Accept-Language", e.languages)
			}
			response := httptest.NewRecorder()
			handler.ServeHTTP(response, request)

			body := plainSpaces(response.Body.String())
			if status := cmp.Or(e.status, http.StatusOK); response.Code != status {
				t.Errorf("status %d, want %d: %.300s", response.Code, status, body)
			}
			if !strings.Contains(body, e.want) {
				t.Errorf("%q is not in: %.300s", e.want, body)
			}
			if e.never != "" && strings.Contains(body, e.never) {
				t.Errorf("%q is in the answer", e.never)
			}
		})
	}
}

func TestThePage(t *testing.T) {
	try(t, []exchange{
		{name: "the example", target: "/", want: "40 × 115 cm"},
		{
			name:      "the browser's language",
			target:    "/",
			languages: "fr, pt-BR;q=0.8, en;q=0.5",
			want:      `value="7,8"`,
			never:     "Any shallower",
		},
		{name: "the switch", target: "/?lang=en", languages: "pt-BR", want: "Any shallower"},
		{
			name:   "an error beside its field",
			target: "/?span=99&floors=6",
			want:   `id="span-error">&#34;99&#34; is not allowed`,
			never:  `id="headline"`,
		},
		{
			name:   "markup in a value",
			target: "/?floors=6&span=%22%3E%3Cb%3Ex&supports=%3Cb%3Ex&%3Cb%3Ex=1",
			want:   "&lt;b&gt;x",
			never:  "<b>x",
		},
		{name: "no solution", target: "/?span=10&load=9000tf", want: "No solution", never: "least possible"},
		{name: "the least depth", target: "/?" + example, want: "The least possible depth", never: "<dt>Extra steel"},
		{
			name:   "a depth that min_height holds up",
			target: "/?min_height=130&" + example,
			want:   "The least of the depths tried",
			never:  "least possible",
		},
		{name: "the cheapest can be adopted", target: "/?" + example, want: "objective=cost"},
		{
			name:   "the cheapest adopted",
			target: "/?objective=cost&" + example,
			want:   "The most economical depth",
			never:  "least possible",
		},
		{name: "extra steel", target: "/?span=7.8&floors=2&bw=50", want: "the beam would be 90 cm deep"},
	})
}

func TestAContinuousBeam(t *testing.T) {
	const overhang = "span=6&floors=3&left_overhang=2&position=left_tip"
	try(t, []exchange{
		{name: "a span alone is not drawn whole", target: "/", want: `id="left_overhang"`, never: "The whole beam"},
		{name: "framed, and no bars", target: "/", want: `<option value="framed"`, never: `name="left_support_bars"`},
		{name: "a column on a tip", target: "/?" + overhang, want: "840 kN (-2.00 m)"},
		{name: "its sections", target: "/?lang=pt&" + overhang, want: ">Apoio esquerdo<", never: "Seção, em escala"},
		{name: "where its bars run", target: "/?right_span=5&" + overhang, want: "<dt>Top bars</dt>"},
		{name: "where those of a span alone do", target: "/?" + example, want: ", end to end</dd>"},
		{name: "its chart", target: "/?" + overhang, want: `id="floors-chart"`},
		{name: "its envelope", target: "/?supports=framed&" + example, want: "Design moment (kN·m): least and most"},
		{name: "a negative distance", target: "/?span=7&floors=2&left_span=5&position=-2m", want: "560 kN (-2.00 m)"},
		{
			name:   "a tip that is not there",
			target: "/?position=left_tip&" + example,
			want:   "needs an overhang",
			never:  `id="headline"`,
		},
		{
			name:   "too many loads in all",
			target: "/api/size?more_loads=" + strings.Repeat("1floors@2m%2B", 10) + "9kN@1m&" + example,
			status: 400,
			want:   "takes 10 loads, not 11",
		},
	})
}

func TestDownloads(t *testing.T) {
	try(t, []exchange{
		{name: "the sheet", target: "/sheet.html?lang=pt&" + example, want: "Memória de cálculo: 40 × 115 cm"},
		{name: "extra steel", target: "/sheet.html?span=7.8&floors=2&bw=50", want: "the beam would be 90 cm deep"},
		{name: "the CSV", target: "/results.csv?lang=pt&" + example, want: "nbr6118-2026,7.8,6,1680,"},
		{name: "the Brazilian CSV", target: "/results.csv?csv_dialect=br&" + example, want: "nbr6118-2026;7,8;6;"},
	})
}

func TestTheJSONRoute(t *testing.T) {
	const (
		route  = "/api/size"
		height = `"h_cm": 115`
	)
	try(t, []exchange{
		{name: "a query", target: route + "?" + example, want: height},
		{name: "a JSON body", target: route, body: `{"span": 7.8, "load": "168tf", "masonry": false}`, want: height},
		{name: "a form body", target: route, body: example, want: height},
		{name: "a misspelt key", target: route + "?fkc=30&" + example, status: 400, want: "did you mean fck"},
		{name: "a repeated key", target: route + "?span=5&" + example, status: 400, want: "twice"},
		{name: "a range", target: route + "?span=4:10&floors=6", status: 400, want: `"param":"span"`},
		{name: "a list", target: route + "?span=4;10&floors=6", status: 400, want: "one value"},
		{name: "broken JSON", target: route, body: `{"span":`, status: 400, want: "not a JSON object"},
	})
}

func TestTrackingKeysArePassedOver(t *testing.T) {
	const tracked = "fbclid=IwAR0x-y_z&utm_source=whatsapp&UTM_Medium=&gclid=1&"
	try(t, []exchange{
		{name: "the page", target: "/?" + tracked + "span=5.3&floors=6", want: "40 × 95 cm", never: "fbclid"},
		{name: "the example", target: "/?" + tracked, want: "40 × 115 cm"},
		{name: "the sheet", target: "/sheet.html?" + tracked + example, want: "40 × 115 cm"},
		{name: "the CSV", target: "/results.csv?" + tracked + example, want: ",115,"},
		{name: "the JSON", target: "/api/size?" + tracked + example, want: `"h_cm": 115`},
		{name: "a slip", target: "/?fkc=30&" + tracked + example, want: "did you mean fck", never: `id="headline"`},
		{name: "a slip alone", target: "/?" + tracked + "spna=7", want: "did you mean span", never: `id="headline"`},
		{name: "nearly one", target: "/api/size?utm=1&" + example, status: 400, want: "not a parameter"},
	})
}

func TestErrorsInPortuguese(t *testing.T) {
	const route = "/api/size?lang=pt&"
	try(t, []exchange{
		{name: "a prefix", target: route + "span=99&floors=6", status: 400, want: `"error":"vão: `},
		{name: "its key", target: route + "span=99&floors=6", status: 400, want: `"param":"span"`},
		{name: "what is missing", target: route + "span=7", status: 400, want: `"error":"pavimentos: falta`},
		{name: "a decimal comma", target: "/?lang=pt&span=7&load=1.400kN", want: "escreva 1,4 ou 1400"},
		{name: "a decimal point", target: "/?lang=en&span=7&load=1.400kN", want: "write 1.4 or 1400"},
	})
}

// The further load stands 2 m into the main span, and not 2 m from the tip of the overhang.
func TestFurtherLoadsArePlacedAsTheirHelpSays(t *testing.T) {
	const beam = "span=6&left_overhang=3&self_weight=false&more_loads=300kN@2m"
	try(t, []exchange{
		{name: "the help", target: "/?" + beam, want: "from the main span&#39;s left support", never: "from the left end"},
		// 1.4 × 300 kN × 2 m × 4 m / 6 m
		{name: "the moment", target: "/api/size?" + beam, want: `"md_knm": 560,`},
	})
}

func TestGuards(t *testing.T) {
	try(t, []exchange{
		{
			name:   "too much work",
			target: "/api/size?step=0.5&max_height=1000&" + example,
			status: 400,
			want:   "larger step",
		},
		{
			name:   "too large a body",
			target: "/api/size",
			body:   strings.Repeat("x", 20000),
			status: 413,
			want:   "send less",
		},
		{name: "a foreign Host", target: "/", host: "rebound.example:8080", status: 403, want: "localhost"},
		{name: "a Host that only starts well", target: "/", host: "localhost.example", status: 403, want: "localhost"},
		{name: "IPv6 loopback", target: "/", host: "[::1]:8080"},
		{name: "the template", target: "/page.html", status: 404, never: "{{"},
	})
}
