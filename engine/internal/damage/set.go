// Package damage finds every set of spaces that the breaches of a rule can flood.
package damage

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Set holds spaces, and connections that are cut, by index, one bit each. It is a string so that it can key a
// map, and has no trailing zero bytes so that equal sets are equal.
type Set string

// SetOf collects spaces.
func SetOf(spaces ...*vessel.Space) Set {
	var b bitset
	for _, s := range spaces {
		b = b.with(s.Index)
	}
	return Set(b)
}

// SetNamed collects spaces by their ids, which must be known.
func SetNamed(v *vessel.Vessel, ids []string) Set {
	var b bitset
	for _, id := range ids {
		b = b.with(v.Space(id).Index)
	}
	return Set(b)
}

// SetMet collects the spaces, or the stretches of pipe, that a breach meets.
func SetMet(contacts []breach.Contact) Set {
	var b bitset
	for _, c := range contacts {
		b = b.with(c.Space)
	}
	return Set(b)
}

// Has reports whether the space is in the set.
func (s Set) Has(space *vessel.Space) bool { return s.holds(space.Index) }

func (s Set) holds(i int) bool { return i/8 < len(s) && s[i/8]&(1<<(i%8)) != 0 }

// Cutting holds connections that a breach has cut.
func Cutting(connections ...*vessel.Connection) Set {
	var b bitset
	for _, c := range connections {
		b = b.with(c.Index)
	}
	return Set(b)
}

// Cuts reports whether the breach has cut a connection.
func (s Set) Cuts(c *vessel.Connection) bool { return s.holds(c.Index) }

// With adds spaces.
func (s Set) With(other Set) Set { return Set(bitset(s).union(bitset(other))) }

// Covers reports whether every space of other is in the set.
func (s Set) Covers(other Set) bool {
	if len(other) > len(s) {
		return false
	}
	for i := range len(other) {
		if other[i]&^s[i] != 0 {
			return false
		}
	}
	return true
}

func (s Set) indices() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range len(s) {
			for rest := s[i]; rest != 0; rest &= rest - 1 {
				if !yield(8*i + bits.TrailingZeros8(rest)) {
					return
				}
			}
		}
	}
}

// Spaces lists the set in the submission's order.
func (s Set) Spaces(v *vessel.Vessel) []*vessel.Space {
	var spaces []*vessel.Space
	for i := range s.indices() {
		if i < len(v.Spaces) {
			spaces = append(spaces, v.Spaces[i])
		}
	}
	return spaces
}

// IDs lists the set in alphabetical order, which no reordering of the submission changes.
func (s Set) IDs(v *vessel.Vessel) []string {
	ids := []string{}
	for _, space := range s.Spaces(v) {
		ids = append(ids, space.ID())
	}
	slices.Sort(ids)
	return ids
}

// bitset is a Set under construction.
type bitset []byte

func (b bitset) with(i int) bitset {
	for len(b) <= i/8 {
		b = append(b, 0)
	}
	b[i/8] |= 1 << (i % 8)
	return b
}

func (b bitset) union(other bitset) bitset {
	for len(b) < len(other) {
		b = append(b, 0)
	}
	for i, word := range other {
		b[i] |= word
	}
	return b
}

// Among keeps the spaces that other has too.
func (s Set) Among(other Set) Set { return s.Without(s.Without(other)) }

// Without leaves out the spaces of other.
func (s Set) Without(other Set) Set {
	b := bitset(s)
	for i := range min(len(b), len(other)) {
		b[i] &^= other[i]
	}
	for len(b) > 0 && b[len(b)-1] == 0 {
		b = b[:len(b)-1]
	}
	return Set(b)
}

// Mirrored is the set of the twins.
func (s Set) Mirrored(m *vessel.Mirror) Set {
	var b bitset
	for i := range s.indices() {
		b = b.with(m.Twin(i))
	}
	return Set(b)
}

// Size is the number of spaces and cuts.
func (s Set) Size() (n int) {
	for i := range len(s) {
		n += bits.OnesCount8(s[i])
	}
	return n
}
