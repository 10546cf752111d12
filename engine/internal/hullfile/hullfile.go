// Package hullfile reads hull files into closed solids in ship axes.
package hullfile

import (
	"fmt"
	"path"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Error is a fault in a hull file. Line is 0 where it has none.
type Error struct {
	Line            int
	Message, Remedy string
}

func (e *Error) Error() string { return e.Message }

// Read parses the file that settings name.
func Read(data []byte, settings schema.Hull) (geometry.Solid, error) {
	if extension := strings.ToLower(path.Ext(settings.File)); extension != ".stl" {
		return geometry.Solid{}, &Error{0, fmt.Sprintf("files of type %q are not read", extension), "export the hull as STL"}
	}
	triangles, err := readSTL(data)
	if err != nil {
		return geometry.Solid{}, err
	}
	return closeUp(place(triangles, settings), settings.Half != nil && *settings.Half)
}
