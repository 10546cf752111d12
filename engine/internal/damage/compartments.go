package damage

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// demand is what one reading of the bulkheads makes of a breach.
type demand struct {
	// standard is the lowest compartment standard that calls for it; 0 if none does.
	standard int
	// single means that it lies within one compartment.
	single bool
}

// call holds the demand of each of the two readings.
type call [2]demand

// or is the call for a set of spaces that either of two breaches opens.
func (c call) or(other call) call {
	for k, d := range other {
		if c[k].standard == 0 || d.standard != 0 && d.standard < c[k].standard {
			c[k].standard = d.standard
		}
		c[k].single = c[k].single || d.single
	}
	return c
}

// Subdivision counts compartments as SOLAS 90 does, by two readings. By the first,
// only main bulkheads divide the ship, and none holds at a step. By the second,
// the partial bulkheads beside a hold do too, and the plan's relieved steps hold.
type Subdivision struct {
	vessel   *vessel.Vessel
	readings [2]reading
}

type reading struct {
	plan      schema.DamagePlan
	bulkheads []vessel.Bulkhead
	relieved  []float64
	// lengthened holds, by side, where the damage may be longer than the standard one.
	lengthened [2][]lengthening
}

type lengthening struct {
	x        vessel.Range
	standard int
}

// NewSubdivision measures the bulkheads for the damage of a plan.
func NewSubdivision(v *vessel.Vessel, plan schema.DamagePlan) *Subdivision {
	s := &Subdivision{v, [2]reading{{plan: plan}, {plan: plan, relieved: plan.RelievedSteps}}}
	for _, b := range v.AllBulkheads(plan.Penetration) {
		if b.CrossedBy == nil {
			s.readings[0].bulkheads = append(s.readings[0].bulkheads, b)
		}
		if b.CrossedBy == nil || b.Partial {
			s.readings[1].bulkheads = append(s.readings[1].bulkheads, b)
		}
	}
	for k := range s.readings {
		for side := range Sides {
			s.readings[k].lengthened[side] = s.readings[k].lengthenings(side)
		}
	}
	return s
}

// Spacing is the distance between the nearest parts of two bulkheads (regulation 7.7).
func Spacing(a, b *vessel.Bulkhead) float64 {
	return max(a.Extent[0]-b.Extent[1], b.Extent[0]-a.Extent[1])
}

// Counting gives the places, from aft, of the bulkheads that count. Of two closer
// than the damage length it is the forward one, which keeps the collision bulkhead.
func Counting(bulkheads []vessel.Bulkhead, length float64) (places []int) {
	for i := range slices.Backward(bulkheads) {
		if places == nil || Spacing(&bulkheads[i], &bulkheads[places[0]]) > length-SameLength {
			places = slices.Insert(places, 0, i)
		}
	}
	return places
}

func (r *reading) close(i, j int) bool {
	return Spacing(&r.bulkheads[i], &r.bulkheads[j]) < r.plan.Length-SameLength
}

// yields reports whether a bulkhead is stepped, so that both its compartments must be survived (8.1.2).
func (r *reading) yields(i, side int) bool {
	return r.bulkheads[i].Stepped(side) && !slices.Contains(r.relieved, r.bulkheads[i].X)
}

// lengthenings take in the whole of a step (8.1.2), two consecutive bulkheads in a
// three-compartment ship (8.4.1), and the bulkheads that do not count within the
// main compartments which must flood together (7.7 with 8.1.3 and 8.1.4).
func (r *reading) lengthenings(side int) (list []lengthening) {
	add := func(first, last, standard int) {
		const beyond = vessel.Flush + 1.5*scratch
		if standard <= r.plan.Compartments {
			list = append(list, lengthening{vessel.Range{r.bulkheads[first].Trace[side][0] - beyond, r.bulkheads[last].Trace[side][1] + beyond}, standard})
		}
	}
	for i := range r.bulkheads {
		if r.plan.MainCompartments > 0 && r.yields(i, side) {
			add(i, i, 1)
		}
		astern, ahead := i, i
		for astern > 0 && (astern == i || r.close(astern, i)) {
			astern--
		}
		for ahead+1 < len(r.bulkheads) && (ahead == i || r.close(i, ahead)) {
			ahead++
		}
		add(astern, i, 3)
		add(i, ahead, 3)
	}
	limits := slices.Concat([]int{-1}, Counting(r.bulkheads, r.plan.Length), []int{len(r.bulkheads)})
	for together := 2; together <= r.plan.MainCompartments; together++ {
		for i := together; i < len(limits); i++ {
			add(limits[i-together]+1, limits[i]-1, together)
		}
	}
	return list
}

