// Package list reads a list as people type it: a file with a heading, and one item a row. It is given a
// table of fields, and knows nothing of what the items are. Package spreadsheet gives it the cells, and
// package schedule tells it what the words of a header or a note may mean.
//
// # Words
//
// A [Field] is an input that an item has, and a [Table] is all the fields of one kind of list. A [Column] of
// the file gives a field, in a unit and with a decimal mark. Any other column is [Unread]: it is carried
// to the results as it stands. A setting is a value that the user gives every row, outside the file.
//
// A doubt is a column, a cell or a remark that could mean something that would not be applied. The user
// settles it with a [ReadAs], and the column is then told. A fault refuses the list; a note does not.
// A slip is a valid value that is surely not what was meant.
//
// # What the reader promises
//
//   - Nothing that may change an item is passed over in silence. A row is an item unless it is plainly a
//     title, a total or a remark, and those are counted and reported.
//   - A number that can be read in two ways is refused, unless its column or its file proves the decimal mark.
//   - A fault names its line and column, and the edit or the flag that settles it, in both languages.
//   - The file is streamed, a pass at a time, so memory does not grow with its length.
//
// # What the caller must do
//
// Take these steps in order, and stop at the first that fails:
//
//  1. [Open] finds the heading. Close the list after use, and pass any fault through [List.Refusal].
//     What depends on the heading as a whole is settled now, with [List.Forgo] and [List.Assign].
//  2. [List.ReadColumns] binds columns to fields, and learns their decimal marks.
//  3. [List.CheckUnread] refuses the doubtful columns. Then mark as Ignored each that a setting overrides.
//  4. [List.Report] notes what goes unread.
//  5. [List.Check] visits every row. For each item, call [List.CheckFilled], build it with
//     [List.EachValue], and pass it to [List.CheckMeaning].
//
// After that the list no longer changes. [List.Rows] or a [Cursor] gives the items again, and any
// goroutine may call EachValue on them.
//
// A new input is a new Field, and needs no change here. What depends on the kind of item is asked of the [Caller].
package list
