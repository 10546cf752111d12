package index

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Penetration is a damage to a group as far as the next longitudinal barrier.
type Penetration struct {
	B float64
	// Deepest is the last of its group, and takes all the probability that is left.
	Deepest bool
	// toWing means that it ends at no barrier, but where a wing stops flooding alone.
	toWing bool

	// extents holds the contacts of the breaches that it stands for: the whole
	// length of the group first, then each that is shorter or shallower.
	extents []extent
}

// extent is a breach with no limit in height. Its spaces alone set the cases and their
// probabilities. Its pipes bear only on s.
type extent struct{ spaces, pipes []breach.Contact }

func (e extent) breached() damage.Set { return damage.SetMet(e.spaces) }

func (e extent) like(other extent) bool { return alike(e.spaces, other.spaces, vessel.Flush) }

// reach says how an edition's damages go in.
type reach struct {
	breadth float64
	// toCentreline stops them at the centreplane, and not at half the breadth.
	toCentreline bool
	b            measure
}

// inroad is a breach from one side, but for its length and height. It lies
// outboard of any of its limits.
type inroad struct {
	view, pipes *breach.View
	limits      []breach.Breach
}

func (l *Layout) inroadFrom(side int) inroad {
	return inroad{view: l.Vessel.FromSide(damage.Sides[side]), pipes: l.Vessel.PipesFromSide(damage.Sides[side])}
}

func (r inroad) meets(x vessel.Range) []breach.Contact { return r.through(r.view, x) }

func (r inroad) through(view *breach.View, x vessel.Range) (contacts []breach.Contact) {
	for _, b := range r.limits {
		b.X, b.Across = x, vessel.Anywhere
		contacts = view.Meets(b, contacts)
	}
	return breach.Join(contacts)
}

// to goes on as far as a plane, or a depth from the shell if that is nil.
func (r inroad) to(plane *breach.Line, depth float64) inroad {
	// A plane that is parallel to an earlier one lies further in, and takes its place.
	r.limits = slices.DeleteFunc(slices.Clone(r.limits), func(b breach.Breach) bool { return plane != nil && b.From != nil && b.From.Slope == plane.Slope })
	r.limits = append(r.limits, breach.Breach{From: plane, Depth: depth - vessel.Flush})
	return r
}

// penetrations lists the damages to a group from one side, outermost first.
func (l *Layout) penetrations(g Group, side int, how reach) []Penetration {
	walls := l.wallsIn(g, side)
	protectable := walls
	if how.toCentreline {
		protectable = slices.DeleteFunc(slices.Clone(walls), func(w wall) bool { return outermost(w.outer) < vessel.Flush })
	}
	var (
		list []Penetration
		road = l.inroadFrom(side)
		// wings holds the damages up to the true mean depth of each barrier whose b the regulation cuts short.
		wings []Penetration
	)
	reached := func() float64 {
		if list == nil {
			return 0
		}
		return list[len(list)-1].B
	}
	add := func(p Penetration, opened []wall) {
		p.extents = l.lengths(g, road)
		for _, depth := range l.alongSlopes(side, opened, vessel.Range{reached(), p.B}) {
			// It is a lesser extent only if it opens nothing more.
			lesser := l.lengths(g, l.inroadFrom(side).to(nil, depth))
			if p.extents[0].breached().Covers(lesser[0].breached()) {
				p.extents = append(p.extents, lesser...)
			}
		}
		for _, part := range p.withWings(wings, reached()) {
			if n := len(list); n > 0 && slices.EqualFunc(list[n-1].extents, part.extents, extent.like) {
				list = list[:n-1] // that barrier protects nothing
			}
			list = append(list, part)
		}
	}
	deepest := Penetration{B: how.breadth / 2, Deepest: true}
	for n := range protectable {
		if n > 0 && outermost(protectable[n].outer) >= outermost(protectable[n-1].outer)-vessel.Flush {
			continue
		}
		next, before := l.barrierOf(g, side, protectable[n:], how.b), road
		switch {
		case next.b > deepest.B-vessel.Flush:
			road = road.to(&next.Line, min(0, deepest.B-next.b))
			add(deepest, walls[:n])
			return list
		case next.b > reached()+vessel.Flush:
			road = road.to(&next.Line, 0)
			add(Penetration{B: next.b}, walls[:n])
		}
		if wide, tapers := l.taperOf(g, side, protectable[n:]); tapers && wide.b > reached()+vessel.Flush {
			wings = append(wings, Penetration{B: wide.b, extents: l.lengths(g, before.to(&wide.Line, 0))})
		}
	}
	if how.toCentreline {
		road = road.to(&breach.Line{}, 0)
	} else {
		road = road.to(nil, deepest.B)
	}
	add(deepest, walls)
	return list
}

// withWings divides a penetration, which starts at some depth, where each wing ends. Up
// to there a breach may open that wing alone, which is then a lesser extent.
func (p Penetration) withWings(wings []Penetration, from float64) (parts []Penetration) {
	full := p.extents[0].breached()
	wings = slices.DeleteFunc(slices.Clone(wings), func(w Penetration) bool {
		alone := w.extents[0].breached()
		return w.B <= from+vessel.Flush || alone == full || !full.Covers(alone)
	})
	slices.SortStableFunc(wings, func(a, b Penetration) int { return cmp.Compare(a.B, b.B) })
	for ; len(wings) > 0; wings = wings[1:] {
		part := Penetration{B: wings[0].B, toWing: true, extents: p.extents}
		for _, w := range wings {
			part.extents = slices.Concat(part.extents, w.extents)
		}
		if part.B > p.B-vessel.Flush {
			p.extents = part.extents
			break
		}
		if part.B > from+vessel.Flush {
			parts, from = append(parts, part), part.B
		}
	}
	return append(parts, p)
}

