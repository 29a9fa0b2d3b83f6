// Package orderedjson builds a JSON object that keeps its keys in order.
package orderedjson

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
)

// Object is a JSON object being built. The zero value is empty.
type Object struct {
	keys []string
	body []byte // the pairs, without the braces
	err  error  // the first that was met
}

// Add appends a key with anything that encoding/json takes.
func (o *Object) Add(key string, value any) {
	pair, err := json.Marshal(map[string]any{key: value})
	o.keys = append(o.keys, key)
	o.Merge(pair, err)
}

// Merge appends the keys of an encoded object, or keeps the error that came with it.
func (o *Object) Merge(encoded []byte, err error) {
	o.err = cmp.Or(o.err, err)
	if o.err != nil {
		return
	}
	if len(o.body) > 0 {
		o.body = append(o.body, ',')
	}
	withoutBraces := encoded[1 : len(encoded)-1]
	o.body = append(o.body, withoutBraces...)
}

// Has reports whether Add was given the key.
func (o *Object) Has(key string) bool { return slices.Contains(o.keys, key) }

// MarshalJSON returns the object on one line.
func (o *Object) MarshalJSON() ([]byte, error) {
	return slices.Concat([]byte("{"), o.body, []byte("}")), o.err
}

// Indented returns the object a key to a line.
func (o *Object) Indented() ([]byte, error) {
	line, err := o.MarshalJSON()
	var out bytes.Buffer
	err = cmp.Or(err, json.Indent(&out, line, "", "  "))
	return append(out.Bytes(), '\n'), err
}
