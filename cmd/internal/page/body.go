package page

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/transferbeam/transferbeam/internal/i18n"
)

// readBody folds a posted form or JSON object into the query, so that the routes read one thing.
func readBody(w http.ResponseWriter, r *http.Request) (status int, err error) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequest))
	if err != nil {
		return http.StatusRequestEntityTooLarge, i18n.New("the request is over %d bytes; send less",
			"a requisição passa de %d bytes; envie menos", maxRequest)
	}
	posted := string(bytes.TrimSpace(body))
	saysJSON := strings.Contains(r.Header.Get("Content-Type"), "json")
	if strings.HasPrefix(posted, "{") || (saysJSON && posted != "") {
		posted, err = jsonAsQuery(body)
		if err != nil {
			return http.StatusBadRequest, err
		}
	}

	query := strings.Trim(r.URL.RawQuery+"&"+posted, "&")
	// People type a semicolon, which net/url takes for a mistake.
	r.URL.RawQuery = strings.ReplaceAll(query, ";", "%3B")
	if _, err := url.ParseQuery(r.URL.RawQuery); err != nil {
		return http.StatusBadRequest, i18n.New("the address cannot be read (%v); check its %% escapes",
			"não foi possível ler o endereço (%v); confira os códigos com %%", err)
	}
	return http.StatusOK, nil
}

func jsonAsQuery(body []byte) (string, error) {
	var object map[string]json.RawMessage
	if err := json.Unmarshal(body, &object); err != nil {
		return "", i18n.New(`the body is not a JSON object (%v); send one such as {"span": 7.8, "floors": 6}`,
			`o corpo não é um objeto JSON (%v); envie um como {"span": 7.8, "floors": 6}`, err)
	}
	values := url.Values{}
	for key, raw := range object {
		var text string
		if err := json.Unmarshal(raw, &text); err != nil { // a number or a boolean reads as it is written
			text = string(raw)
		}
		values.Set(key, text)
	}
	return values.Encode(), nil
}
