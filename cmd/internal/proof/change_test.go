package proof

import (
	"slices"

	"github.com/marginline/marginline/internal/lines"
	"github.com/marginline/marginline/schema"
)

// neutralChanges describe the same ship in another way. Each is given a ship of its own.
var neutralChanges = []struct {
	name  string
	apply func(*ship)
}{
	{"mirrored", mirror}, {"with its origin moved", moveOrigin}, {"with a finer mesh", func(s *ship) { s.mesh = lines.Quartered(s.mesh) }},
	{"with its spaces in parts", splitSpaces}, {"with its lists reversed", reverseLists},
}

func eachPoint(s *ship, change func(*[3]float64)) {
	for i := range s.Openings {
		change(&s.Openings[i].At)
	}
	for i := range s.CrossFlooding {
		change(&s.CrossFlooding[i].Ends[0])
		change(&s.CrossFlooding[i].Ends[1])
	}
	s.mesh = lines.Moved(s.mesh, func(p lines.Point) lines.Point {
		change(&p)
		return p
	})
}

func mirror(s *ship) {
	eachPoint(s, func(p *[3]float64) { p[1] = -p[1] })
	for i := range s.mesh {
		slices.Reverse(s.mesh[i][:])
	}
	for _, space := range s.Spaces {
		*space.Y = [2]float64{-space.Y[1], -space.Y[0]}
	}
}

// moveOrigin moves that of the ship along x, and that of the hull file along all axes.
func moveOrigin(s *ship) {
	const dx = -61.25
	eachPoint(s, func(p *[3]float64) { p[0] += dx })
	for _, space := range s.Spaces {
		*space.X = [2]float64{space.X[0] + dx, space.X[1] + dx}
	}
	for i := range s.Bulkheads {
		s.Bulkheads[i] += dx
	}
	for i := range s.Dimensions.DeckLine {
		s.Dimensions.DeckLine[i][0] += dx
	}
	s.Dimensions.AftPerpendicular += dx
	s.Dimensions.ForwardPerpendicular += dx
	s.Hull.Origin = &[3]float64{1000, -30, 7.5}
	s.mesh = lines.Moved(s.mesh, func(p lines.Point) lines.Point { return lines.Point{p[0] + 1000, p[1] - 30, p[2] + 7.5} })
}

// splitSpaces cuts each space along all three axes.
func splitSpaces(s *ship) {
	for i := range s.Spaces {
		space := &s.Spaces[i]
		x, y, z := 0.4*space.X[0]+0.6*space.X[1], 1.37, 0.6*s.Dimensions.BulkheadDeck
		ahead, port := &[2]float64{x, 500}, &[2]float64{y, 50}
		space.Parts = []schema.Part{
			{X: &[2]float64{-500, x}}, {X: ahead, Y: &[2]float64{-50, y}},
			{X: ahead, Y: port, Z: &[2]schema.Level{{Z: -1}, {Z: z}}}, {X: ahead, Y: port, Z: &[2]schema.Level{{Z: z}, {Z: 50}}},
		}
	}
}

func reverseLists(s *ship) {
	slices.Reverse(s.Spaces)
	slices.Reverse(s.Bulkheads)
	slices.Reverse(s.Openings)
	slices.Reverse(s.CrossFlooding)
	slices.Reverse(s.AirPipes)
	slices.Reverse(s.Conditions)
	slices.Reverse(s.mesh)
}

func raiseKG(s *ship, rise float64) {
	for i := range s.Conditions {
		s.Conditions[i].KG += rise
	}
}
