package floating

import (
	"errors"
	"math"
	"slices"
	"sort"

	"github.com/marginline/marginline/engine/internal/roots"
)

// Table is a whole righting-lever curve, at whole degrees to both sides of
// upright, with Hermite cubics between. Angles and levers are positive towards one side.
type Table struct {
	ship    *Ship
	samples []sample
}

// Tabulate solves from one angle to another, or as far as the ship floats.
func (s *Ship) Tabulate(upright State, side Side, from, to float64) (*Table, error) {
	t, m := &Table{ship: s}, march{ship: s, side: side, tolerance: fine}
	for _, step := range [2]float64{-Degree, Degree} {
		here := sample{upright, 0, float64(side) * upright.GZ}
		if step < 0 {
			t.samples = []sample{here}
		}
		for behind, i := here, 1.0; i*step >= from && i*step <= to; i++ {
			next, err := m.solve(i*step, &behind, &here)
			if errors.Is(err, ErrFounders) {
				break
			} else if err != nil {
				return nil, err
			}
			behind, here, t.samples = here, next, append(t.samples, next)
		}
		if step < 0 {
			slices.Reverse(t.samples)
		}
	}
	if len(t.samples) < 2 {
		return nil, roots.ErrNoConvergence
	}
	return t, nil
}

// Ends are the first and last angle.
func (t *Table) Ends() (from, to float64) {
	return t.samples[0].angle, t.samples[len(t.samples)-1].angle
}

func (t *Table) piece(i int) cubic { return levers(&t.samples[i], &t.samples[i+1]) }

func (t *Table) pieceAt(angle float64) int {
	return min(len(t.samples)-2, sort.Search(len(t.samples)-1, func(i int) bool { return t.samples[i+1].angle > angle }))
}

// At is the lever at an angle.
func (t *Table) At(angle float64) float64 { return t.piece(t.pieceAt(angle)).at(angle) }

// Area integrates the lever between two angles. It is 0 if they do not rise.
func (t *Table) Area(from, to float64) (area float64) {
	for i := t.pieceAt(from); from < to && i <= t.pieceAt(to); i++ {
		c := t.piece(i)
		area += c.integral(min(to, t.samples[i+1].angle)) - c.integral(max(from, c.from))
	}
	return area
}

// Top is the greatest lever between two angles, and where it lies.
func (t *Table) Top(from, to float64) (angle, lever float64) {
	angle, lever = from, t.At(from)
	for i := t.pieceAt(from); i <= t.pieceAt(to); i++ {
		c := t.piece(i)
		turn, inside := c.turning(1)
		for k, x := range [2]float64{min(to, t.samples[i+1].angle), turn} {
			if (k == 0 || inside) && x >= from && x <= to && c.at(x) > lever {
				angle, lever = x, c.at(x)
			}
		}
	}
	return angle, lever
}

// Crossing is the first angle after from at which the curve rises through a
// lever (sign 1) or falls through it (sign −1). It is +Inf if it never does.
func (t *Table) Crossing(from, lever, sign float64) (float64, error) {
	excess := func(angle float64) (roots.Point, error) {
		return roots.Point{X: angle, Y: sign * (t.At(angle) - lever)}, nil
	}
	before, _ := excess(from)
	for _, s := range t.samples[t.pieceAt(from)+1:] {
		after, _ := excess(s.angle)
		if before.Y <= 0 && after.Y > 0 {
			root, err := roots.Find(excess, before, after, angleTolerance)
			return root.X, err
		}
		before = after
	}
	return math.Inf(1), nil
}

// Immersion is the first angle from upright at which a gate is under water, or +Inf.
func (t *Table) Immersion(gates []Gate) float64 {
	var before roots.Point
	for _, s := range t.samples[t.pieceAt(0):] {
		_, height := t.ship.Clearance(s.State, gates)
		switch {
		case height > 0:
			before = roots.Point{X: s.angle, Y: height}
		case s.angle <= 0:
			return 0
		default:
			return before.X + (s.angle-before.X)*before.Y/(before.Y-height)
		}
	}
	return math.Inf(1)
}
