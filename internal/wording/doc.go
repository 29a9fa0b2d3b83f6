// Package wording holds, in its tests, that every message is translated, and that no English name
// stands in Portuguese prose.
package wording
