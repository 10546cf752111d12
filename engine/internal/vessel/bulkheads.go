package vessel

import (
	"cmp"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Sides are the two sides, in the order in which results list them.
var Sides = [2]floating.Side{floating.Starboard, floating.Port}

// OnTheLine is the length, m, added to a penetration: a boundary exactly at it is not inboard of it.
const OnTheLine = 1e-6

// Bulkhead is a transverse bulkhead as a side damage finds it.
type Bulkhead struct {
	X float64
	// Listed is its place in the submission; −1 if it was found from the spaces.
	Listed int
	// Extent takes in its declared steps and recesses.
	Extent Range
	// Trace is, by side, the range of x in which it stands within reach. Only a step has a length.
	Trace [2]Range
	// CrossedBy is set unless it is a main bulkhead.
	CrossedBy *Space
	// Partial means that it is whole within reach, but that a hold passes it further in.
	Partial bool
}

// Stepped reports whether it leaves its plane within reach from one of Sides.
func (b *Bulkhead) Stepped(side int) bool { return b.Trace[side][1]-b.Trace[side][0] > Flush }

// findMainBulkheads takes the reach that tells a recess from a step in SOLAS 90 regulation 7.4.
func (v *Vessel) findMainBulkheads() {
	const shareOfBreadth = 0.2
	for _, b := range v.ListedBulkheads(shareOfBreadth * v.Breadth()) {
		if b.CrossedBy == nil {
			v.Bulkheads = append(v.Bulkheads, b.X)
		}
	}
}

// ListedBulkheads measures those within the hull, from aft, for a damage of some penetration.
func (v *Vessel) ListedBulkheads(penetration float64) []Bulkhead {
	var list []Bulkhead
	for i, x := range v.Document.Bulkheads {
		if x > v.Bounds.Min.X+Flush && x < v.Bounds.Max.X-Flush {
			list = append(list, v.bulkheadAt(x, i, penetration))
		}
	}
	slices.SortFunc(list, func(a, b Bulkhead) int { return cmp.Compare(a.X, b.X) })
	return list
}

func (v *Vessel) bulkheadAt(x float64, listed int, penetration float64) Bulkhead {
	b := Bulkhead{X: x, Listed: listed, Extent: v.Step(x), Trace: [2]Range{{x, x}, {x, x}}}
	crossing := slices.DeleteFunc(slices.Clone(v.Spaces), func(s *Space) bool { return !b.Passes(s) })
	if len(v.Waterline.port) == 0 { // nothing says how far a damage reaches
		if len(crossing) > 0 {
			b.CrossedBy = crossing[0]
		}
		return b
	}
	for k, side := range Sides {
		if len(crossing) > 0 {
			b.CrossedBy = cmp.Or(b.CrossedBy, v.struckThrough(&b, side, penetration))
		}
		if b.Extent[1] > b.Extent[0] {
			b.Trace[k] = v.trace(&b, side, penetration)
		}
	}
	if b.CrossedBy == nil && len(crossing) > 0 {
		b.CrossedBy = v.holdAmong(crossing, &b)
		b.Partial = b.CrossedBy != nil
	}
	return b
}

// Step is the lengthwise range of the bulkhead at x, as declared.
func (v *Vessel) Step(x float64) Range {
	extent := Range{x, x}
	for _, step := range v.Document.BulkheadSteps {
		if step.Bulkhead == x {
			extent = Union(extent, step.X)
		}
	}
	return extent
}

// Passes reports whether a space lies under the deck on both sides of the bulkhead's extent.
func (b *Bulkhead) Passes(s *Space) bool {
	return s.UnderDeck.Volume > 0 && s.UnderDeckX[0] < b.Extent[0]-Flush && s.UnderDeckX[1] > b.Extent[1]+Flush
}

// abaft reports whether a space that does not pass the bulkhead lies aft of it.
func (b *Bulkhead) abaft(s *Space) bool {
	return s.UnderDeckX[0] < b.Extent[0]-Flush || s.UnderDeckX[1] <= b.Extent[1]+Flush && s.UnderDeck.Centre().X < b.X
}

// underDeck gives the contacts of a side damage that ends at the bulkhead deck.
func (v *Vessel) underDeck(side floating.Side, x Range, penetration float64) []breach.Contact {
	deck := min(v.Deck.Height(x[0]), v.Deck.Height(x[1]))
	contacts := v.FromSide(side).Meets(breach.Breach{X: x, Across: Range{Anywhere[0], deck - Flush}, Depth: penetration + OnTheLine}, nil)
	return slices.DeleteFunc(contacts, func(c breach.Contact) bool { return v.Spaces[c.Space].UnderDeck.Volume == 0 })
}

// beside gives those contacts just aft of a range, and just forward of it.
func (v *Vessel) beside(side floating.Side, x Range, penetration float64) (aft, forward []breach.Contact) {
	return v.underDeck(side, Range{x[0] - Flush - Contact, x[0] - Flush}, penetration), v.underDeck(side, Range{x[1] + Flush, x[1] + Flush + Contact}, penetration)
}

// struckThrough returns a space that passes the bulkhead within reach, or nil.
func (v *Vessel) struckThrough(b *Bulkhead, side floating.Side, penetration float64) *Space {
	aft, forward := v.beside(side, b.Extent, penetration)
	for _, c := range aft {
		if slices.ContainsFunc(forward, func(other breach.Contact) bool { return other.Space == c.Space }) {
			return v.Spaces[c.Space]
		}
	}
	return nil
}

// Belongs reports whether a space is part of the compartment aft of the bulkhead, or of that forward.
// One that passes it further in belongs where it lies within reach, and else to neither.
func (v *Vessel) Belongs(b *Bulkhead, s *Space, penetration float64) (aft, forward bool) {
	if !b.Passes(s) {
		return b.abaft(s), !b.abaft(s)
	}
	met := func(c breach.Contact) bool { return c.Space == s.Index }
	for _, side := range Sides {
		astern, ahead := v.beside(side, b.Extent, penetration)
		aft, forward = aft || slices.ContainsFunc(astern, met), forward || slices.ContainsFunc(ahead, met)
	}
	return aft, forward
}

// trace lies between the foremost reach of the compartment aft, and the aftmost of that ahead.
// A space that belongs to neither joins both, wherever it comes within reach.
func (v *Vessel) trace(b *Bulkhead, side floating.Side, penetration float64) Range {
	foremost, aftmost := b.Extent[0], b.Extent[1]
	for _, c := range v.underDeck(side, Range{b.Extent[0] - Contact, b.Extent[1] + Contact}, penetration) {
		aft, forward := v.Belongs(b, v.Spaces[c.Space], penetration)
		if aft || !forward {
			foremost = max(foremost, c.X[1])
		}
		if forward || !aft {
			aftmost = min(aftmost, c.X[0])
		}
	}
	return Range{min(foremost, aftmost), max(foremost, aftmost)}
}

// holdAmong tells a hold from a tunnel or a duct keel, among spaces that pass a
// bulkhead beyond reach. They are a hold if one is claimed as that, or if they take
// over a fifth of the volume to the next listed bulkhead both aft and forward.
// It returns the largest then, and else nil.
func (v *Vessel) holdAmong(crossing []*Space, b *Bulkhead) *Space {
	const tunnelShare = 0.2
	if i := slices.IndexFunc(crossing, v.claimedHold); i >= 0 {
		return crossing[i]
	}
	neighbours := XOf(v.Bounds)
	for _, x := range v.Document.Bulkheads {
		if x < b.X-Flush {
			neighbours[0] = max(neighbours[0], x)
		} else if x > b.X+Flush {
			neighbours[1] = min(neighbours[1], x)
		}
	}
	for _, x := range []Range{{neighbours[0], b.X}, {b.X, neighbours[1]}} {
		volume := func(solid geometry.Solid) float64 {
			return Within(solid.Clip(geometry.Between(geometry.AxisX, x[0], x[1])...), v.Deck.Under(0)).Volume()
		}
		var taken float64
		for _, s := range crossing {
			taken += volume(s.Solid)
		}
		if taken <= tunnelShare*volume(v.Hull) {
			return nil
		}
	}
	return slices.MaxFunc(crossing, func(a, b *Space) int { return cmp.Compare(a.UnderDeck.Volume, b.UnderDeck.Volume) })
}

func (v *Vessel) claimedHold(s *Space) bool {
	return slices.Contains(v.Subdivision().LongHolds, s.ID())
}

// Compartments lists the main compartments from aft.
func (v *Vessel) Compartments() []schema.Compartment {
	return Between(slices.Concat([]float64{v.Bounds.Min.X}, v.Bulkheads, []float64{v.Bounds.Max.X}))
}

// Between numbers the stretches between rising limits.
func Between(limits []float64) []schema.Compartment {
	compartments := make([]schema.Compartment, len(limits)-1)
	for i := range compartments {
		compartments[i] = schema.Compartment{Ordinal: i + 1, X: Range{limits[i], limits[i+1]}}
	}
	return compartments
}

// Subdivision returns the submission's section of that name, empty if it has none.
func (v *Vessel) Subdivision() schema.Subdivision {
	return *cmp.Or(v.Document.Subdivision, &schema.Subdivision{})
}
