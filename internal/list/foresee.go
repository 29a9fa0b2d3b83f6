package list

import (
	"slices"
)

// This file lets the caller judge the heading as a whole, between Open and ReadColumns.

// Offers reports whether a setting gives a field, or a column will.
func (l *List) Offers(name string) bool {
	assigned := slices.ContainsFunc(l.assigned, func(c Column) bool { return c.Name == name })
	if assigned || l.caller.Given(name) > 0 || l.tells(name) {
		return true
	}
	for i, c := range l.file.Columns {
		f, unit := l.Table.recogniseUnder(c)
		if f != nil && f.Name == name && l.IsOpen(i) && l.reads(i, f, unit) {
			return true
		}
	}
	return false
}

// tells reports whether a ReadAs gives a field a column.
func (l *List) tells(name string) bool {
	return slices.ContainsFunc(l.ReadAs, func(r ReadAs) bool { return r.meaning == name })
}

// IsOpen reports whether the user has left the meaning of a column to its heading.
func (l *List) IsOpen(index int) bool {
	header := l.Header(index)
	told := slices.ContainsFunc(l.ReadAs, func(r ReadAs) bool { return slices.Contains(l.find(&r), index) })
	return !told && !isOwn(header) && !l.wasCarried(header)
}

// Forgo makes a field Unused, unless a ReadAs gives it a column.
func (l *List) Forgo(name string) {
	if !l.tells(name) {
		l.Unused = append(slices.Clip(l.Unused), name)
	}
}

// Assign has an open column read as a field that its header does not name. The field must be one that Repeats.
func (l *List) Assign(index int, f *Field) {
	l.assigned = append(l.assigned, Column{Index: index, Field: f, Assigned: true})
}
