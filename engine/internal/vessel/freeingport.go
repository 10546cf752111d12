package vessel

import (
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

func (v *Vessel) addFreeingPorts() {
	d := v.Document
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

// PortEdge returns the corners of a freeing port's lower edge.
func (v *Vessel) PortEdge(port schema.FreeingPort) []geometry.Vec {
	edge := slices.DeleteFunc(v.deckUnder(v.Space(port.Space)).Edge(port.X), func(p geometry.Vec) bool { return Outboard(p, SideOf(port.Side)) <= 0 })
	for i := range edge {
		edge[i].Z += port.LowerEdge
	}
	return edge
}

func (v *Vessel) onShell(s *Space, port schema.FreeingPort) bool {
	if x := XOf(s.whole.Bounds()); len(v.PortEdge(port)) == 0 || port.X[0] < x[0]-Contact || port.X[1] > x[1]+Contact {
		return false
	}
	// A limit may lie in the shell itself, so each piece is grown a little.
	near := v.envelope.Clip(geometry.Between(geometry.AxisX, port.X[0], port.X[1])...)
	var area float64
	for _, piece := range s.wholePieces {
		for _, t := range near.Clip(grown(piece.Region, wallThickness)...).Shell() {
			if normal := t.Normal(); Outboard(normal, SideOf(port.Side)) > math.Abs(normal.Z) {
				area += t.Area()
			}
		}
	}
	return area > leastWall
}
