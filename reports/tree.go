package reports

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
)

// tree is any JSON value as it was written, with repeated and unknown keys.
type tree struct {
	// token is a scalar, or the bracket that opens an object or a list.
	token json.Token
	keys  []string // of an object, matching items
	items []*tree
}

const (
	object = json.Delim('{')
	list   = json.Delim('[')
)

func treeOf(text []byte) (*tree, error) { return readTree(json.NewDecoder(bytes.NewReader(text))) }

func readTree(d *json.Decoder) (*tree, error) {
	token, err := d.Token()
	t := &tree{token: token}
	if err != nil || token != object && token != list {
		return t, err
	}
	for d.More() {
		if token == object {
			key, err := d.Token()
			if err != nil {
				return nil, err
			}
			t.keys = append(t.keys, fmt.Sprint(key))
		}
		item, err := readTree(d)
		if err != nil {
			return nil, err
		}
		t.items = append(t.items, item)
	}
	_, err = d.Token()
	return t, err
}

// String is the value as JSON, and empty for an absent one.
func (t *tree) String() string {
	if t == nil {
		return ""
	}
	parts := make([]string, len(t.items))
	for i, item := range t.items {
		if parts[i] = item.String(); t.token == object {
			parts[i] = fmt.Sprintf("%q: %s", t.keys[i], parts[i])
		}
	}
	switch t.token {
	case object:
		return "{" + strings.Join(parts, ", ") + "}"
	case list:
		return "[" + strings.Join(parts, ", ") + "]"
	}
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(t.token) // a scalar that was decoded always encodes
	return strings.TrimSpace(text.String())
}

// text is the string under a key, or empty.
func (t *tree) text(key string) string {
	for i := range t.keys {
		if text, ok := t.items[i].token.(string); ok && t.keys[i] == key {
			return text
		}
	}
	return ""
}

// member is the value under a key, or nil.
func (t *tree) member(key string) *tree {
	for i := range t.keys {
		if t.keys[i] == key {
			return t.items[i]
		}
	}
	return nil
}

// names tells the children apart: by their keys in an object, and in a list by
// what they are about, so that one item more does not put the rest out of step.
func (t *tree) names() []string {
	if t.token == object {
		return t.keys
	}
	names := make([]string, len(t.items))
	for i, item := range t.items {
		parts := []string{item.text("id"), item.text("instrument"), item.text("clause"), item.text("quantity"), item.text("condition")}
		if item.member("sha256") != nil {
			parts = append(parts, item.text("file"))
		}
		if subject := item.member("subject"); subject != nil {
			parts = append(parts, subject.text("id"), subject.text("condition"), subject.text("side"), subject.member("flooded").String())
		}
		names[i] = strings.Join(parts, "|")
	}
	return names
}
