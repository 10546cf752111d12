package proof

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/marginline/marginline/internal/lines"
	"github.com/marginline/marginline/schema"
)

// box holds the limits of a block along x, y and z.
type box [3][2]float64

func (b box) common(other box) (both box, overlap bool) {
	for k := range b {
		if both[k] = [2]float64{max(b[k][0], other[k][0]), min(b[k][1], other[k][1])}; both[k][0] >= both[k][1] {
			return both, false
		}
	}
	return both, true
}

// block is a part of a space. A hopper's slope cuts it along a diagonal of its section.
type block struct {
	box
	space string
	// side is 1 or −1 for a slope that rises to port or to starboard, and keep 1 or −1 for what lies over or under it.
	side, keep float64
}

// over is the height of a point over the block's slope.
func (b block) over(y, z float64) float64 {
	share := (y - b.box[1][0]) / (b.box[1][1] - b.box[1][0])
	if b.side < 0 {
		share = 1 - share
	}
	return z - b.box[2][0] - share*(b.box[2][1]-b.box[2][0])
}

// meets reports whether a breach opens the block. It shares no code with the engine.
func (b block) meets(breach box) bool {
	both, overlap := b.common(breach)
	for _, y := range both[1] {
		for _, z := range both[2] {
			if overlap && (b.keep == 0 || b.keep*b.over(y, z) > 0) {
				return true
			}
		}
	}
	return false
}

// untidy is a box-shaped ship with steps, trunks, L- and U-shaped spaces, a duct
// keel, rooms that meet the shell above their wings, one-sided openings and some TCG.
type untidy struct {
	yard
	hull   box
	blocks []block
	uses   map[string]string
}

// untidyShip has hoppers too.
func untidyShip(seed uint64) ship { return drawUntidy(seed, true).build() }

// decimetres rounds, so that boundaries of different spaces often coincide.
func (u *untidy) decimetres(lo, hi float64) float64 { return math.Round(10*u.between(lo, hi)) / 10 }

func drawUntidy(seed uint64, hoppers bool) *untidy {
	u := &untidy{yard: yard{Rand: rand.New(rand.NewPCG(seed, 2))}, uses: map[string]string{}}
	// The odd centimetres keep B/5 and the damage length off the boundaries.
	length, half := u.decimetres(85, 115)+0.5/3, u.decimetres(8, 10)+0.07
	u.form.Draught = u.decimetres(3.6, 4.4) + 0.03
	u.deck = u.decimetres(u.form.Draught+2.5, u.form.Draught+4)
	u.hull = box{{0, length}, {-half, half}, {0, u.deck + 5}}
	u.drawService()
	u.carve("CAR", "ro-ro", box{u.hull[0], u.hull[1], {u.deck, u.hull[2][1]}})

	count, limits := 7+u.IntN(2), []float64{0}
	for i := 1; i < count; i++ {
		u.Bulkheads = append(u.Bulkheads, u.decimetres(length*(float64(i)-0.12)/float64(count), length*(float64(i)+0.12)/float64(count)))
	}
	limits = slices.Concat(limits, u.Bulkheads, []float64{length})
	for i := range count {
		u.drawCompartment(i, [2]float64{limits[i], limits[i+1]})
	}
	u.drawStep(1 + u.IntN(count-1))
	if u.oneIn(2) {
		u.carve("DUCT", "void", box{{limits[1], limits[count-2]}, {-0.8, 0.8}, {0, 0.9}})
	}
	if i := u.IntN(count); hoppers {
		u.drawHopper([2]float64{limits[i] + 3.1, limits[i+1] - 3.1})
	}
	u.drawLoading()
	return u
}

// carve gives a box to a space, and takes it from the others.
func (u *untidy) carve(space, use string, taken box) {
	var kept []block
	for _, b := range u.blocks {
		both, overlap := b.common(taken)
		if !overlap {
			kept = append(kept, b)
			continue
		}
		for k := range both {
			for _, rest := range [][2]float64{{b.box[k][0], both[k][0]}, {both[k][1], b.box[k][1]}} {
				if part := b; rest[1] > rest[0] {
					part.box[k] = rest
					kept = append(kept, part)
				}
			}
			b.box[k] = both[k]
		}
	}
	kept = append(kept, block{box: taken, space: space})
	if u.blocks = kept; u.uses[space] == "" {
		u.uses[space] = use
	}
}

// inboard is the range of y between two depths from a side.
func (u *untidy) inboard(side, from, to float64) [2]float64 {
	a, b := side*(u.hull[1][1]-from), side*(u.hull[1][1]-to)
	return [2]float64{min(a, b), max(a, b)}
}

