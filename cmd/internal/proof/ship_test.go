package proof

import (
	"fmt"
	"math"
	"math/rand/v2"

	"github.com/marginline/marginline/internal/lines"
	"github.com/marginline/marginline/schema"
)

// ship is a submission with its hull.
type ship struct {
	schema.Submission
	mesh [][3]lines.Point
}

// yard draws one ship from a seed. The same seed gives the same ship.
type yard struct {
	*rand.Rand
	ship
	form lines.Form
	deck float64
}

// between is rounded to the centimetre, as a designer would write it.
func (y *yard) between(lo, hi float64) float64 { return math.Round(100*(lo+(hi-lo)*y.Float64())) / 100 }

func (y *yard) oneIn(n int) bool { return y.IntN(n) == 0 }

func randomShip(seed uint64) ship {
	y := &yard{Rand: rand.New(rand.NewPCG(seed, 1))}
	y.drawHull()
	y.drawService()
	y.drawArrangement()
	y.drawConditions()
	return y.ship
}

func (y *yard) drawHull() {
	length := y.between(55, 150)
	breadth := y.between(length/7, length/4.8)
	draught := y.between(breadth/5.5, breadth/3.8)
	y.deck = y.between(1.3*draught, 1.9*draught)
	y.form = lines.Form{
		Lpp: length, Breadth: breadth, Draught: draught, Top: y.deck + y.between(4, 6),
		Overhang: y.between(0, 3), Transom: draught * y.between(0.5, 1.1), Bilge: draught * y.between(0.1, 0.6),
		Run: length * y.between(0.1, 0.28), Entrance: length * y.between(0.15, 0.38), Fullness: y.between(1.4, 3), Rake: y.between(0, 6),
		Bulb: lines.Bulb{Length: y.between(1, 5), HalfBreadth: y.between(0, breadth/16), Centre: 0.55 * draught, HalfHeight: 0.4 * draught},
	}
	y.mesh = y.form.Mesh(8 + y.IntN(4))
	y.Format, y.Hull = 1, schema.Hull{File: "hull.obj"}
	y.Dimensions = schema.Dimensions{ForwardPerpendicular: length, Breadth: breadth, BulkheadDeck: y.deck}
	if y.oneIn(3) {
		y.Dimensions.DeckLine = [][2]float64{{0.7 * length, y.deck}, {length, y.deck + y.between(0.2, 1.5)}}
	}
}

// drawService picks among SOLAS 90 with water on deck, A/Amax, and the cargo and passenger indices.
func (y *yard) drawService() {
	y.Ship = schema.Ship{Name: "Random", Type: "ro-ro-passenger", KeelLaid: "2005-01-01", Passengers: new(100 + y.IntN(1200)), Crew: new(30)}
	y.Service = &schema.Service{Voyage: "international", RegularService: []string{"DE", "SE"}, SignificantWaveHeight: new(y.between(1.5, 4))}
	switch y.IntN(10) {
	case 0:
		y.Ship.KeelLaid = "1985-01-01"
	case 1:
		y.Ship.KeelLaid = "2021-01-01"
	case 2:
		y.Ship.Type, y.Ship.Passengers, y.Ship.KeelLaid = "ro-ro-cargo", nil, []string{"1999-01-01", "2012-01-01"}[y.IntN(2)]
	}
	y.Ship.GrossTonnage, y.Ship.LifeboatCapacity = new(9000.0), new(1400)
	y.HeelingMoments = &schema.HeelingMoments{Passengers: new(y.between(100, 600)), SurvivalCraft: new(80.0), Wind: new(y.between(50, 300))}
}

func (y *yard) add(id, use string, x, across [2]float64, from, to schema.Level) {
	y.Spaces = append(y.Spaces, schema.Space{ID: id, Use: use, X: &x, Y: &across, Z: &[2]schema.Level{from, to}})
}

