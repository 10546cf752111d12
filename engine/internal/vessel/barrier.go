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
	// Sill holds the corners of its top edge. It is empty if the barrier is of full height.
	Sill []geometry.Vec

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
				if barrier, found := v.newBarrier(a.ID()+"/"+b.ID(), a, b); found {
					v.Barriers = append(v.Barriers, barrier)
				}
			}
		}
	}
	for i, deck := range d.HangingDecks {
		v.onDeck(item("hanging_decks", i)+".space", deck.Space)
	}
	for i, port := range d.FreeingPorts {
		s := v.onDeck(item("freeing_ports", i)+".space", port.Space)
		if s == nil {
			continue
		}
		s.Ported = true
		if !v.onShell(s, port) {
			v.refuse(item("freeing_ports", i), fmt.Sprintf("space %s does not reach the %s shell along x %g to %g", s.ID(), port.Side, port.X[0], port.X[1]),
				"correct the port's x, side or space")
		}
		for _, other := range d.FreeingPorts[:i] {
			if other.Side == port.Side && other.X[0] < port.X[1] && port.X[0] < other.X[1] && other.LowerEdge < port.UpperEdge && port.LowerEdge < other.UpperEdge {
				v.refuse(item("freeing_ports", i), "it overlaps freeing port "+other.ID, "give each port its own place")
			}
		}
	}
}

// onDeck finds a space that must stand on the bulkhead deck.
func (v *Vessel) onDeck(field, id string) *Space {
	s := v.Space(id)
	if s != nil && s.OnDeck == nil {
		v.refuse(field, fmt.Sprintf("space %s does not stand on the bulkhead deck", id), "name a space that does")
		return nil
	}
	return s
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

// PortEdge returns the corners of a freeing port's lower edge.
func (v *Vessel) PortEdge(port schema.FreeingPort) []geometry.Vec {
	edge := slices.DeleteFunc(v.Deck.Edge(port.X), func(p geometry.Vec) bool { return Outboard(p, SideOf(port.Side)) <= 0 })
	for i := range edge {
		edge[i].Z += port.LowerEdge
	}
	return edge
}

func (v *Vessel) onShell(s *Space, port schema.FreeingPort) bool {
	if len(v.PortEdge(port)) == 0 || port.X[0] < s.OnDeck.X[0]-Contact || port.X[1] > s.OnDeck.X[1]+Contact {
		return false
	}
	for _, t := range s.Solid.Clip(geometry.Between(geometry.AxisX, port.X[0], port.X[1])...).Shell() {
		if normal := t.Normal(); Outboard(normal, SideOf(port.Side)) > math.Abs(normal.Z) {
			return true
		}
	}
	return false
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
	switch {
	case !found:
		v.refuse(field+".between", fmt.Sprintf("%s and %s have no common boundary", a.ID(), b.ID()), "name the space on each side of the barrier")
		return
	case given.Height == nil:
	case *given.Height > barrier.Height+Contact:
		v.refuse(field+".height", fmt.Sprintf("the boundary of %s and %s is only %.3f m high", a.ID(), b.ID(), barrier.Height),
			"give the height above the deck, not above the baseline")
	default:
		barrier.Height = *given.Height
		for p := range Within(barrier.wall, v.Deck.Over(barrier.Height)).Vertices() {
			if p.Z < v.Deck.Height(p.X)+barrier.Height+Contact && !slices.Contains(barrier.Sill, p) {
				barrier.Sill = append(barrier.Sill, p)
			}
		}
	}
	v.Barriers = append(v.Barriers, barrier)
}

// newBarrier finds the boundary as the thin layer of a inside b, once b is grown a little.
func (v *Vessel) newBarrier(id string, a, b *Space) (Barrier, bool) {
	const thickness, leastArea = 1e-6, 0.01
	var layers []geometry.Solid
	for _, p := range a.Pieces {
		for _, q := range b.Pieces {
			if !geometry.Near(p.Bounds, q.Bounds, Contact) {
				continue
			}
			grown := make([]geometry.Plane, len(q.Region))
			for i, plane := range q.Region {
				grown[i] = plane.Grown(thickness)
			}
			if layer := Within(p.Solid.Clip(grown...), v.Deck.Over(0)); layer.Volume() > thickness*leastArea {
				layers = append(layers, layer)
			}
		}
	}
	barrier := Barrier{ID: id, Spaces: [2]*Space{a, b}, wall: geometry.Join(layers...)}
	// Its height is the least by which the top clears the deck beneath.
	top, deck := barrier.wall.Bounds().Max.Z, math.Inf(-1)
	for p := range barrier.wall.Vertices() {
		deck = max(deck, v.Deck.Height(p.X))
	}
	barrier.Height = math.Round((top-deck)/Contact) * Contact
	return barrier, len(layers) > 0
}

// BarrierFacts describes a barrier to the rules.
func (v *Vessel) BarrierFacts(b Barrier) schema.BarrierFacts {
	x := XOf(b.wall.Bounds())
	depth := min(v.Waterline.Depth(floating.Port, b.wall), v.Waterline.Depth(floating.Starboard, b.wall))
	return schema.BarrierFacts{
		ID: b.ID, Between: [2]string{b.Spaces[0].ID(), b.Spaces[1].ID()}, Height: b.Height,
		// Rounding to 0.01 mm takes out the thickness of the layer.
		ShellDistance: math.Round(max(0, depth)*1e5) / 1e5,
		OnMainBulkhead: slices.ContainsFunc(v.Bulkheads, func(at float64) bool {
			return math.Abs(x[0]-at) < Flush && math.Abs(x[1]-at) < Flush
		}),
	}
}
