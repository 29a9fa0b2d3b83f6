package main

import (
	"bytes"
	"strings"
	"testing"
)

// The file at work is tested in a browser, in package page.
func TestPacking(t *testing.T) {
	p := parts{program: []byte("\x00asm"), runtime: []byte("// runtime"), notices: []byte("© A <a@example.com>")}
	file, err := p.pack(maxBytes)
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Contains(file, []byte("© A &lt;a@example.com&gt;")) {
		t.Error("the notices are not there as text")
	}

	again, err := p.pack(len(file))
	if err != nil || !bytes.Equal(again, file) {
		t.Errorf("a second packing, at the very limit, differs: %v", err)
	}
	_, err = p.pack(len(file) - 1)
	if err == nil || !strings.Contains(err.Error(), "the limit is") {
		t.Errorf("a file one byte over the limit gave %v", err)
	}
}
