package vessel

import (
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Barrier is the common boundary of two spaces on deck.
type Barrier struct {
	ID     string
	Spaces [2]*Space
	// Height is above the deck.
	Height float64
	// Sill holds the corners of its top edge and of the foot of any gap at its ends. It is empty if
	// the barrier closes the whole boundary.
	Sill []geometry.Vec
	// Gaps holds the corners of the foot of each gap.
	Gaps [][]geometry.Vec
	// Partial means that it stops short of an end of the boundary.
	Partial bool

	wall geometry.Solid
}

// addDeckFittings places barriers, hanging decks and freeing ports on their spaces.
func (v *Vessel) addDeckFittings() {
	d := v.Document
	for i, given := range d.Barriers {
		v.addListedBarrier(item("barriers", i), given)
	}
	for j, b := range v.Spaces {
		for _, a := range v.Spaces[:j] {
			if a.Given.Use == "ro-ro" && b.Given.Use == "ro-ro" && a.OnDeck != nil && b.OnDeck != nil && v.barrierBetween(a, b) == nil {
				if barrier, found := v.newBarrier(a.ID()+"/"+b.ID(), a, b); found && upright(barrier.wall) {
					v.Barriers = append(v.Barriers, barrier)
				}
			}
		}
	}
	for i, deck := range d.HangingDecks {
		if s := v.Space(deck.Space); s != nil && s.Given.Use != "ro-ro" {
			v.onDeck(item("hanging_decks", i)+".space", deck.Space)
		}
	}
	v.addFreeingPorts()
}

// onDeck finds a space that must stand on a deck that holds water, or on the bulkhead deck.
func (v *Vessel) onDeck(field, id string) *Space {
	s := v.Space(id)
	if s != nil && s.OnDeck == nil && !s.onBulkheadDeck {
		v.refuse(field, fmt.Sprintf("space %s does not stand on the bulkhead deck or the first ro-ro deck", id), "name a space that does")
		return nil
	}
	return s
}

// deckUnder is the deck over which the heights of the fittings of some spaces are measured.
func (v *Vessel) deckUnder(spaces ...*Space) *RoRoDeck {
	var deck *RoRoDeck
	for _, s := range spaces {
		if s.OnDeck == nil {
			return &RoRoDeck{foot: v.Deck, crown: v.Deck, edge: v.Deck.edge}
		}
		if deck != v.RoRoDeck {
			deck = s.OnDeck.Deck
		}
	}
	return deck
}

// OpenTo lists the other spaces that water on deck reaches from one, around the ends of barriers.
func (v *Vessel) OpenTo(s *Space) []*Space {
	reached := []*Space{s}
	for i := 0; i < len(reached); i++ {
		for _, b := range v.Barriers {
			if k := slices.Index(b.Spaces[:], reached[i]); b.Partial && k >= 0 && b.Spaces[1-k].OnDeck != nil && !slices.Contains(reached, b.Spaces[1-k]) {
				reached = append(reached, b.Spaces[1-k])
			}
		}
	}
	return reached[1:]
}

// SideOf converts a side of the submission.
func SideOf(name string) floating.Side {
	if name == schema.Port {
		return floating.Port
	}
	return floating.Starboard
}

// SideName is the submission's word for a side.
func SideName(side floating.Side) string {
	if side == floating.Port {
		return schema.Port
	}
	return schema.Starboard
}

func grown(region []geometry.Plane, distance float64) []geometry.Plane {
	planes := make([]geometry.Plane, len(region))
	for i, plane := range region {
		planes[i] = plane.Grown(distance)
	}
	return planes
}

func (v *Vessel) barrierBetween(a, b *Space) *Barrier {
	for i := range v.Barriers {
		if pair := v.Barriers[i].Spaces; pair == [2]*Space{a, b} || pair == [2]*Space{b, a} {
			return &v.Barriers[i]
		}
	}
	return nil
}

func (v *Vessel) addListedBarrier(field string, given schema.Barrier) {
	a, b := v.onDeck(field+".between[0]", given.Between[0]), v.onDeck(field+".between[1]", given.Between[1])
	if a == nil || b == nil || a == b {
		return
	}
	if other := v.barrierBetween(a, b); other != nil {
		v.refuse(field+".between", "barrier "+other.ID+" already divides these spaces", "list each boundary once, with its least height")
		return
	}
	barrier, found := v.newBarrier(given.ID, a, b)
	if !found {
		v.refuse(field+".between", fmt.Sprintf("%s and %s have no common boundary", a.ID(), b.ID()), "name the space on each side of the barrier")
		return
	}
	if given.Height != nil {
		v.lower(&barrier, field+".height", *given.Height)
	}
	if given.X != nil || given.Y != nil {
		v.shorten(&barrier, field, given)
	}
	v.Barriers = append(v.Barriers, barrier)
}

// lower gives a barrier its stated height, and a sill at that height over the lower edge of the deck.
func (v *Vessel) lower(b *Barrier, field string, height float64) {
	// A height taken from the bulkhead deck is no mistake of kind, but counts only as far as the boundary goes.
	if height > max(b.Height, clearHeight(b.wall, &v.Deck, 0))+Contact {
		v.refuse(field, fmt.Sprintf("the boundary of %s and %s is only %.3f m high", b.Spaces[0].ID(), b.Spaces[1].ID(), b.Height),
			"give the height above the deck, not above the baseline")
		return
	}
	if height <= b.Height+Contact {
		b.Height = height
	}
	foot := &v.deckUnder(b.Spaces[:]...).foot
	for _, run := range foot.runs {
		top := &Deck{runs: []deckRun{run}}
		over := Within(b.wall, top.Over(height))
		for p := range over.Vertices() {
			// At a step in the deck, the whole boundary may lie over the lower level.
			if p.Z < max(heightOf(run.under, p.X, 0)+height, b.wall.Bounds().Min.Z)+Contact {
				b.addToSill(p)
			}
		}
	}
}

// shorten leaves the boundary open, down to the deck, outside the barrier's stated limits.
func (v *Vessel) shorten(b *Barrier, field string, given schema.Barrier) {
	var limits []geometry.Plane
	if given.X != nil {
		limits = geometry.Between(geometry.AxisX, given.X[0]-Contact, given.X[1]+Contact)
	}
	if given.Y != nil {
		limits = append(limits, geometry.Between(geometry.AxisY, given.Y[0]-Contact, given.Y[1]+Contact)...)
	}
	if b.wall.Clip(limits...).Volume() < wallThickness*leastWall {
		v.refuse(field, "its limits miss the boundary of its spaces, which lies within "+describeBox(b.wall.Bounds()), "correct x or y")
		return
	}
	for _, limit := range limits {
		gap := b.wall.Clip(limit.Flipped())
		b.Partial = b.Partial || !gap.Empty()
		var foot []geometry.Vec
		for _, f := range gap.Facing(geometry.Vec{Z: -1}) {
			for _, p := range f.Corners {
				b.addToSill(p)
				foot = append(foot, p)
			}
		}
		b.Gaps = append(b.Gaps, foot)
	}
}

func (b *Barrier) addToSill(p geometry.Vec) {
	if !slices.Contains(b.Sill, p) {
		b.Sill = append(b.Sill, p)
	}
}

// A boundary is a layer of this thickness, m, and of at least this area, m².
const wallThickness, leastWall = 1e-6, 0.01

// newBarrier finds the boundary as the thin layer of a inside b, once b is grown a little.
// Where one also lies over the other, that deck is no part of the barrier.
func (v *Vessel) newBarrier(id string, a, b *Space) (Barrier, bool) {
	deck := v.deckUnder(a, b)
	var layers []geometry.Solid
	for _, p := range a.wholePieces {
		for _, q := range b.wholePieces {
			if layer := Within(p.within(q, wallThickness), deck.foot.Over(0)); layer.Volume() > wallThickness*leastWall {
				layers = append(layers, layer)
			}
		}
	}
	if slices.ContainsFunc(layers, upright) {
		layers = slices.DeleteFunc(layers, func(layer geometry.Solid) bool { return !upright(layer) })
	}
	barrier := Barrier{ID: id, Spaces: [2]*Space{a, b}, wall: geometry.Join(layers...)}
	barrier.Height = clearHeight(barrier.wall, &deck.crown, 2*wallThickness)
	return barrier, len(layers) > 0
}

// upright reports whether a layer is a wall: seen from above it has less than half its area.
func upright(layer geometry.Solid) bool {
	var plan float64
	for _, f := range layer.Facing(geometry.AxisZ) {
		var outline geometry.Polygon
		for _, corner := range f.Corners {
			outline = append(outline, [2]float64{corner.X, corner.Y})
		}
		area, _ := outline.Moments()
		plan += area
	}
	return plan < steepestFloor*layer.Volume()/wallThickness
}

// clearHeight is the least by which the top of a wall clears a deck, taken a little aft and forward of it.
func clearHeight(wall geometry.Solid, deck *Deck, aside float64) float64 {
	floor := math.Inf(-1)
	for p := range wall.Vertices() {
		floor = max(floor, deck.Height(p.X-aside), deck.Height(p.X+aside))
	}
	return math.Round((wall.Bounds().Max.Z-floor)/Contact) * Contact
}

// BarrierFacts describes a barrier to the rules.
func (v *Vessel) BarrierFacts(b Barrier) schema.BarrierFacts {
	x := XOf(b.wall.Bounds())
	depth := min(v.Waterline.Depth(floating.Port, b.wall), v.Waterline.Depth(floating.Starboard, b.wall))
	return schema.BarrierFacts{
		ID: b.ID, Between: [2]string{b.Spaces[0].ID(), b.Spaces[1].ID()}, Height: b.Height, Partial: b.Partial,
		// Rounding to 0.01 mm takes out the thickness of the layer.
		ShellDistance: math.Round(max(0, depth)*1e5) / 1e5,
		OnMainBulkhead: slices.ContainsFunc(v.Bulkheads, func(at float64) bool {
			return math.Abs(x[0]-at) < Flush && math.Abs(x[1]-at) < Flush
		}),
	}
}
