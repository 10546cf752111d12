package damage_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// cuts lists the damages that cut a pipe, as spaces/pipes.
func cuts(v *vessel.Vessel, damages []damage.Damage) string {
	var list []string
	for _, d := range damages {
		if pipes := d.Flooded.Connections(v); pipes != nil {
			list = append(list, strings.Join(d.Flooded.IDs(v), "")+"/"+strings.Join(pipes, ""))
		}
	}
	slices.Sort(list)
	return strings.Join(list, " ")
}

// The pipe runs from A through B into C. The damage reaches y = 6.
func TestWhichDamagesCutAPipe(t *testing.T) {
	pipe := func(y float64, rest string) string {
		return fmt.Sprintf("{id: p, serves: [A], route: [[10, %g, 2], [60, %[1]g, 2]], %s}", y, rest)
	}
	valve := func(x, y float64, use string) string {
		return pipe(8, fmt.Sprintf("diameter: 0.1, valves: [{at: [%g, %g, 2], at_sea: %s}]", x, y, use))
	}
	const open = "B/p BC/p C/p"
	for name, c := range map[string]struct{ pipe, want string }{
		"no valve":                         {pipe(8, "diameter: 0.1"), open},
		"inboard of the damage":            {pipe(5.9, "diameter: 0.1"), ""},
		"but for its width":                {pipe(5.9, "diameter: 0.3"), open},
		"a duct's width":                   {pipe(5.5, "area: 1"), open},
		"shut at its own bulkhead":         {valve(20, 8, "shut"), ""},
		"a stiffener outside the bulkhead": {valve(20.4, 8, "remote-closing"), ""},
		"a stiffener inside it":            {valve(19.6, 8, "shut"), ""},
		"too far from it":                  {valve(20.5, 8, "shut"), open},
		"left open":                        {valve(20, 8, "open"), open},
		"off the route":                    {valve(20, 7, "shut"), open},
		"shut at the next bulkhead":        {valve(50, 8, "shut"), "B/p BC/p"},
		"open at both ends":                {strings.Replace(valve(50, 8, "shut"), "[A]", "[A, C]", 1), "B/p BC/p"},
		"an end astray loses its valve":    {strings.Replace(valve(50, 8, "shut"), "[A]", "[D]", 1), "A/p AB/p B/p BC/p C/p"},
		"askew through its valve":          {"{id: p, serves: [A], route: [[10, 6, 1], [60, 9, 7]], diameter: 1, valves: [{at: [50, 8.4, 5.8], at_sea: shut}]}", "B/p BC/p"},
	} {
		v, damages := generate(t, compartments(20, 50, 80)+"pipes: ["+c.pipe+"]", 2)
		if got := cuts(v, damages); got != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func TestANamedPipeIsCutWhereTheShipIsBreached(t *testing.T) {
	v := shiptest.Vessel(t, compartments(20, 50, 80)+"pipes: [{id: p, serves: [A], route: [[10, 8, 2], [60, 8, 2]], diameter: 0.1}]")
	inB, inC := v.Stretches[0].Connection, v.Stretches[1].Connection
	for id, want := range map[string]damage.Set{"B": damage.Cutting(inB), "C": damage.Cutting(inC), "D": damage.Cutting(inB, inC)} {
		if got := damage.SetOf(v.Space(id)).CutsNamed(v, []string{"p"}); got != want {
			t.Errorf("with %s breached the cuts are %q, want %q", id, got, want)
		}
	}
}

func TestBottomAndBowCutPipes(t *testing.T) {
	v := shiptest.Vessel(t, compartments(20, 50, 80)+`pipes:
  - {id: low, serves: [A], route: [[10, 0, 1.02], [90, 0, 1.02]], diameter: 0.1}
  - {id: high, serves: [A], route: [[10, 0, 1.1], [90, 0, 1.1]], diameter: 0.1}`)
	damages, err := damage.Bottom(t.Context(), v, schema.BottomPlan{Length: 5, Breadth: [2]float64{3, 3}, Height: 1, ForwardFrom: 70, Spaces: []string{"B"}}, "")
	if got := cuts(v, damages); err != nil || got != "B/low BC/low" {
		t.Errorf("bottom: %q, %v", got, err)
	}
	damages, err = damage.Ahead(v, 80, "")
	if got := cuts(v, damages); err != nil || got != "D/highlow" {
		t.Errorf("bow: %q, %v", got, err)
	}
}

func TestMinorFloodingIsATotalBetweenCompartments(t *testing.T) {
	pipe := func(id, serves string, from, to, mm2 float64) string {
		return fmt.Sprintf("  - {id: %s, serves: [%s], route: [[%g, 8, 2], [%g, 8, 2]], area: %.6f}\n", id, serves, from, to, mm2*1e-6)
	}
	for name, c := range map[string]struct{ pipes, want string }{
		"just within":            {pipe("p", "A", 10, 30, 310) + pipe("q", "A", 10, 30, 400), "p q"},
		"just over":              {pipe("p", "A", 10, 30, 311) + pipe("q", "A", 10, 30, 400), ""},
		"whichever way":          {pipe("p", "A", 10, 30, 400) + pipe("q", "B", 30, 10, 400), ""},
		"other compartments":     {pipe("p", "A", 10, 30, 400) + pipe("q", "C", 60, 30, 400), "p q"},
		"a pipe counts once":     {pipe("p", "A, B", 10, 30, 700), "p"},
		"astray":                 {pipe("p", "D", 10, 30, 100), ""},
		"a fire bulkhead is not": {pipe("p", "A", 10, 30, 400) + pipe("q", "C", 60, 30, 400) + "boundaries: [{id: f, between: [A, C], class: a-class}]", ""},
	} {
		v := shiptest.Vessel(t, compartments(20, 50, 80)+"pipes:\n"+c.pipes)
		if got := strings.Join(damage.Minor(v, 710e-6).Connections(v), " "); got != c.want {
			t.Errorf("%s: minor are %q, want %q", name, got, c.want)
		}
	}
}

// cuboid is a box by axis, from and to.
type cuboid [3][2]float64

// crossedBy clips a segment to the cuboid grown by a margin, slab by slab.
func (b cuboid) crossedBy(p, q [3]float64, margin float64) bool {
	from, to := 0.0, 1.0
	for k := range 3 {
		lo, hi := (b[k][0]-margin-p[k])/(q[k]-p[k]), (b[k][1]+margin-p[k])/(q[k]-p[k])
		from, to = max(from, min(lo, hi)), min(to, max(lo, hi))
	}
	return from < to
}

func (b cuboid) overlaps(other cuboid) bool {
	return !slices.ContainsFunc([]int{0, 1, 2}, func(k int) bool { return b[k][0] >= other[k][1] || other[k][0] >= b[k][1] })
}

// plumbed is a barge of cuboids, with pipes that wander through them.
type plumbed struct {
	text   string
	spaces map[string]cuboid
	pipes  []wanderer
}

type wanderer struct {
	id, serves string
	route      [][3]float64
	radius     float64
}

func newPlumbed(random *rand.Rand) plumbed {
	s := plumbed{text: loaded + "bulkheads: [20, 45, 70]\nspaces:\n", spaces: map[string]cuboid{}}
	between := func(r [2]float64) float64 { return math.Round(1000*(r[0]+random.Float64()*(r[1]-r[0]))) / 1000 }
	var ids []string
	for _, x := range [][2]float64{{0, 20}, {20, 45}, {45, 70}, {70, 100}} {
		deck, wall := between([2]float64{1, 7}), between([2]float64{5, 9})
		for _, b := range []cuboid{{x, {-10, 10}, {0, deck}}, {x, {-10, wall}, {deck, 12}}, {x, {wall, 10}, {deck, 12}}} {
			id := string(rune('A' + len(ids)))
			s.spaces[id], ids = b, append(ids, id)
			s.text += fmt.Sprintf("  - {id: %s, use: void, x: %s, y: %s, z: %s}\n", id, yaml(b[0]), yaml(b[1]), yaml(b[2]))
		}
	}
	s.text += "pipes:\n"
	for i := range 4 {
		p := wanderer{id: fmt.Sprint("p", i), serves: ids[random.IntN(len(ids))], radius: between([2]float64{0.02, 0.3})}
		for _, b := range []cuboid{s.spaces[p.serves], {{0, 100}, {-10, 10}, {0, 12}}, {{0, 100}, {4, 10}, {0, 12}}} {
			p.route = append(p.route, [3]float64{between(b[0]), between(b[1]), between(b[2])})
		}
		s.pipes = append(s.pipes, p)
		s.text += fmt.Sprintf("  - {id: %s, serves: [%s], route: %s, diameter: %g}\n", p.id, p.serves, yaml(p.route), 2*p.radius)
	}
	return s
}

func yaml(list any) string { return strings.ReplaceAll(fmt.Sprint(list), " ", ", ") }

// struck gives the spaces that a cuboid opens, the pipes to others whose centreline it holds,
// and those that it comes near enough to touch.
func (s plumbed) struck(hole cuboid) (spaces, surely, perhaps []string) {
	for id, b := range s.spaces {
		if b.overlaps(hole) {
			spaces = append(spaces, id)
		}
	}
	slices.Sort(spaces)
	for _, p := range s.pipes {
		within := func(margin float64) bool {
			return !slices.Contains(spaces, p.serves) && (hole.crossedBy(p.route[0], p.route[1], margin) || hole.crossedBy(p.route[1], p.route[2], margin))
		}
		if within(-2 * vessel.Flush) {
			surely = append(surely, p.id)
		}
		if within(math.Sqrt(3) * p.radius) {
			perhaps = append(perhaps, p.id)
		}
	}
	return spaces, surely, perhaps
}

func includes(all, some []string) bool {
	return !slices.ContainsFunc(some, func(id string) bool { return !slices.Contains(all, id) })
}

// Segments and boxes say what each random breach cuts. Meets must agree, and the sweep
// and the heights of the index must list a damage that opens those spaces and cuts those pipes.
func TestRandomBreachesCutWhatArithmeticSays(t *testing.T) {
	random, cutting := rand.New(rand.NewPCG(7, 7)), 0
	for range 12 {
		ship := newPlumbed(random)
		v, damages := generate(t, ship.text, 2)
		listed := map[string][][]string{}
		for _, d := range damages {
			key := yaml(d.Flooded.IDs(v))
			listed[key] = append(listed[key], d.Flooded.Connections(v))
		}
		for range 3000 {
			x, z, depth, k := 94*random.Float64(), 11*random.Float64(), 0.1+3.9*random.Float64(), random.IntN(2)
			hole := cuboid{{x, x + 0.1 + 5.9*random.Float64()}, [2][2]float64{{-11, depth - 10}, {10 - depth, 11}}[k], {z, z + 0.1 + 12*random.Float64()}}
			spaces, surely, perhaps := ship.struck(hole)
			b, side := breach.Breach{X: hole[0], Across: hole[2], Depth: depth}, vessel.Sides[k]
			met := damage.SetMet(v.PipesFromSide(side).Meets(b, v.FromSide(side).Meets(b, nil))).Leaking(v)
			if got := met.Connections(v); !slices.Equal(met.IDs(v), spaces) || !includes(got, surely) || !includes(perhaps, got) {
				t.Fatalf("%v opens %v and cuts %v, want %v and from %v to %v in\n%s", hole, met.IDs(v), got, spaces, surely, perhaps, ship.text)
			}
			if !slices.ContainsFunc(listed[yaml(spaces)], func(cut []string) bool { return includes(cut, surely) }) {
				t.Fatalf("no damage stands for %v, which opens %v and cuts %v in\n%s", hole, spaces, surely, ship.text)
			}
			b.Across = vessel.Anywhere
			lesser := slices.Collect(damage.Heights(v.FromSide(side).Meets(b, nil), vessel.Range{0, hole[2][1] + 2*vessel.Flush}, v.PipesFromSide(side).Meets(b, nil)...))
			if !slices.ContainsFunc(lesser, func(set damage.Set) bool {
				return slices.Equal(set.IDs(v), spaces) && includes(set.Connections(v), surely)
			}) {
				t.Fatalf("no height stands for %v, which opens %v and cuts %v in\n%s", hole, spaces, surely, ship.text)
			}
			cutting += min(1, len(surely))
		}
	}
	if t.Logf("%d breaches cut a pipe", cutting); cutting < 1000 {
		t.Error("too few breaches cut a pipe")
	}
}

func TestABreachedTankIsFullOnlyIfEveryBreachStrikesIt(t *testing.T) {
	v, damages := generate(t, loaded+`spaces:
  - {id: W, use: liquid, y: [8, 10], z: [1, 12]}
  - {id: V, use: void, y: [-10, -5], z: [1, 12]}
  - {id: C, use: void, y: [-5, 8], z: [1, 12]}
  - {id: B, use: liquid, z: [0, 1]}
openings:
  - {id: w, at: [50, 9, 12], type: unprotected, joins: [W]}
  - {id: b, at: [50, 0, 12], type: unprotected, joins: [B]}`, 1)
	full := map[string]string{}
	for _, d := range damages {
		full[strings.Join(d.Flooded.IDs(v), "")] = strings.Join(d.Full.IDs(v), "")
	}
	// C lies behind W, but a breach may pass over B.
	if got, want := fmt.Sprint(full), "map[B: BC:W BCW: BV: BW: C:W CW: V: W:]"; got != want {
		t.Errorf("full tanks are %s, want %s", got, want)
	}
}
