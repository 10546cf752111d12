package source

import (
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"sort"
	"strings"

	"go.yaml.in/yaml/v3"
)

// jsonEscapes matches an escaped backslash too, so as not to start inside one.
var jsonEscapes = regexp.MustCompile(`\\\\|\\u[dD][89abAB][[:xdigit:]]{2}\\u[[:xdigit:]]{4}`)

// JSON parses one JSON document. That is YAML, but for its surrogate pairs.
func JSON(file, text string) (*Node, error) {
	return YAML(file, jsonEscapes.ReplaceAllStringFunc(text, func(escape string) string {
		var letter string
		if escape == `\\` || json.Unmarshal([]byte(`"`+escape+`"`), &letter) != nil {
			return escape
		}
		return letter
	}))
}

// YAML parses one YAML document.
func YAML(file, text string) (*Node, error) {
	decoder := yaml.NewDecoder(strings.NewReader(text))
	var root *yaml.Node
	for {
		var document yaml.Node
		err := decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF) && root == nil:
			return nil, &Error{Position{File: file, Line: 1, Column: 1}, "the file is empty", "start it with format: 1"}
		case errors.Is(err, io.EOF):
			return (&yamlReader{file: file}).read(root, 0)
		case err != nil:
			return nil, syntaxError(file, text, err)
		case document.Content[0].Tag == "!!null":
		case root != nil:
			return nil, &Error{Position{File: file, Line: document.Line, Column: 1}, "a second document starts here", "keep one submission in each file, and remove the ---"}
		default:
			root = document.Content[0]
		}
	}
}

var syntaxLine = regexp.MustCompile(`^yaml: (?:line \d+: )?`)

// syntaxError names the first line by which the text has that fault. The
// parser's own line is where the enclosing value starts.
func syntaxError(file, text string, err error) error {
	lines := slices.Collect(strings.Lines(text))
	line := 1 + sort.Search(len(lines)-1, func(last int) bool {
		decoder := yaml.NewDecoder(strings.NewReader(strings.Join(lines[:last+1], "")))
		for {
			if fault := decoder.Decode(new(yaml.Node)); fault != nil {
				return fault.Error() == err.Error()
			}
		}
	})
	return &Error{
		Position{File: file, Line: line, Column: 1}, "not valid YAML: " + syntaxLine.ReplaceAllString(err.Error(), ""),
		"check the brackets, quotes and indentation here; indent with spaces, and quote text that holds a colon or #",
	}
}

type yamlReader struct {
	file string
	budget
}

func (r *yamlReader) read(n *yaml.Node, depth int) (*Node, error) {
	node := &Node{Position: Position{File: r.file, Line: n.Line, Column: n.Column}}
	if err := r.spend(node.Position, depth, n.Value); err != nil {
		return nil, err
	}
	if n.Kind == yaml.AliasNode {
		return r.read(n.Alias, depth+1)
	}
	for _, child := range n.Content {
		item, err := r.read(child, depth+1)
		if err != nil {
			return nil, err
		}
		node.Items = append(node.Items, item)
	}
	switch {
	case n.Kind == yaml.SequenceNode:
		node.Kind = Sequence
	case n.Kind == yaml.MappingNode:
		node.pairUp(n)
	case n.Tag != "!!null":
		node.Kind, node.Text = Scalar, n.Value
	}
	return node, nil
}

// pairUp turns alternating keys and values into a mapping, and adds the
// fields of merge keys (<<) that it does not have itself.
func (n *Node) pairUp(from *yaml.Node) {
	flat := n.Items
	n.Kind, n.Items = Mapping, nil
	var merged []*Node
	for i := 0; i+1 < len(flat); i += 2 {
		key, value := flat[i], flat[i+1]
		switch merge := from.Content[i].Tag == "!!merge"; {
		case merge && value.Kind == Sequence:
			merged = append(merged, value.Items...)
		case merge && value.Kind == Mapping:
			merged = append(merged, value)
		default:
			n.Keys, n.Items = append(n.Keys, key), append(n.Items, value)
		}
	}
	if merged == nil {
		return
	}
	given := map[string]bool{}
	for _, key := range n.Keys {
		given[key.Text] = true
	}
	for _, other := range merged {
		for i, key := range other.Keys {
			if !given[key.Text] {
				n.Keys, n.Items, given[key.Text] = append(n.Keys, key), append(n.Items, other.Items[i]), true
			}
		}
	}
}
