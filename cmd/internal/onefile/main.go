// Command onefile packs the page's program into one HTML file. scripts/page runs it.
//
// The file holds no copy of the page. Its shell starts the program in a worker, and asks it for the page, the
// style and the scripts just as a browser asks study serve.
package main

import (
	"flag"
	"fmt"
	"os"
)

// maxBytes keeps the file small enough to send by e-mail.
const maxBytes = 11_000_000

func main() {
	program := flag.String("program", "", "the `file` built from ./worker")
	runtime := flag.String("runtime", "", "the `file` wasm_exec.js, of the Go that built it")
	notices := flag.String("notices", "", "the `file` of third-party notices")
	out := flag.String("out", "", "the HTML `file` to write")
	flag.Parse()
	if err := run(*program, *runtime, *notices, *out); err != nil {
		fmt.Fprintln(os.Stderr, "onefile:", err)
		os.Exit(1)
	}
}

func run(program, runtime, notices, out string) (err error) {
	var p parts
	p.program, err = os.ReadFile(program)
	if err != nil {
		return err
	}
	p.runtime, err = os.ReadFile(runtime)
	if err != nil {
		return err
	}
	p.notices, err = os.ReadFile(notices)
	if err != nil {
		return err
	}
	file, err := p.pack(maxBytes)
	if err != nil {
		return err
	}
	if err := os.WriteFile(out, file, 0o644); err != nil {
		return err
	}
	fmt.Printf("%s: %d bytes\n", out, len(file))
	return nil
}
