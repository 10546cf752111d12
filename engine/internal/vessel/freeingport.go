package vessel

import (
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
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
		s.portStretches = append(s.portStretches, v.stretchesOf(s, port)...)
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
	var area float64
	for _, t := range v.plating(s, port) {
		if normal := t.Normal(); Outboard(normal, SideOf(port.Side)) > math.Abs(normal.Z) {
			area += t.Area()
		}
	}
	return area > leastWall
}

// plating is the shell that bounds a space on the side of a port and along its length.
func (v *Vessel) plating(s *Space, port schema.FreeingPort) (shell []geometry.Triangle) {
	near := v.envelope.Clip(geometry.Between(geometry.AxisX, port.X[0], port.X[1])...)
	for _, piece := range s.wholePieces {
		// A limit may lie in the shell itself, so each piece is grown a little.
		shell = append(shell, near.Clip(grown(piece.Region, wallThickness)...).Shell()...)
	}
	return slices.DeleteFunc(shell, func(t geometry.Triangle) bool { return !(Outboard(t.Normal(), SideOf(port.Side)) > hairline) })
}

// stretchesOf measures, as seen from the side, how much of a port lies in the plating of its space.
func (v *Vessel) stretchesOf(s *Space, port schema.FreeingPort) (stretches []schema.PortStretch) {
	side, plating := SideOf(port.Side), v.plating(s, port)
	edges, stations := edgesWithin(v.deckUnder(s).edge, port.X), slices.Clone(port.X[:])
	for _, p := range cornersOf(edges) {
		stations = append(stations, p.X)
	}
	for _, t := range plating {
		stations = append(stations, t[0].X, t[1].X, t[2].X)
	}
	// Rounding to 0.1 mm takes out what the pieces were grown by.
	for i, x := range stations {
		if stations[i] = rounded(x); x < port.X[0]+Contact {
			stations[i] = port.X[0]
		} else if x > port.X[1]-Contact {
			stations[i] = port.X[1]
		}
	}
	stations = Distinct(stations, hairline)
	for i := 1; i < len(stations); i++ {
		x := Range{stations[i-1], stations[i]}
		edge, found := edgeAt(edges, (x[0]+x[1])/2, side)
		if !found {
			continue
		}
		next := stretchOver(edge, x, plating, port)
		if last := len(stretches) - 1; last >= 0 && stretches[last].X[1] == x[0] && stretches[last].Share == next.Share && stretches[last].LowerEdge == next.LowerEdge {
			stretches[last].X[1] = x[1]
		} else if next.Share > 0 {
			stretches = append(stretches, next)
		}
	}
	return stretches
}

func rounded(value float64) float64 { return math.Round(value*1e4) / 1e4 }

// edgeAt finds the outermost of some edges on one side at x.
func edgeAt(edges []geometry.Edge, x float64, side floating.Side) (edge geometry.Edge, found bool) {
	var outermost float64
	for _, e := range edges {
		if min(e[0].X, e[1].X) <= x && x < max(e[0].X, e[1].X) {
			if out := Outboard(pointAt(e, x), side); out > outermost {
				edge, outermost = e, out
			}
		}
	}
	return edge, outermost > 0
}

// stretchOver measures a length of a port that stands over one straight edge of the deck.
func stretchOver(edge geometry.Edge, x Range, plating []geometry.Triangle, port schema.FreeingPort) schema.PortStretch {
	limits := append(geometry.Between(geometry.AxisX, x[0], x[1]), geometry.Between(geometry.AxisY, port.LowerEdge, port.UpperEdge)...)
	open, lowest := 0.0, port.UpperEdge
	for _, t := range plating {
		if rounded(max(t[0].X, t[1].X, t[2].X)) <= x[0] || rounded(min(t[0].X, t[1].X, t[2].X)) >= x[1] {
			continue
		}
		var outline geometry.Polygon // by x and height over the edge
		for _, p := range t {
			outline = append(outline, [2]float64{p.X, p.Z - pointAt(edge, p.X).Z})
		}
		for _, limit := range limits {
			outline = outline.Clip(limit)
		}
		if area, _ := outline.Moments(); area > 0 {
			open += area
			for _, corner := range outline {
				lowest = min(lowest, corner[1])
			}
		}
	}
	share := open / (x[1] - x[0]) / (port.UpperEdge - port.LowerEdge)
	return schema.PortStretch{Port: port.ID, X: x, Share: min(1, rounded(share)), LowerEdge: rounded(lowest)}
}