func (y *yard) drawArrangement() {
	length, half := y.form.Lpp, y.form.Breadth/2
	whole, keel, deck, top := [2]float64{-50, 50}, schema.Level{Z: -1}, schema.Level{Deck: true}, schema.Level{Z: 50}
	count, limits := 4+y.IntN(3), []float64{-10}
	for i := 1; i < count; i++ {
		y.Bulkheads = append(y.Bulkheads, y.between(length*(float64(i)-0.35)/float64(count), length*(float64(i)+0.35)/float64(count)))
	}
	limits = append(append(limits, y.Bulkheads...), length+20)
	for i := range count {
		x, floor, name := [2]float64{limits[i], limits[i+1]}, keel, func(kind string) string { return fmt.Sprint(kind, i) }
		if y.oneIn(4) {
			floor = schema.Level{Z: y.between(0.8, 2)}
			y.add(name("B"), []string{"void", "liquid"}[y.IntN(2)], x, whole, keel, floor)
		}
		across := whole
		if i > 0 && i < count-1 && y.oneIn(3) {
			across = [2]float64{-y.between(0.3*half, 0.8*half), y.between(0.3*half, 0.8*half)}
			if y.oneIn(2) {
				across[0] = -across[1]
			}
			y.add(name("S"), "void", x, [2]float64{whole[0], across[0]}, floor, deck)
			y.add(name("P"), "void", x, [2]float64{across[1], whole[1]}, floor, deck)
			y.connect(name("S"), name("P"), [3]float64{(x[0] + x[1]) / 2, across[1], max(0, floor.Z) + 0.5})
		}
		y.add(name("C"), []string{"void", "machinery", "stores", "accommodation"}[y.IntN(4)], x, across, floor, deck)
	}

	door := y.between(0.3*length, 0.7*length)
	y.add("AFT", "ro-ro", [2]float64{limits[0], door}, whole, deck, top)
	y.add("FORE", "ro-ro", [2]float64{door, limits[count]}, whole, deck, top)
	if y.oneIn(2) {
		y.Barriers = []schema.Barrier{{ID: "DOOR", Between: [2]string{"AFT", "FORE"}, Height: new(y.between(2, 3.9))}}
	}
	y.Openings = []schema.Opening{}
	for i := range y.IntN(3) {
		at := [3]float64{y.between(0, length), y.between(-half, half), y.between(y.deck, y.form.Top+2)}
		y.Openings = append(y.Openings, schema.Opening{ID: fmt.Sprint("V", i), At: at, Type: []string{"unprotected", "weathertight"}[y.IntN(2)]})
	}
	if y.oneIn(4) {
		y.Openings = append(y.Openings, schema.Opening{
			ID: "PIPE", Type: "unprotected", Joins: []string{"C1", "C2"}, At: [3]float64{limits[2], 0, y.between(y.form.Draught, y.deck)},
		})
	}
}

// connect gives some pairs of wings a cross-flooding duct.
func (y *yard) connect(starboard, port string, end [3]float64) {
	if y.oneIn(2) {
		y.CrossFlooding = append(y.CrossFlooding, schema.CrossFlooding{
			ID: starboard + port, Between: [2]string{starboard, port}, Ends: [2][3]float64{{end[0], -end[1], end[2]}, end},
			Sections: []schema.FlowSection{{Area: new(y.between(0.1, 2)), K: new(2.0)}}, SelfActing: new(true),
		})
		y.AirPipes = append(y.AirPipes, schema.AirPipe{Space: starboard, Area: 0.2, K: 2}, schema.AirPipe{Space: port, Area: 0.2, K: 2})
	}
}

// drawConditions gives KGs from very stiff to negative GM.
func (y *yard) drawConditions() {
	deepest, lightest := y.form.Draught, y.form.Draught*y.between(0.7, 0.9)
	y.Dimensions.LightshipDraught = &lightest
	kg := y.form.Breadth * y.between(0.25, 0.56)
	for id, draught := range []float64{deepest, lightest + 0.6*(deepest-lightest), lightest} {
		y.Conditions = append(y.Conditions, schema.Condition{
			ID: []string{"ds", "dp", "dl"}[id], Draught: &draught, Trim: new(deepest * y.between(-0.2, 0.2)), KG: kg + y.between(0, 0.5),
		})
	}
}
