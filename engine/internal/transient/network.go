package transient

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/crossflood"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const (
	gravity    = 9.81
	airDensity = 1.222e-3 // t/m³, as in MSC.362(92)
	// Wide is an area, in m², that holds no water back: 100 m³/s pass it under a head of 0.15 m.
	Wide = 100
	// sea stands in place of a node's number.
	sea = -1
)

// rootTwoG turns an effective area into the flow under a head of one metre.
var rootTwoG = math.Sqrt(2 * gravity)

// network holds the spaces that water can reach, and the ways between them.
type network struct {
	nodes []node
	edges []edge
	open  []*vessel.Space
	lost  []floating.Flooded // of each open space

	balance
}

// node is a space whose water has a level of its own.
type node struct {
	space        *vessel.Space
	permeability float64
	// capacity is in m³, and plan is that over the space's height.
	capacity, plan float64
	// choke is the head of its air for a flow of 1 m³/s.
	choke float64
	edges []int

	// base is the water that it would hold if nothing flowed in this step.
	base float64
	// head is the height over G of its surface or, once it is full, of its pressure.
	head float64
	// cut is its water under head.
	cut geometry.Cut
	// air is the head of the air over the water, and airSlope its change with the volume.
	air, airSlope float64
	// by is the change of head with the sea's level, and with a slope along u and v.
	by [3]float64
}

// Tight reports whether a connection's closure holds against any head. It may still leak.
func Tight(c *vessel.Connection) bool { return c.Closure == vessel.Watertight && c.CollapseHead == 0 }

// Sized reports whether the flow through a connection is known.
func Sized(c *vessel.Connection) bool {
	return c.Area > 0 || Tight(c) || c.Kind == vessel.Device || c.Kind == vessel.Rooms || c.Kind == vessel.DeckBarrier
}

func newNetwork(p *Problem) (*network, error) {
	n := &network{}
	for _, s := range p.Vessel.Spaces {
		if s.Ported || len(s.Pieces) == 0 { // neither gives buoyancy
			n.open, n.lost = append(n.open, s), append(n.lost, floating.Flooded{Space: s.Tree, Permeability: 1})
		} else if slices.Contains(p.Open, s) {
			n.open, n.lost = append(n.open, s), append(n.lost, floating.Flooded{Space: s.Tree, Permeability: p.Permeability[s.Index]})
		}
	}
	numbers := map[*vessel.Space]int{nil: sea}
	for _, s := range n.open {
		numbers[s] = sea
	}
	join := func(e edge, spaces [2]*vessel.Space) {
		for end, s := range spaces {
			if _, known := numbers[s]; !known {
				numbers[s], n.nodes = len(n.nodes), append(n.nodes, newNode(p, s))
			}
			e.ends[end] = numbers[s]
		}
		if e.smooth = smoothHead; e.ends[0] == e.ends[1] {
			return
		}
		for _, i := range e.ends {
			if i != sea {
				n.nodes[i].edges = append(n.nodes[i].edges, len(n.edges))
			}
		}
		n.edges = append(n.edges, e)
	}
	for _, h := range p.Holes {
		k := h.Area * cmp.Or(h.Discharge, vessel.Discharge) * rootTwoG
		join(edge{Connection: &vessel.Connection{Sill: []geometry.Vec{h.At}}, hole: true, clear: [2]float64{k, k}}, [2]*vessel.Space{nil, h.Space})
	}
	// Each pass takes in the connections that touch what is joined so far.
	for rest, before := slices.Clone(p.Connections), -1; len(rest) != before; {
		before = len(rest)
		rest = slices.DeleteFunc(rest, func(c *vessel.Connection) bool {
			_, first := numbers[c.Spaces[0]]
			_, second := numbers[c.Spaces[1]]
			if first || second {
				join(newEdge(p, c), c.Spaces)
			}
			return first || second
		})
	}
	for _, e := range n.edges {
		if !e.hole && !Sized(e.Connection) {
			return nil, fmt.Errorf("the flow through %s cannot be followed without its area", e.ID)
		}
	}
	n.prepare(p.Vessel)
	return n, nil
}

func newNode(p *Problem, s *vessel.Space) node {
	n := node{space: s, permeability: p.Permeability[s.Index]}
	n.capacity = n.permeability * s.Volume()
	n.plan = max(0.01, n.capacity/max(vessel.Contact, s.Bounds.Size().Z))
	var vent float64
	for _, pipe := range p.Vessel.Document.AirPipes {
		if pipe.Space == s.ID() {
			vent += crossflood.Path{Area: pipe.Area, K: pipe.K}.Effective()
		}
	}
	if vent > 0 {
		n.choke = airDensity / p.Vessel.Density / (2 * gravity * vent * vent)
	}
	return n
}

func newEdge(p *Problem, c *vessel.Connection) edge {
	k := cmp.Or(c.Discharge, vessel.Discharge) * rootTwoG
	e := edge{Connection: c, leak: k * c.LeakArea, holding: c.CollapseHead > 0 || Tight(c), waiting: c.Delay > 0}
	switch c.Kind {
	case vessel.Device:
		for end := range e.clear {
			e.clear[end] = crossflood.Device(c.Sections, end == 1, p.Method).Effective() * rootTwoG
		}
		return e
	case vessel.DeckBarrier:
		if e.weir = crestsOf(p.Vessel, c); e.weir == nil { // it has no line to spill over, so it holds nothing back
			k *= Wide
		}
	default:
		k *= cmp.Or(c.Area, Wide)
	}
	e.clear = [2]float64{k, k}
	return e
}
