package schema

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema/internal/shape"
	"github.com/marginline/marginline/schema/internal/source"
)

// Document is a submission with the places its values came from.
type Document struct {
	Submission
	// File is the path that was given to Load.
	File string

	positions map[string]source.Position // by field, such as spaces[3].x
	inputs    []Digest
	codePage  string
	warnings  Problems
}

// Load reads and validates a submission in YAML, JSON or CUE. Invalid input
// gives an error of type Problems.
//
// If the problems leave the hull and the spaces' limits readable, the Document
// is returned with them, so that the engine can add the faults in its geometry.
// Nothing may be computed from such a Document.
func Load(path string) (*Document, error) {
	d := &Document{File: path, positions: map[string]source.Position{}}
	root, err := d.parse()
	if err != nil {
		return nil, err
	}
	var v *validator
	err = withDefinitions(func(set *shape.Set) error {
		v = newValidator(d)
		text, err := v.validate(root, set.Definition("Submission"))
		if err != nil {
			return err
		}
		return json.Unmarshal(text, &d.Submission)
	})
	if err != nil {
		return nil, err
	}
	crossCheck(d, v.report)
	if v.spoilsGeometry() {
		return nil, v.problems.Err()
	}
	return d, v.problems.Err()
}

func (d *Document) parse() (*source.Node, error) {
	data, err := readRegular(d.File, maxSubmissionBytes)
	if err != nil {
		return nil, Problems{{File: d.File, Message: err.Error(), Remedy: "name a submission file in YAML, JSON or CUE"}}
	}
	d.record(filepath.Base(d.File), data)
	if match := encodingField.FindSubmatch(data); match != nil {
		d.codePage = string(match[1])
	}
	text, assumed, err := table.Text(data, d.codePage)
	if fault, ok := errors.AsType[*table.Error](err); ok {
		return nil, Problems{{File: d.File, Message: fault.Message, Remedy: fault.Remedy}}
	}
	if assumed {
		d.warnOfCodePage(d.File)
	}
	parse := source.YAML
	switch strings.ToLower(filepath.Ext(d.File)) {
	case ".cue":
		parse = source.CUE
	case ".json":
		parse = source.JSON
	}
	root, err := parse(d.File, text)
	if syntax, ok := errors.AsType[*source.Error](err); ok {
		return nil, Problems{problemAt(syntax.Position, "", syntax.Message, syntax.Remedy)}
	} else if err != nil {
		return nil, err
	}
	d.codePage = strings.TrimSpace(member(root, "encoding").Text)
	return root, nil
}

// encodingField finds the code page before the text is decoded. It is plain
// ASCII, and so reads alike in all of them.
var encodingField = regexp.MustCompile(`(?im)(?:^|[{,]\s*)"?encoding"?\s*:\s*["']?([\w-]+)`)

func (d *Document) warnOfCodePage(file string) {
	d.warnings = append(d.warnings, Problem{
		File: file, Message: "it is not in Unicode, so the letters in its names were read as Windows-1252",
		Remedy: "save it as UTF-8, or name its code page in the submission, as encoding: windows-1250",
	})
}

// Warnings lists what was assumed in reading the submission and its tables.
func (d *Document) Warnings() Problems { return slices.Clone(d.warnings) }

// Path resolves a file name written in the submission. As on Windows, either
// slash divides folders, and letter case is disregarded where only one file fits.
func (d *Document) Path(name string) string {
	path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(d.File), path)
	}
	return matchCase(path)
}

// ReadFile reads a file that the submission names, and records its digest.
func (d *Document) ReadFile(name string) ([]byte, error) {
	data, err := readRegular(d.Path(name), maxFileBytes)
	if err == nil {
		d.record(strings.ReplaceAll(name, `\`, "/"), data)
	}
	return data, err
}

func (d *Document) record(name string, data []byte) {
	sum := sha256.Sum256(data)
	if digest := (Digest{File: name, SHA256: hex.EncodeToString(sum[:])}); !slices.Contains(d.inputs, digest) {
		d.inputs = append(d.inputs, digest)
	}
}

// Inputs lists the files read so far, the submission first.
func (d *Document) Inputs() []Digest { return slices.Clone(d.inputs) }

// Locate finds the line of a field such as "spaces[3].x", or of the nearest
// enclosing field that was written.
func (d *Document) Locate(field string) Location {
	at := d.position(field)
	return Location{File: at.File, Sheet: at.Sheet, Line: at.Line}
}

// Beside names the place of a field in a message about another: "line 7", and
// with its file if that is not the same.
func (d *Document) Beside(field, other string) string {
	at, from := d.position(field), d.position(other)
	text := fmt.Sprintf("line %d", at.Line)
	if at.Sheet != "" {
		text = fmt.Sprintf("row %d", at.Line)
	}
	if at.File != from.File {
		text += " of " + filepath.Base(at.File)
	}
	return text
}

// Problem places a fault at a field.
func (d *Document) Problem(field, message, remedy string) Problem {
	return problemAt(d.position(field), field, message, remedy)
}

func (d *Document) position(field string) source.Position {
	for {
		if at, ok := d.positions[field]; ok {
			return at
		}
		if field == "" {
			return source.Position{File: d.File}
		}
		field = parentOf(field)
	}
}

func parentOf(field string) string { return field[:max(0, strings.LastIndexAny(field, ".["))] }

func problemAt(at source.Position, field, message, remedy string) Problem {
	return Problem{File: at.File, Sheet: at.Sheet, Line: at.Line, Column: at.Column, Heading: at.Heading, Field: field, Message: message, Remedy: remedy}
}
