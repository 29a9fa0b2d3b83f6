package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"errors"
	"fmt"
	"strings"
	"text/template" // html/template would rewrite the scripts, which the policy knows by their hashes
)

var (
	//go:embed shell/shell.html
	layout string
	//go:embed shell/shell.css
	style string
	//go:embed shell/greet.js
	greet string
	//go:embed shell/ask.js
	ask string
	//go:embed shell/downloads.js
	downloads string
	//go:embed shell/start.js
	start string
	//go:embed shell/worker.js
	worker string
)

// parts are what the build adds to the shell.
type parts struct {
	program []byte // WebAssembly
	runtime []byte // the script that Go's WebAssembly needs
	notices []byte
}

// shell is what shell.html shows.
type shell struct {
	Policy, Style       string
	Greet, Main, Worker string // scripts
	Notices             string
	Program             string // gzipped, in base 64
}

// pack makes the file, and refuses one of over limit bytes.
func (p *parts) pack(limit int) ([]byte, error) {
	program, err := compress(p.program)
	if err != nil {
		return nil, err
	}
	s := shell{
		Style:   asParsed(style),
		Greet:   asParsed(greet),
		Main:    asParsed("{\n" + ask + downloads + start + "}\n"), // a block keeps their names from the page's
		Worker:  string(p.runtime) + worker,
		Notices: string(p.notices),
		Program: base64.StdEncoding.EncodeToString(program),
	}
	s.Policy = s.policy()

	t, err := template.New("shell").Parse(layout)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	if err := t.Execute(&file, s); err != nil {
		return nil, err
	}
	if file.Len() > limit {
		return nil, fmt.Errorf("the page has %d bytes and the limit is %d; keep what it does not use out of GOOS=js",
			file.Len(), limit)
	}
	return file.Bytes(), nil
}

// policy allows the shell and what it makes in memory. It names no host, so the browser refuses any request.
func (s *shell) policy() string {
	return strings.Join([]string{
		"default-src 'none'",
		"script-src " + hash(s.Greet) + " " + hash(s.Main) + " blob: 'wasm-unsafe-eval'",
		"worker-src blob:",
		"style-src " + hash(s.Style) + " blob:",
		"img-src data: blob:",
		"base-uri 'none'",
		"form-action 'none'",
	}, "; ")
}

func hash(inline string) string {
	sum := sha256.Sum256([]byte(inline))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// asParsed gives a text the line ends that a browser hashes, whichever the checkout has.
func asParsed(text string) string { return strings.ReplaceAll(text, "\r\n", "\n") }

func compress(data []byte) ([]byte, error) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write(data)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}
