// Package table reads text and tables as people and spreadsheets save them:
// in any usual encoding, with any usual separator and decimal mark, or as xlsx.
package table

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Error is a fault in a file. Line is the row of a sheet, and 0 where there is none.
type Error struct {
	Sheet           string
	Line            int
	Message, Remedy string
}

func (e *Error) Error() string { return e.Message }

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "")

// Text decodes a file to UTF-8 with plain line feeds. What is not Unicode is read
// in codePage; if that is empty it is read as Windows-1252, and assumed is set.
func Text(data []byte, codePage string) (text string, assumed bool, err error) {
	from := wideEncoding(data)
	if from == nil && !utf8.Valid(data) {
		if from, err = htmlindex.Get(cmp.Or(codePage, "windows-1252")); err != nil {
			return "", false, &Error{Message: fmt.Sprintf("the encoding %q is not known", codePage), Remedy: "save the file as UTF-8"}
		}
		data, assumed = bytes.TrimPrefix(data, []byte("\ufeff")), codePage == ""
	}
	if from != nil {
		data, err = from.NewDecoder().Bytes(data)
	}
	// DOS programs end a file with Ctrl-Z, and some pad it.
	data = bytes.TrimRight(data, "\x00\x1a")
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", false, &Error{Message: "it is not a text file", Remedy: "save it as text in UTF-8"}
	}
	if text = string(data); strings.Contains(text, "\r") || strings.Contains(text, "\u00a0") || strings.Contains(text, "\ufeff") {
		text = lineEnds.Replace(text)
	}
	return text, assumed, nil
}

// wideEncoding knows UTF-16 and UTF-32 by their marks, and UTF-16 also by the
// zero bytes of its first two letters.
func wideEncoding(data []byte) encoding.Encoding {
	if len(data) < 4 {
		return nil
	}
	switch head := string(data[:4]); {
	case head == "\xff\xfe\x00\x00", head == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case head[:2] == "\xff\xfe", head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case head[:2] == "\xfe\xff", head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}