func (u *untidy) drawCompartment(i int, x [2]float64) {
	name := func(kind string) string { return fmt.Sprint(kind, i) }
	tankOrVoid := func() string { return []string{"void", "void", "liquid"}[u.IntN(3)] }
	u.carve(name("C"), []string{"void", "machinery", "stores"}[u.IntN(3)], box{x, u.hull[1], {0, u.deck}})
	var floor float64
	if !u.oneIn(3) {
		floor = u.decimetres(1, 1.8)
		u.carve(name("B"), tankOrVoid(), box{x, u.hull[1], {0, floor}})
	}
	for _, side := range []float64{1, -1} {
		if !u.oneIn(3) {
			continue
		}
		wing, top := name(map[float64]string{1: "P", -1: "S"}[side]), u.deck
		if u.oneIn(2) {
			top = u.decimetres(u.form.Draught-1, u.deck-0.5)
		}
		if floor > 0 && u.oneIn(3) { // the double bottom turns up the side
			wing = name("B")
		} else if u.oneIn(3) { // the wing runs in under the room
			u.carve(wing, tankOrVoid(), box{x, u.inboard(side, 0, u.decimetres(4, 7)), {0, max(1, floor)}})
		}
		u.carve(wing, tankOrVoid(), box{x, u.inboard(side, 0, u.decimetres(1.2, 5)), {floor, top}})
	}
	if at, depth := u.decimetres(x[0]+3.2, x[1]-4.2), u.decimetres(-2, 7); floor > 0 && u.oneIn(3) {
		trunk := box{{at, at + 1}, u.inboard(float64(2*u.IntN(2)-1), max(0, depth), max(0, depth)+1), {floor, u.deck}}
		u.carve(name("B"), "void", trunk)
	}
}

// drawStep lets the room aft of a bulkhead reach past it, over part of the depth or the breadth.
func (u *untidy) drawStep(i int) {
	x := u.Bulkheads[i-1]
	step := box{{x, x + u.decimetres(0.8, 3)}, u.hull[1], {0, u.deck}}
	if u.oneIn(2) {
		step[2][1] = u.decimetres(2.5, u.deck-1)
	} else {
		step[1] = [2]float64{-u.decimetres(1, 7), u.decimetres(1, 7)}
	}
	u.carve(fmt.Sprint("C", i-1), "void", step)
	u.BulkheadSteps = []schema.BulkheadStep{{Bulkhead: x, X: step[0]}}
}

func (u *untidy) drawHopper(x [2]float64) {
	side := float64(2*u.IntN(2) - 1)
	u.carve("HOPPER", "void", box{x, u.inboard(side, 0, u.decimetres(2, 5)), {u.decimetres(0.5, 2), u.decimetres(3, u.deck)}})
	hopper := &u.blocks[len(u.blocks)-1]
	hopper.side, hopper.keep = side, -1
	u.blocks, u.uses["HOLD"] = append(u.blocks, block{hopper.box, "HOLD", side, 1}), "stores"
}

func (u *untidy) drawLoading() {
	length, half := u.hull[0][1], u.hull[1][1]
	u.Openings = []schema.Opening{}
	for i := range 1 + u.IntN(2) {
		at := [3]float64{u.between(0, length), float64(2*u.IntN(2)-1) * u.between(half/2, half), u.between(u.deck+0.5, u.deck+5)}
		u.Openings = append(u.Openings, schema.Opening{ID: fmt.Sprint("V", i), At: at, Type: []string{"unprotected", "weathertight"}[i]})
	}
	deepest, lightest := u.form.Draught, 0.8*u.form.Draught
	kg, tcg := 2*half*u.between(0.3, 0.42), []float64{0, 0.001, -0.02, 0.05}[u.IntN(4)]
	for id, draught := range []float64{deepest, lightest + 0.6*(deepest-lightest), lightest} {
		u.Conditions = append(u.Conditions, schema.Condition{
			ID: []string{"ds", "dp", "dl"}[id], Displacement: new(1.025 * length * 2 * half * draught), LCG: new(length / 2), TCG: new(tcg), KG: kg,
			FreeSurfaceMoment: new(50.0),
		})
	}
	u.Format, u.Hull = 1, schema.Hull{File: "hull.obj"}
	u.Dimensions = schema.Dimensions{ForwardPerpendicular: length, Breadth: 2 * half, BulkheadDeck: u.deck, LightshipDraught: &lightest}
}

// build turns the blocks into spaces, and the hull into a mesh.
func (u *untidy) build() ship {
	s := u.ship
	for _, b := range u.blocks {
		i := slices.IndexFunc(s.Spaces, func(space schema.Space) bool { return space.ID == b.space })
		if i < 0 {
			i, s.Spaces = len(s.Spaces), append(s.Spaces, schema.Space{ID: b.space, Use: u.uses[b.space]})
		}
		y, z := b.box[1], b.box[2]
		part := schema.Part{X: &b.box[0], Y: &y, Z: &[2]schema.Level{{Z: z[0]}, {Z: z[1]}}}
		if b.side < 0 {
			y = [2]float64{y[1], y[0]}
			part.Y = &b.box[1]
		}
		if b.keep != 0 {
			part.Section = [][2]float64{{y[0], z[0]}, {y[1], z[1]}, map[float64][2]float64{1: {y[0], z[1]}, -1: {y[1], z[0]}}[b.keep]}
		}
		s.Spaces[i].Parts = append(s.Spaces[i].Parts, part)
	}
	corner := func(i int) lines.Point { return lines.Point{u.hull[0][i&1], u.hull[1][i>>1&1], u.hull[2][i>>2]} }
	for _, q := range [][4]int{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {1, 3, 7, 5}, {3, 2, 6, 7}, {2, 0, 4, 6}} {
		s.mesh = append(s.mesh, [3]lines.Point{corner(q[0]), corner(q[1]), corner(q[2])}, [3]lines.Point{corner(q[0]), corner(q[2]), corner(q[3])})
	}
	return s
}
