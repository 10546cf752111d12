package vessel

import (
	"errors"
	"fmt"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/hullfile"
	"github.com/marginline/marginline/schema"
)

// readFile reads and parses the file that a field names, and passes on its notes.
func (v *Vessel) readFile(field, name string, parse func([]byte) (hullfile.Hull, error)) (geometry.Solid, error) {
	d := v.Document
	data, err := d.ReadFile(name)
	if err != nil && d.File == "" { // it was named in the call
		return geometry.Solid{}, schema.Problems{{File: name, Message: err.Error(), Remedy: "name a hull file"}}
	} else if err != nil {
		return geometry.Solid{}, schema.Problems{d.Problem(field, fmt.Sprintf("%s: %v", name, err), "give the path from the submission's folder")}
	}
	read, err := parse(data)
	if fault, ok := errors.AsType[*hullfile.Error](err); ok {
		return geometry.Solid{}, schema.Problems{{File: d.Path(name), Sheet: fault.Sheet, Line: fault.Line, Message: fault.Message, Remedy: fault.Remedy}}
	}
	for _, note := range read.Notes {
		p := schema.Problem{File: d.Path(name), Message: note.Message, Remedy: note.Remedy}
		if v.Warnings = append(v.Warnings, p); note.Grave {
			v.grave = append(v.grave, p)
		}
	}
	return read.Solid, err
}

// readHull takes the height of the bulkhead deck at each x, or nil if it is not known.
func (v *Vessel) readHull(deck func(x float64) float64) (err error) {
	given := v.Document.Hull
	v.Hull, err = v.readFile("hull.file", given.File, func(data []byte) (hullfile.Hull, error) {
		return hullfile.Read(data, hullfile.Settings{Hull: given, Deck: deck})
	})
	return err
}

// Refusal is the error for the problems found so far, or nil. With them come
// the doubts about the hull's size and attitude, which may be their cause.
func (v *Vessel) Refusal() error {
	if len(v.Problems) == 0 {
		return nil
	}
	return append(v.Problems, v.doubts...).Err()
}
