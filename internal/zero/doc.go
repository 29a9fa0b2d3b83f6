// Package zero holds, in its tests, that no exported method of the library panics on a zero value.
package zero