// wallsIn gives the parts of the walls within a group, outermost first. One that lies in the shell is none.
func (l *Layout) wallsIn(g Group, side int) (walls []wall) {
	shell := l.Vessel.Waterline.Side(damage.Sides[side])
	inboard := func(w wall) bool {
		return slices.ContainsFunc(w.inner, func(p [2]float64) bool { return p[1] < shell.At(p[0])-vessel.Flush }) ||
			slices.ContainsFunc(shell.Corners(vessel.Range{w.outer[0][0], w.outer[len(w.outer)-1][0]}), func(p [2]float64) bool { return p[1] > outermost(w.outer)+vessel.Flush })
	}
	for _, w := range l.walls[side] {
		if w.outer, w.inner = within(w.outer, l.span(g)), within(w.inner, l.span(g)); w.outer != nil && inboard(w) {
			walls = append(walls, w)
		}
	}
	slices.SortStableFunc(walls, func(a, b wall) int { return cmp.Compare(outermost(b.outer), outermost(a.outer)) })
	return walls
}

func outermost(points plan) float64 {
	return slices.MaxFunc(points, func(a, b [2]float64) int { return cmp.Compare(a[1], b[1]) })[1]
}

// alongSlopes gives depths, within a range, at which a breach ends on an inclined
// wall, such as a hopper. It then opens what lies behind over less of its height.
func (l *Layout) alongSlopes(side int, walls []wall, depths vessel.Range) (found []float64) {
	shell, sloping := l.Vessel.Waterline.Side(damage.Sides[side]), vessel.Nowhere
	for _, w := range walls {
		for _, p := range slices.Concat(w.outer, w.inner) {
			if depth := shell.At(p[0]) - p[1]; w.inclined {
				sloping = vessel.Union(sloping, vessel.Range{depth, depth})
			}
		}
	}
	for depth := max(sloping[0], depths[0]) + 3*vessel.Flush; depth < min(sloping[1], depths[1]); depth += damage.LongestStep {
		found = append(found, depth)
	}
	return found
}

// lengths gives the contacts of each breach that starts in a group's first zone
// and ends in its last, the longest first. What lies beyond a terminal goes with the end zone.
func (l *Layout) lengths(g Group, road inroad) (extents []extent) {
	whole := l.span(g)
	if g.First == 0 {
		whole[0] = math.Inf(-1)
	}
	if g.Last == len(l.inner)-1 {
		whole[1] = math.Inf(1)
	}
	starts, ends := slices.Concat(whole[:1], road.changes(l.inner[g.First])), slices.Concat(whole[1:], road.changes(l.inner[g.Last]))
	for _, from := range starts {
		for _, to := range ends {
			if extents != nil && to-from <= 2*vessel.Flush {
				continue
			}
			x := vessel.Range{from + vessel.Flush, to - vessel.Flush}
			e := extent{road.meets(x), road.through(road.pipes, x)}
			if same := slices.IndexFunc(extents, e.like); same >= 0 {
				extents[same].pipes = breach.Join(append(extents[same].pipes, e.pipes...))
			} else {
				extents = append(extents, e)
			}
		}
	}
	return extents
}

// changes keeps those of some x at which the spaces met are not the same aft as forward.
func (r inroad) changes(limits []float64) []float64 {
	const near, far = vessel.Flush, vessel.Flush + vessel.Contact
	// A curved shell moves a contact by less than this, m, over that length.
	const curvature = 0.05
	return slices.DeleteFunc(slices.Clone(limits), func(x float64) bool {
		return alike(r.meets(vessel.Range{x - far, x - near}), r.meets(vessel.Range{x + near, x + far}), curvature)
	})
}

// alike reports whether two breaches meet the same spaces over the same heights.
func alike(a, b []breach.Contact, tolerance float64) bool {
	return slices.EqualFunc(a, b, func(p, q breach.Contact) bool {
		return p.Space == q.Space && math.Abs(p.Across[0]-q.Across[0]) <= tolerance && math.Abs(p.Across[1]-q.Across[1]) <= tolerance
	})
}

// decks returns the heights above a draught at which a damage meets a space
// anew, rising, and ends with +Inf.
func (p *Penetration) decks(draught float64) []float64 {
	var heights []float64
	for _, c := range p.extents[0].spaces {
		if c.Across[0] > draught+vessel.Flush {
			heights = append(heights, c.Across[0])
		}
	}
	return append(vessel.Distinct(heights, vessel.Flush), math.Inf(1))
}

// floodings lists what the damage floods when it ends within a range of heights:
// the full extent first, then each lesser one that is not a filling of another's tanks.
func (p *Penetration) floodings(v *vessel.Vessel, top vessel.Range, tanks damage.Set) []damage.Set {
	var sets []damage.Set
	for _, e := range p.extents {
		for set := range damage.Heights(e.spaces, top, e.pipes...) {
			if set = set.Leaking(v); set != "" && !slices.Contains(sets, set) {
				sets = append(sets, set)
			}
		}
	}
	if sets == nil {
		return []damage.Set{""}
	}
	return damage.WithMostTanks(damage.WithMostCuts(v, sets), tanks.Without(damage.Connected(v, tanks)))
}
