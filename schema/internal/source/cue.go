package source

import (
	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/errors"
)

// evaluate is CUE without the limits.
func evaluate(file, text string) (*Node, error) {
	value := cuecontext.New().CompileString(text, cue.Filename(file))
	if err := value.Validate(cue.Concrete(true)); err != nil {
		at := Position{File: file, Line: 1, Column: 1}
		if positions := errors.Positions(err); len(positions) > 0 && positions[0].Filename() == file {
			at.Line, at.Column = positions[0].Line(), positions[0].Column()
		}
		return nil, &Error{at, "not valid CUE: " + err.Error(), "mend it so that cue export succeeds"}
	}
	return (&cueReader{}).read(value, Position{File: file, Line: 1, Column: 1}, 0)
}

type cueReader struct{ budget }

func (r *cueReader) read(value cue.Value, at Position, depth int) (*Node, error) {
	value, _ = value.Default()
	if pos := value.Pos(); pos.IsValid() {
		at.Line, at.Column = pos.Line(), pos.Column()
	}
	text, _ := value.String() // empty unless it is a string
	if err := r.spend(at, depth, text); err != nil {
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
		node.Kind, node.Text = Scalar, text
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
		if node.Kind == Mapping {
			node.Add(children.Selector().Unquoted(), item)
		} else {
			node.Items = append(node.Items, item)
		}
	}
	return node, nil
}
