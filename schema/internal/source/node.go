// Package source parses YAML, JSON and CUE into one tree that remembers where
// each value was written.
package source

import "fmt"

// Position is a place in a file. Lines and columns count from 1.
type Position struct {
	File, Sheet  string
	Line, Column int
	// Heading names the column of a cell in a table.
	Heading string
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

// Add appends a field to a mapping.
func (n *Node) Add(key string, value *Node) {
	n.Keys, n.Items = append(n.Keys, &Node{Kind: Scalar, Text: key, Position: value.Position}), append(n.Items, value)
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
	MaxValues = 200_000
	MaxText   = 16 << 20
)

// budget counts the values of a tree as it is built, aliases expanded.
type budget struct{ values, text int }

func (b *budget) spend(at Position, depth int, text string) error {
	b.values, b.text = b.values+1, b.text+len(text)
	switch {
	case depth > MaxDepth:
		return &Error{at, fmt.Sprintf("values are nested more than %d deep", MaxDepth), "remove the nesting, or the alias that refers to itself"}
	case b.values > MaxValues:
		return &Error{at, fmt.Sprintf("the file holds more than %d values once aliases are expanded", MaxValues), "make it smaller"}
	case b.text > MaxText:
		return &Error{at, fmt.Sprintf("the file holds more than %d MB of text once aliases are expanded", MaxText>>20), "make it smaller"}
	}
	return nil
}
