// Package hullfile reads hull files into closed solids in ship axes: meshes,
// tables of offsets and GHS geometry. It mends what can be mended in only one
// way, says so, and refuses the rest.
package hullfile

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema"
)

// Limits, far above real use.
const (
	maxUnpacked  = 256 << 20
	maxTriangles = 2_000_000
	maxOpenEdges = 50_000
	maxBodies    = 100
	maxStations  = 1000
	maxOffsets   = 50_000
	// maxCorners is for one face or one section.
	maxCorners = 1000
)

// Error is a fault in a hull file.
type Error = table.Error

func fault(line int, remedy, format string, args ...any) error {
	return &Error{Line: line, Message: fmt.Sprintf(format, args...), Remedy: remedy}
}

const (
	exportAgain = "export or copy the file again"
	mendLine    = "mend the line, or export the file again"
)

func tooManyTriangles() error {
	return fault(0, "export a coarser mesh", "the file holds more than the limit of %d triangles", maxTriangles)
}

// Note says what was mended, left out or found odd.
type Note struct {
	Message, Remedy string
	// Grave is set if no verdict may rest on the hull until the remedy is applied.
	Grave bool
}

// Hull is the content of a file.
type Hull struct {
	Solid geometry.Solid
	Notes []Note
}

// Settings say how to read a file.
type Settings struct {
	schema.Hull
	// Deck gives the height of the bulkhead deck at x, above which any hole is
	// closed. It is nil if that is not known.
	Deck func(x float64) float64
}

// reader holds the settings and the notes of one file.
type reader struct {
	Settings
	// enclosed is set for a space, which has no deck or transom to leave open.
	enclosed bool
	notes    []Note
}

func (r *reader) note(remedy, format string, args ...any) {
	r.notes = append(r.notes, Note{Message: fmt.Sprintf(format, args...), Remedy: remedy})
}

type format int

const (
	unknownFormat format = iota
	stlFormat
	objFormat
	gfFormat
	tableFormat
)

func extensionOf(file string) string {
	return path.Ext(strings.TrimSuffix(strings.ToLower(file), ".gz"))
}

func formatOf(file string) format {
	switch extension := extensionOf(file); {
	case slices.Contains([]string{".stl", ".stla", ".stlb"}, extension):
		return stlFormat
	case extension == ".obj":
		return objFormat
	case strings.TrimRight(extension, "0123456789") == ".gf":
		return gfFormat
	case slices.Contains([]string{".csv", ".tsv", ".txt", ".dat", ".xyz", ".prn", ".xlsx", ".xlsm", ".xls"}, extension):
		return tableFormat
	}
	return unknownFormat
}

func isMesh(file string) bool { return formatOf(file) == stlFormat || formatOf(file) == objFormat }

// Read parses the file that the settings name. Its errors are of type *Error.
func Read(data []byte, settings Settings) (Hull, error) {
	r := &reader{Settings: settings}
	return r.read(data)
}

// ReadSpace parses the closed mesh of a space. It is placed as the hull is if
// that is a mesh too, and otherwise is in ship axes and metres.
func ReadSpace(data []byte, file string, hull schema.Hull) (Hull, error) {
	if !isMesh(file) {
		return Hull{}, fault(0, "export the space as STL or OBJ", "the file of a space must be a mesh")
	}
	r := &reader{enclosed: true}
	if isMesh(hull.File) {
		r.Hull = schema.Hull{Units: hull.Units, Scale: hull.Scale, Forward: hull.Forward, Up: hull.Up, Origin: hull.Origin}
	}
	r.File = file
	return r.read(data)
}

func (r *reader) read(data []byte) (Hull, error) {
	data, err := unpack(data)
	if err != nil {
		return Hull{}, err
	}
	if len(bytes.TrimSpace(data)) == 0 {
		return Hull{}, fault(0, exportAgain, "the file is empty")
	}
	if bytes.HasPrefix(data, []byte("version https://git-lfs")) {
		return Hull{}, fault(1, "fetch it with git lfs pull", "this is a Git LFS pointer, not the file itself")
	}
	var triangles []geometry.Triangle
	switch formatOf(r.File) {
	case stlFormat:
		triangles, err = r.fromMesh(readSTL(data))
	case objFormat:
		triangles, err = r.fromMesh(readOBJ(data))
	case gfFormat:
		triangles, err = r.fromGF(data)
	case tableFormat:
		triangles, err = r.fromOffsets(data)
	default:
		err = fault(0, "export the hull as STL, OBJ or GHS geometry (.gf), or its offsets as CSV, text or xlsx",
			"files of type %q are not read", extensionOf(r.File))
	}
	if err != nil {
		return Hull{}, err
	}
	return Hull{geometry.NewSolid(triangles), r.notes}, nil
}

// unpack knows gzip by its content, since browsers and mail programs unpack
// files without renaming them.
func unpack(data []byte) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte("\x1f\x8b\x08")) {
		return data, nil
	}
	// The first pass only counts, so that an oversized file takes no memory.
	var size int64
	stream, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		size, err = io.Copy(io.Discard, io.LimitReader(stream, maxUnpacked+1))
	}
	if size > maxUnpacked {
		return nil, fault(0, "export a coarser mesh", "unpacked, the file is larger than the limit of %d MB", maxUnpacked>>20)
	}
	unpacked := make([]byte, size)
	if err == nil {
		err = stream.Reset(bytes.NewReader(data))
	}
	if err == nil {
		_, err = io.ReadFull(stream, unpacked)
	}
	if err != nil {
		return nil, fault(0, exportAgain, "the file cannot be unpacked: %v", err)
	}
	return unpacked, nil
}

// textOf decodes a file. Its code page does not matter, as only numbers are read.
func textOf(data []byte) (string, error) {
	text, _, err := table.Text(data, "")
	return text, err
}
