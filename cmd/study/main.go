// Study sizes reinforced-concrete transfer beams to NBR 6118. Run it with --help.
package main

import (
	"os"

	"github.com/transferbeam/transferbeam/cmd/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:], os.Stdout, os.Stderr)) }
