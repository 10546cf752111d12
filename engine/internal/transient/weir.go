package transient

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// stillDepth, m, is that over a free weir under which its flow may count as ended.
const stillDepth = 0.01

// crest is a straight edge over which water passes, up to the z of its ceiling.
type crest struct {
	geometry.Edge
	ceiling float64
}

// crestsOf gives the top of a barrier along its whole boundary, and beneath that the foot of each gap.
func crestsOf(v *vessel.Vessel, c *vessel.Connection) (crests []crest) {
	var gaps [][]geometry.Vec
	for _, b := range v.Barriers {
		if b.Spaces == c.Spaces {
			gaps = b.Gaps
		}
	}
	feet := slices.Concat(gaps...)
	top := slices.DeleteFunc(slices.Clone(c.Sill), func(p geometry.Vec) bool { return slices.Contains(feet, p) })
	ceiling := min(c.Spaces[0].Bounds.Max.Z, c.Spaces[1].Bounds.Max.Z)
	crests = along(c, top, ceiling)
	for _, p := range top {
		ceiling = min(ceiling, p.Z)
	}
	for _, foot := range gaps {
		crests = append(crests, along(c, foot, ceiling)...)
	}
	return crests
}

// along joins each two corners that have none between them, where the line runs along both spaces.
func along(c *vessel.Connection, points []geometry.Vec, ceiling float64) (crests []crest) {
	var corners []geometry.Vec
	for _, p := range points {
		if !slices.ContainsFunc(corners, func(q geometry.Vec) bool { return r3.Norm(r3.Sub(p, q)) < vessel.Flush }) {
			corners = append(corners, p)
		}
	}
	for i, a := range corners {
		for _, b := range corners[:i] {
			between := func(p geometry.Vec) bool {
				off := r3.Norm(r3.Cross(r3.Sub(p, a), r3.Unit(r3.Sub(b, a))))
				return p != a && p != b && r3.Dot(r3.Sub(a, p), r3.Sub(b, p)) < vessel.Contact && off < 2*vessel.Reach
			}
			middle := r3.Scale(0.5, r3.Add(a, b))
			if !slices.ContainsFunc(corners, between) && c.Spaces[0].Holds(middle) && c.Spaces[1].Holds(middle) {
				crests = append(crests, crest{geometry.Edge{a, b}, ceiling})
			}
		}
	}
	return crests
}

// spill is the flow over a barrier and round its ends. Air passes freely there.
func (e *edge) spill(sides [2]side, frame *geometry.Frame) (f flow) {
	from, k := 0, e.clear[0]
	if sides[1].head > sides[0].head {
		from, k = 1, -k
	}
	if sides[from].head <= e.sill.Z {
		return f
	}
	for _, top := range e.weir {
		a, b := top.Edge[0], top.Edge[1]
		width := math.Hypot(a.X-b.X, a.Y-b.Y)
		f.addWeir(k*width, frame.Local(a), frame.Local(b), sides, from, e.smooth)
		a.Z, b.Z = max(a.Z, top.ceiling), max(b.Z, top.ceiling)
		f.addWeir(-k*width, frame.Local(a), frame.Local(b), sides, from, e.smooth)
	}
	if math.Abs(f.rate) < 1e-12 { // the barrier reaches the deckhead wherever it is wet
		return f
	}
	fall := sides[from].head - max(sides[1-from].head, e.sill.Z)
	if sides[1-from].head <= e.sill.Z {
		fall *= stillHead / stillDepth
	}
	// A free weir never quite stops, so its flow is also rated by the head that would drive it through a square metre.
	f.drive = max(fall, f.rate*f.rate/(k*k))
	return f
}

// gauss holds the points and weights of Gauss's three-point rule over 0 to 1.
var gauss = [3][2]float64{{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}

// addWeir integrates Bernoulli's speed over the water above a straight crest. A strip passes
// √h·(⅔h + d), where h is the fall and d the depth of the lower water on the crest.
func (f *flow) addWeir(k float64, low, high geometry.Vec, sides [2]side, from int, smooth float64) {
	if low.Z > high.Z {
		low, high = high, low
	}
	upper, lower, along := sides[from].head, sides[1-from].head, r3.Sub(high, low)
	covered := func(level float64) float64 { return max(0, min(1, (level-low.Z)/max(along.Z, 1e-12))) }
	for _, part := range [2][2]float64{{0, covered(lower)}, {covered(lower), covered(upper)}} {
		if part[1] <= part[0] {
			continue
		}
		for _, g := range gauss {
			at, weight := r3.Add(low, r3.Scale(part[0]+g[0]*(part[1]-part[0]), along)), k*g[1]*(part[1]-part[0])
			fall, drowned := max(0, upper-max(lower, at.Z)), max(0, lower-at.Z)
			value, slope := root(fall, smooth)
			byUpper, byLower := weight*(slope*(2*fall/3+drowned)+2*value/3), 0.0
			if drowned > 0 {
				byLower = weight*value - byUpper
			}
			f.rate += weight * value * (2*fall/3 + drowned)
			f.byHead[from] += byUpper
			f.byHead[1-from] += byLower
			f.bySlope[0] += (byUpper + byLower) * at.X
			f.bySlope[1] += (byUpper + byLower) * at.Y
		}
	}
}
