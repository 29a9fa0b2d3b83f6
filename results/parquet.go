package results

import (
	"io"
	"reflect"
	"slices"

	"github.com/parquet-go/parquet-go"
)

// rowGroup is how many rows are held before they go to the file, which bounds memory.
const rowGroup = 1 << 16

// parquetFile writes results.parquet. Every shard of a study has the same schema.
type parquetFile struct {
	out     *parquet.GenericWriter[any]
	columns []column
	held    int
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
		leaf := [...]parquet.Node{
			textColumn:  parquet.Encoded(parquet.String(), &parquet.RLEDictionary),
			countColumn: parquet.Int(64),
			realColumn:  parquet.Leaf(parquet.DoubleType),
		}[c.kind]
		root.Group[c.name] = parquet.Optional(leaf)
		root.fields = append(root.fields, parquet.Group{c.name: root.Group[c.name]}.Fields()...)
	}
	return &parquetFile{
		out:     parquet.NewGenericWriter[any](out, parquet.NewSchema("results", root), parquet.Compression(&parquet.Snappy), parquet.PageBufferSize(1<<16)),
		columns: s.columns,
	}
}

// encode lays the values out column after column.
func (f *parquetFile) encode(c *chunk) error {
	c.values = slices.Grow(c.values[:0], len(f.columns)*len(c.rows))
	for i := range f.columns {
		column := &f.columns[i]
		for j := range c.rows {
			value, defined := parquet.NullValue(), 1
			switch cell := column.of(&c.rows[j]); {
			case cell.Raw != "":
				value = parquet.ByteArrayValue([]byte(cell.Raw))
			case !cell.Number.Valid:
				defined = 0
			case column.kind == countColumn:
				value = parquet.Int64Value(int64(cell.Number.Value))
			default:
				value = parquet.DoubleValue(cell.Number.Value)
			}
			c.values = append(c.values, value.Level(0, defined, i))
		}
	}
	return nil
}

func (f *parquetFile) write(c *chunk) error {
	n := len(c.rows)
	for i, column := range f.out.ColumnWriters() {
		if _, err := column.WriteRowValues(c.values[i*n : (i+1)*n]); err != nil {
			return err
		}
	}
	if f.held += n; f.held < rowGroup {
		return nil
	}
	f.held = 0
	return f.out.Flush()
}

func (f *parquetFile) close() error { return f.out.Close() }
