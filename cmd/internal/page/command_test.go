package page_test

import (
	"github.com/transferbeam/transferbeam/cmd/internal/cli"
	"github.com/transferbeam/transferbeam/cmd/internal/page"
)

// Package cli imports page, so only a test from outside can hand it to those within.
func init() { page.Study = cli.Main }
