//go:build !js

package results

import (
	"io"
	"reflect"
	"slices"

	"github.com/parquet-go/parquet-go"
)

// These bound the memory that a Parquet file takes.
const (
	rowGroup  = 1 << 16 // rows held before they go to the file
	pageBytes = 1 << 16 // of the page being filled, for each column
)

// parquetValue lets a chunk hold values without importing the library.
type parquetValue = parquet.Value

// parquetFile writes results.parquet. Every shard of a study has the same schema.
type parquetFile struct {
	out     *parquet.GenericWriter[any]
	columns []column
	held    int // rows since the last flush
}

// orderedGroup keeps the order of the columns, which parquet.Group sorts by name.
type orderedGroup struct {
	parquet.Group
	fields []parquet.Field
}

func (g orderedGroup) Fields() []parquet.Field { return g.fields }

func (g orderedGroup) GoType() reflect.Type { return reflect.TypeFor[struct{}]() }

func newParquet(out io.Writer, s *schema) *parquetFile {
	root := orderedGroup{Group: parquet.Group{}}
	for _, c := range s.columns {
		node := parquet.Optional(parquetLeaf(c.kind))
		root.Group[c.name] = node
		alone := parquet.Group{c.name: node} // only a group can make a Field
		root.fields = append(root.fields, alone.Fields()...)
	}
	writer := parquet.NewGenericWriter[any](out,
		parquet.NewSchema("results", root),
		parquet.Compression(&parquet.Snappy),
		parquet.PageBufferSize(pageBytes),
	)
	return &parquetFile{out: writer, columns: s.columns}
}

func parquetLeaf(kind columnType) parquet.Node {
	switch kind {
	case countColumn:
		return parquet.Int(64)
	case realColumn:
		return parquet.Leaf(parquet.DoubleType)
	default:
		return parquet.Encoded(parquet.String(), &parquet.RLEDictionary)
	}
}

// encode lays the values out column after column.
func (f *parquetFile) encode(c *chunk) error {
	// Parquet's levels: no column repeats, and an optional value is null or defined.
	const (
		unrepeated = 0
		null       = 0
		defined    = 1
	)
	c.values = slices.Grow(c.values[:0], len(f.columns)*len(c.rows))
	for i := range f.columns {
		column := &f.columns[i]
		for j := range c.rows {
			cell := column.of(&c.rows[j])
			value := parquet.NullValue()
			definition := defined
			switch {
			case cell.Raw != "" && column.kind == textColumn: // among numbers, auto and none are null
				value = parquet.ByteArrayValue([]byte(cell.Raw))
			case !cell.Number.Valid:
				definition = null
			case column.kind == countColumn:
				value = parquet.Int64Value(int64(cell.Number.Value))
			default:
				value = parquet.DoubleValue(cell.Number.Value)
			}
			c.values = append(c.values, value.Level(unrepeated, definition, i))
		}
	}
	return nil
}

func (f *parquetFile) write(c *chunk) error {
	rows := len(c.rows)
	for i, column := range f.out.ColumnWriters() {
		values := c.values[i*rows : (i+1)*rows]
		if _, err := column.WriteRowValues(values); err != nil {
			return err
		}
	}

	f.held += rows
	if f.held < rowGroup {
		return nil
	}
	f.held = 0
	return f.out.Flush()
}

func (f *parquetFile) close() error { return f.out.Close() }
