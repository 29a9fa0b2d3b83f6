package page

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestRoutes(t *testing.T) {
	const beam = "span=7,8&floors=6"
	handler := (&Server{Local: true}).Handler()
	for _, c := range []struct {
		name, target, body, header string
		status                     int
		want, never                string
	}{
		{"the example", "/", "", "", 200, "40 × 115 cm", ""},
		{"the browser's language", "/", "", "Accept-Language: fr, pt-BR;q=0.8, en;q=0.5", 200, `value="7,8"`, "Any shallower"},
		{"the switch", "/?lang=en", "", "Accept-Language: pt-BR", 200, "Any shallower", ""},
		{"an error beside its field", "/?span=99&floors=6", "", "", 200, `id="span-error">&#34;99&#34; is not allowed`, `id="headline"`},
		{"markup in a value", "/?floors=6&span=%22%3E%3Cb%3Ex&supports=%3Cb%3Ex&%3Cb%3Ex=1", "", "", 200, "&lt;b&gt;x", "<b>x"},
		{"no solution", "/?span=10&load=9000tf", "", "", 200, "No solution", "Least possible"},
		{"the sheet", "/sheet.html?lang=pt&" + beam, "", "", 200, "Memória de cálculo: 40 × 115 cm", ""},
		{"the CSV", "/results.csv?lang=pt&" + beam, "", "", 200, "nbr6118-2026,7.8,6,1680,", ""},
		{"the Brazilian CSV", "/results.csv?csv_dialect=br&" + beam, "", "", 200, "nbr6118-2026;7,8;6;", ""},
		{"a query", "/api/size?" + beam, "", "", 200, `"h_cm": 115`, ""},
		{"a JSON body", "/api/size", `{"span": 7.8, "load": "168tf", "masonry": false}`, "", 200, `"h_cm": 115`, ""},
		{"a form body", "/api/size", beam, "", 200, `"h_cm": 115`, ""},
		{"a misspelt key", "/api/size?fkc=30&" + beam, "", "", 400, "did you mean fck", ""},
		{"a repeated key", "/api/size?span=5&" + beam, "", "", 400, "twice", ""},
		{"a range", "/api/size?span=4:10&floors=6", "", "", 400, `"param":"span"`, ""},
		{"a list", "/api/size?span=4;10&floors=6", "", "", 400, "one value", ""},
		{"broken JSON", "/api/size", `{"span":`, "", 400, "not a JSON object", ""},
		{"too much work", "/api/size?step=0.5&max_height=1000&" + beam, "", "", 400, "larger step", ""},
		{"too large a body", "/api/size", strings.Repeat("x", 20000), "", 413, "send less", ""},
		{"a foreign Host", "/", "", "Host: rebound.example:8080", 403, "localhost", ""},
		{"a Host that only starts well", "/", "", "Host: localhost.example", 403, "localhost", ""},
		{"IPv6 loopback", "/", "", "Host: [::1]:8080", 200, "", ""},
		{"the template", "/page.html", "", "", 404, "", "{{"},
	} {
		method := http.MethodGet
		if c.body != "" {
			method = http.MethodPost
		}
		request, response := httptest.NewRequestWithContext(t.Context(), method, "http://localhost:8080"+c.target, strings.NewReader(c.body)), httptest.NewRecorder()
		if name, value, _ := strings.Cut(c.header, ": "); name == "Host" {
			request.Host = value
		} else if name != "" {
			request.Header.Set(name, value)
		}
		handler.ServeHTTP(response, request)
		if body := response.Body.String(); response.Code != c.status || !strings.Contains(body, c.want) || c.never != "" && strings.Contains(body, c.never) {
			t.Errorf("%s: status %d, %.300s", c.name, response.Code, body)
		}
	}
}
