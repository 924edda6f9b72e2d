package model

import (
	"bytes"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

const byteOrderMark = "\ufeff"

// decodeText converts UTF-16 and UTF-32 to UTF-8, and removes a byte-order mark. Other text stays as it is,
// because keywords and numbers are the same in every code page.
func decodeText(data []byte) []byte {
	if wide := wideEncoding(data); wide != nil {
		if decoded, err := wide.NewDecoder().Bytes(data); err == nil {
			data = decoded
		}
	}
	return bytes.TrimPrefix(data, []byte(byteOrderMark))
}

// wideEncoding recognises UTF-16 and UTF-32 by their marks, and unmarked UTF-16 by the zero in
// every other byte.
func wideEncoding(data []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head(data) {
		if c == 0 {
			zeros[i%2]++
		}
	}
	most := len(head(data)) * 3 / 8
	few := len(head(data)) / 64
	oddBytesAreZero := zeros[1] > most && zeros[0] <= few
	evenBytesAreZero := zeros[0] > most && zeros[1] <= few
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), oddBytesAreZero:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), evenBytesAreZero:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// decodeName normalizes a material's or a file's name, so that files saved in different
// encodings can refer to each other. What is not UTF-8 is taken as Windows-1252; if that is the wrong
// code page, equal names still come out equal.
func decodeName(name string) string {
	if !utf8.ValidString(name) {
		if decoded, err := charmap.Windows1252.NewDecoder().String(name); err == nil {
			name = decoded
		}
	}
	return norm.NFC.String(name)
}

// isBinary reports whether data has zero bytes near its start, other than as padding at its end.
func isBinary(data []byte) bool {
	return bytes.IndexByte(head(bytes.TrimRight(data, "\x00")), 0) >= 0
}

// head returns the start of data, which is enough to recognise its format.
func head(data []byte) []byte { return data[:min(len(data), 1024)] }