// excused reports whether one of some bulkheads is closer than the damage length to
// all of the cut ones. It may then be the one that counts, and they fail (7.7).
func (r *reading) excused(cut []int, stands func(int) bool) bool {
	for i := range r.bulkheads {
		if stands(i) && !slices.ContainsFunc(cut, func(j int) bool { return !r.close(i, j) }) {
			return true
		}
	}
	return len(cut) == 0
}

func (r *reading) demand(side int, x vessel.Range) (d demand) {
	if fits(x, r.plan.Length) {
		var cut, holding []int
		for i := range r.bulkheads {
			if trace := r.bulkheads[i].Trace[side]; x[0] < trace[1]-scratch/2 && x[1] > trace[0]+scratch/2 {
				if cut = append(cut, i); !r.yields(i, side) {
					holding = append(holding, i)
				}
			}
		}
		d = demand{2, r.excused(cut, func(i int) bool { return !slices.Contains(cut, i) })}
		if r.excused(holding, func(i int) bool { return !slices.Contains(holding, i) }) {
			d.standard = 1
		}
	}
	for _, l := range r.lengthened[side] {
		if l.x[0] < x[0] && x[1] < l.x[1] && (d.standard == 0 || l.standard < d.standard) {
			d.standard = l.standard
		}
	}
	return d
}

// limits gives them to the sweep of one side.
func (s *Subdivision) limits(side int) func(vessel.Range) (call, float64, bool) {
	return func(x vessel.Range) (call, float64, bool) {
		c, examined := call{s.readings[0].demand(side, x), s.readings[1].demand(side, x)}, s.readings[0].plan.Compartments
		if !slices.ContainsFunc(c[:], func(d demand) bool { return d.standard > 0 && d.standard <= examined }) {
			return call{}, 0, c != call{}
		}
		return c, math.Inf(1), true
	}
}

// compartments counts those that a set floods under the deck, each space by its centre; at least 1.
func (r *reading) compartments(spaces []*vessel.Space) int {
	aftmost, foremost := len(r.bulkheads), 0
	for _, space := range spaces {
		if x := space.UnderDeck.Centre().X; space.UnderDeck.Volume > 0 {
			at := sort.Search(len(r.bulkheads), func(i int) bool { return r.bulkheads[i].X >= x })
			aftmost, foremost = min(aftmost, at), max(foremost, at)
		}
	}
	var between []int
	for i := aftmost; i < foremost; i++ {
		between = append(between, i)
	}
	if r.excused(between, func(i int) bool { return i < aftmost || i >= foremost }) {
		return 1
	}
	return len(between) + 1
}

// never stands for the standard of a damage that a reading does not call for.
const never = 4

// standards gives the stricter and the milder standard of the two readings.
func (c call) standards() (strict, mild int) {
	a, b := cmp.Or(c[0].standard, never), cmp.Or(c[1].standard, never)
	return min(a, b), max(a, b)
}

// Count gives the stricter standard and count of compartments of a damage with
// some of its spaces flooded, and the milder ones if the readings differ.
func (s *Subdivision) Count(d Damage, flooded Set) (strict schema.Tally, mild *schema.Tally) {
	spaces := flooded.Spaces(s.vessel)
	if d.call == (call{}) { // it comes from zones, and not from a sweep
		return schema.Tally{Standard: d.Standard, Compartments: s.readings[0].compartments(spaces)}, nil
	}
	counts := [2]int{1, 1}
	for k := range counts {
		if !d.call[k].single {
			counts[k] = s.readings[k].compartments(spaces)
		}
	}
	lowest, highest := d.call.standards()
	strict = schema.Tally{Standard: lowest, Compartments: min(counts[0], counts[1])}
	other := schema.Tally{Standard: highest, Compartments: max(counts[0], counts[1])}
	if other.Standard > strict.Standard || strict.Compartments == 1 && other.Compartments > 1 {
		mild = &other
	}
	return strict, mild
}
