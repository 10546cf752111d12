package deterministic_test

import "math"

// A second calculation of water on deck, which shares no code with the engine:
// cross-sections are clipped as polygons, and summed along the ship.

type section [][2]float64 // corners as y, z

func rectangle(y0, y1, z0, z1 float64) section {
	return section{{y0, z0}, {y1, z0}, {y1, z1}, {y0, z1}}
}

// block is a body whose section at each x is known. share is its buoyancy: −μ if it is flooded.
type block struct {
	x0, x1, share float64
	at            func(x float64) section
	// onDeck blocks fill to the water on deck, and the others to the sea.
	onDeck bool
}

func prism(x0, x1, share float64, s section) block {
	return block{x0: x0, x1: x1, share: share, at: func(float64) section { return s }}
}

func held(b block) block {
	b.onDeck = true
	return b
}

// sliced is a barge of 100 × 20 m that draws 5 m intact.
type sliced struct {
	kg, tcg, hw float64
	blocks      []block
	edge        [][3]float64
}

func dot(a, b [3]float64) float64 { return a[0]*b[0] + a[1]*b[1] + a[2]*b[2] }

// under gives the area and moments of the part of a section in which a·y + b·z < c.
func (s section) under(a, b, c float64) (area, my, mz float64) {
	var kept section
	for i, p := range s {
		q := s[(i+1)%len(s)]
		dp, dq := a*p[0]+b*p[1]-c, a*q[0]+b*q[1]-c
		if dp < 0 {
			kept = append(kept, p)
		}
		if (dp < 0) != (dq < 0) {
			kept = append(kept, [2]float64{p[0] + (q[0]-p[0])*dp/(dp-dq), p[1] + (q[1]-p[1])*dp/(dp-dq)})
		}
	}
	for i, p := range kept {
		q := kept[(i+1)%len(kept)]
		cross := p[0]*q[1] - q[0]*p[1]
		area, my, mz = area+cross/2, my+cross*(p[0]+q[0])/6, mz+cross*(p[1]+q[1])/6
	}
	return area, my, mz
}

func upward(heel, pitch float64) [3]float64 {
	return [3]float64{math.Sin(pitch), math.Sin(heel) * math.Cos(pitch), math.Cos(heel) * math.Cos(pitch)}
}

func lowest(points [][3]float64, up [3]float64) float64 {
	least := math.Inf(1)
	for _, p := range points {
		least = min(least, dot(up, p))
	}
	return least
}

// forces gives the surplus of buoyancy, and its levers along and across the ship.
func (s sliced) forces(heel, pitch, sea float64) (surplus, along, gz float64) {
	const displaced, count = 10000, 40
	up := upward(heel, pitch)
	var moment [3]float64
	for _, b := range s.blocks {
		level, width := sea, (b.x1-b.x0)/count
		if b.onDeck && s.hw > 0 {
			level = max(sea, lowest(s.edge, up)) + s.hw
		}
		for i := range 2 * count { // two Gauss points in each slice
			x := b.x0 + width*(float64(i/2)+0.5+(float64(i%2)-0.5)/math.Sqrt(3))
			area, my, mz := b.at(x).under(up[1], up[2], level-up[0]*x)
			w := b.share * width / 2
			surplus += w * area
			moment = [3]float64{moment[0] + w*area*(x-50), moment[1] + w*(my-area*s.tcg), moment[2] + w*(mz-area*s.kg)}
		}
	}
	forward := [3]float64{math.Cos(pitch), -math.Sin(heel) * math.Sin(pitch), -math.Cos(heel) * math.Sin(pitch)}
	return surplus/displaced - 1, dot(moment, forward) / displaced, -dot(moment, [3]float64{0, math.Cos(heel), -math.Sin(heel)}) / displaced
}

// root finds where a rising function is zero between two bounds, by the Illinois method.
func root(f func(float64) float64, a, b float64) float64 {
	fa, fb := f(a), f(b)
	for i := 0; i < 100 && math.Abs(fb) > 1e-9; i++ {
		c := b - fb*(b-a)/(fb-fa)
		fc := f(c)
		if fc*fb < 0 {
			a, fa = b, fb
		} else {
			fa /= 2
		}
		b, fb = c, fc
	}
	return b
}

// balance finds the trim, and for each trim the sinkage.
func (s sliced) balance(heel float64) (pitch, sea, gz float64) {
	pitch = root(func(pitch float64) (along float64) {
		middle := 50*math.Sin(pitch) + 5*math.Cos(heel)
		sea = root(func(sea float64) (surplus float64) {
			surplus, along, gz = s.forces(heel, pitch, sea)
			return surplus
		}, middle-0.5, middle+1.5)
		return -along
	}, -0.04, 0.04)
	return pitch, sea, gz
}

// curve gives the angles of equilibrium and of vanishing stability, the greatest lever and the area to 22°.
func (s sliced) curve() (rest, end, top, area float64) {
	const degree, steps = math.Pi / 180, 80
	rest = s.crossing(0.01*degree, 1)
	end = s.crossing(rest+0.01*degree, -1)
	width := (min(end, 22*degree) - rest) / steps
	for i := range steps {
		_, _, gz := s.balance(rest + width*(float64(i)+0.5))
		top, area = max(top, gz), area+gz*width
	}
	return rest, end, top, area
}

// crossing is the first heel from some angle on at which the lever takes a sign.
func (s sliced) crossing(from, sign float64) float64 {
	const step = 0.02
	lever := func(heel float64) float64 {
		_, _, gz := s.balance(heel)
		return sign * gz
	}
	if lever(from) > 0 {
		return 0
	}
	for heel := from; heel < 1; heel += step {
		if lever(heel+step) > 0 {
			return root(lever, heel, heel+step)
		}
	}
	return math.NaN()
}

// withWater finds the residual freeboard over some points, and from it the height of the water.
func (s sliced) withWater(points [][3]float64) (wet sliced, freeboard float64) {
	rest := s.crossing(1e-4, 1)
	pitch, sea, _ := s.balance(rest)
	freeboard = lowest(points, upward(rest, pitch)) - sea
	s.hw = 0.5 * max(0, min(1, (2-freeboard)/1.7))
	return s, freeboard
}

// edgeAt gives the corners of a level deck edge.
func edgeAt(x0, x1, z float64) [][3]float64 {
	return [][3]float64{{x0, -10, z}, {x1, -10, z}, {x0, 10, z}, {x1, 10, z}}
}
