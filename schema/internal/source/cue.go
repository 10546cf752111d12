package source

import (
	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/errors"
)

// CUE evaluates one CUE file, which may use CUE's built-in packages, to
// concrete values.
func CUE(file, text string) (*Node, error) {
	value := cuecontext.New().CompileString(text, cue.Filename(file))
	if err := value.Validate(cue.Concrete(true)); err != nil {
		at := Position{file, 1, 1}
		if positions := errors.Positions(err); len(positions) > 0 {
			at.Line, at.Column = positions[0].Line(), positions[0].Column()
		}
		return nil, &Error{at, "not valid CUE: " + err.Error(), "mend it so that cue export succeeds"}
	}
	return (&cueReader{}).read(value, Position{file, 1, 1}, 0)
}

type cueReader struct{ budget }

func (r *cueReader) read(value cue.Value, at Position, depth int) (*Node, error) {
	value, _ = value.Default()
	if pos := value.Pos(); pos.IsValid() {
		at.Line, at.Column = pos.Line(), pos.Column()
	}
	if err := r.spend(at, depth); err != nil {
		return nil, err
	}
	node := &Node{Position: at}
	var children *cue.Iterator
	switch value.Kind() {
	case cue.NullKind:
		return node, nil
	case cue.StructKind:
		node.Kind = Mapping
		children, _ = value.Fields() // cannot fail on a struct
	case cue.ListKind:
		list, _ := value.List() // cannot fail on a list
		node.Kind, children = Sequence, &list
	case cue.StringKind:
		node.Kind = Scalar
		node.Text, _ = value.String() // cannot fail on a string
		return node, nil
	default:
		text, err := value.MarshalJSON()
		node.Kind, node.Text = Scalar, string(text)
		return node, err
	}
	for children.Next() {
		item, err := r.read(children.Value(), at, depth+1)
		if err != nil {
			return nil, err
		}
		node.Items = append(node.Items, item)
		if node.Kind == Mapping {
			node.Keys = append(node.Keys, &Node{Kind: Scalar, Text: children.Selector().Unquoted(), Position: item.Position})
		}
	}
	return node, nil
}
