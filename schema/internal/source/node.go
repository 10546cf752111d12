// Package source parses YAML, JSON and CUE into one tree that remembers where
// each value was written.
package source

import "fmt"

// Position is a place in a file. Lines and columns count from 1.
type Position struct {
	File         string
	Line, Column int
}

// Kind is the form of a Node.
type Kind int

// The kinds of Node.
const (
	Null Kind = iota
	Scalar
	Mapping
	Sequence
)

// Node is a value as it was written. A scalar stays text until the schema says
// what it is, so that NO is Norway and 010 is ten.
type Node struct {
	Kind     Kind
	Text     string
	Position Position
	Keys     []*Node // of a Mapping, matching Items
	Items    []*Node
}

// Error is a fault that stops a file from being parsed.
type Error struct {
	Position        Position
	Message, Remedy string
}

func (e *Error) Error() string {
	return fmt.Sprintf("%s:%d: %s", e.Position.File, e.Position.Line, e.Message)
}

// Limits on one file, far above any real submission.
const (
	MaxDepth  = 32
	MaxValues = 500_000
)

// budget counts the values of a tree as it is built, aliases expanded.
type budget struct{ values int }

func (b *budget) spend(at Position, depth int) error {
	b.values++
	switch {
	case depth > MaxDepth:
		return &Error{at, fmt.Sprintf("values are nested more than %d deep", MaxDepth), "remove the nesting, or the alias that refers to itself"}
	case b.values > MaxValues:
		return &Error{at, fmt.Sprintf("the file holds more than %d values once aliases are expanded", MaxValues), "make it smaller"}
	}
	return nil
}
