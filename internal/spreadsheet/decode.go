package spreadsheet

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// DecodeText turns a text file in any supported encoding into UTF-8 with \n line ends.
func DecodeText(data []byte) ([]byte, error) {
	enc, err := detectEncoding(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(decode(bytes.NewReader(data), enc))
}

// detectEncoding goes by the byte-order mark, or the zero bytes of UTF-16. Any
// other text is UTF-8 or Windows-1252, by which of them its accents mostly fit.
func detectEncoding(r io.Reader) (encoding.Encoding, error) {
	in := bufio.NewReaderSize(r, 1<<16)
	head, err := in.Peek(4)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}

	starts := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"), starts("\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), nil
	case starts("\xff\xfe"), starts("\xfe\xff"), len(head) > 1 && head[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), nil
	case starts("\x00"):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), nil
	case starts("\xef\xbb\xbf"):
		return unicode.UTF8BOM, nil
	}

	sequences, strays, err := countAccents(in)
	switch {
	case err != nil:
		return nil, err
	case strays == 0:
		return unicode.UTF8, nil
	case sequences >= strays:
		return patched{}, nil
	default:
		return charmap.Windows1252, nil
	}
}

// countAccents counts what is not ASCII: valid UTF-8 sequences, and stray bytes.
func countAccents(in *bufio.Reader) (sequences, strays int, err error) {
	for {
		r, size, err := in.ReadRune()
		switch {
		case errors.Is(err, io.EOF):
			return sequences, strays, nil
		case err != nil:
			return 0, 0, err
		case size > 1:
			sequences++
		case r == utf8.RuneError:
			strays++
		}
	}
}

// patched is UTF-8 into which some Windows-1252 was pasted.
type patched struct{ transform.NopResetter }

func (p patched) NewDecoder() *encoding.Decoder { return &encoding.Decoder{Transformer: p} }
func (patched) NewEncoder() *encoding.Encoder   { return unicode.UTF8.NewEncoder() }

func (patched) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if !atEOF && !utf8.FullRune(src[read:]) {
			return written, read, transform.ErrShortSrc
		}
		r, size := utf8.DecodeRune(src[read:])
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(src[read])
		}
		if written+utf8.RuneLen(r) > len(dst) {
			return written, read, transform.ErrShortDst
		}
		written += utf8.EncodeRune(dst[written:], r)
		read += size
	}
	return written, read, nil
}

func decode(r io.Reader, enc encoding.Encoding) io.Reader {
	return transform.NewReader(r, transform.Chain(enc.NewDecoder(), &lineEnds{}))
}

// lineEnds turns \r\n and \r into \n, and drops the DOS end-of-file byte.
type lineEnds struct{ afterCR bool }

func (t *lineEnds) Reset() { t.afterCR = false }

func (t *lineEnds) Transform(dst, src []byte, _ bool) (written, read int, err error) {
	const dosEndOfFile = 0x1a
	for _, c := range src {
		if written == len(dst) {
			return written, read, transform.ErrShortDst
		}
		read++

		skip := c == dosEndOfFile || c == '\n' && t.afterCR
		t.afterCR = c == '\r'
		if c == '\r' {
			c = '\n'
		}
		if !skip {
			dst[written] = c
			written++
		}
	}
	return written, read, nil
}
