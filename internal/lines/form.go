// Package lines draws invented hulls, for the example ships and for tests.
package lines

import (
	"math"
	"slices"
)

// Point is x, y and z.
type Point = [3]float64

// Form is a hull drawn by its waterlines: a parallel body with a round bilge, a
// run that rises to a transom, a flared entrance, and a bulb. Lengths are in metres.
type Form struct {
	Lpp, Breadth, Draught, Top float64
	// The transom lies Overhang aft of the perpendicular, with its foot at the height Transom.
	Overhang, Transom float64
	Bilge             float64
	// Run and Entrance are the lengths of the curved ends at the design waterline.
	Run, Entrance float64
	// Fullness is the exponent of the entrance there: 1 is a wedge.
	Fullness float64
	// Rake is how far the stem head lies ahead of the perpendicular.
	Rake float64
	Bulb Bulb
}

// Bulb is an ellipsoid whose tip lies Length ahead of the perpendicular.
type Bulb struct{ Length, HalfBreadth, Centre, HalfHeight float64 }

// smooth rises from 0 to 1 with level ends.
func smooth(t float64) float64 {
	t = max(0, min(1, t))
	return t * t * (3 - 2*t)
}

// stern is the aft end of the waterline at z.
func (f Form) stern(z float64) float64 {
	return -f.Overhang + 0.6*f.Run*math.Pow(max(0, 1-z/f.Transom), 1.25)
}

// stem is the forward end without the bulb.
func (f Form) stem(z float64) float64 {
	if z > f.Draught {
		return f.Lpp + f.Rake*math.Pow((z-f.Draught)/(f.Top-f.Draught), 1.3)
	}
	return f.Lpp - 0.04*f.Lpp*math.Pow(1-z/f.Draught, 4)
}

// girth is the bulb's size at z, as a share of its greatest.
func (b Bulb) girth(z float64) float64 {
	t := (z - b.Centre) / b.HalfHeight
	return math.Sqrt(max(0, 1-t*t))
}

// root is where the bulb is widest.
func (f Form) root() float64 { return f.Lpp - 0.4*f.Bulb.Length }

func (f Form) bow(z float64) float64 {
	if girth := f.Bulb.girth(z); girth > 0 {
		return max(f.stem(z), f.root()+1.4*f.Bulb.Length*girth)
	}
	return f.stem(z)
}

func (f Form) halfBreadth(x, z float64) float64 {
	side := f.Breadth / 2
	if z < f.Bilge {
		side += math.Sqrt(z*(2*f.Bilge-z)) - f.Bilge
	}
	height := z / f.Draught

	atStern := 0.12 + 0.78*smooth(z/(f.Transom+0.25*f.Draught))
	along := min(1, (x-f.stern(z))/(f.Run*(1.35-0.35*min(1, height))))
	run := atStern + (1-atStern)*(1-math.Pow(1-along, 2.4))

	entrance := f.Entrance * (1.2 - 0.2*height)
	ahead := max(0, min(1, 1-(f.stem(z)-x)/entrance))
	body := side * run * (1 - math.Pow(ahead, f.Fullness*(0.8+0.1*height+0.1*height*height*height)))

	// The bulb is round ahead of its root, and fades into the hull abaft it.
	girth, fromRoot := f.Bulb.girth(z), (x-f.root())/(1.4*f.Bulb.Length)
	swell := girth * smooth(1+fromRoot/3)
	if fromRoot > 0 {
		swell = math.Sqrt(max(0, girth*girth-fromRoot*fromRoot))
	}
	return math.Hypot(body, f.Bulb.HalfBreadth*swell)
}

// heights crowds the waterlines into the bilge and the top of the bulb.
func (f Form) heights(stations int) []float64 {
	inBilge, toDraught, above := max(1, stations/9), max(1, stations/6), max(1, stations/8)
	var z []float64
	for i := range inBilge {
		z = append(z, f.Bilge*(1-math.Cos(math.Pi/2*float64(i)/float64(inBilge))))
	}
	for i := range toDraught {
		z = append(z, f.Bilge+(f.Draught-f.Bilge)*math.Sin(0.4*math.Pi*float64(i)/float64(toDraught))/math.Sin(0.4*math.Pi))
	}
	for i := range above + 1 {
		z = append(z, f.Draught+(f.Top-f.Draught)*float64(i)/float64(above))
	}
	return z
}

// Mesh joins the waterlines, each a closed loop, and closes the bottom and the top.
func (f Form) Mesh(stations int) [][3]Point {
	var port [][]Point
	for _, z := range f.heights(stations) {
		line := make([]Point, stations+1)
		for i := range line {
			// Stations close up towards both ends, and most at the bow.
			t := float64(i) / float64(stations)
			x := f.stern(z) + (f.bow(z)-f.stern(z))*(0.25*math.Sin(math.Pi/2*t)+0.75*(1-math.Cos(math.Pi*t))/2)
			line[i] = Point{x, f.halfBreadth(x, z), z}
		}
		line[stations][1] = 0
		port = append(port, line)
	}

	var half [][3]Point
	quad := func(a, b, c, d Point) { half = append(half, [3]Point{a, b, c}, [3]Point{a, c, d}) }
	centre := func(p Point) Point { return Point{p[0], 0, p[2]} }
	for j := 1; j < len(port); j++ {
		lower, upper := port[j-1], port[j]
		quad(centre(lower[0]), centre(upper[0]), upper[0], lower[0])
		for i := range stations {
			quad(lower[i], upper[i], upper[i+1], lower[i+1])
		}
	}
	for i, bottom, top := 0, port[0], port[len(port)-1]; i < stations; i++ {
		quad(centre(bottom[i]), bottom[i], bottom[i+1], centre(bottom[i+1]))
		quad(centre(top[i]), centre(top[i+1]), top[i+1], top[i])
	}
	whole := slices.DeleteFunc(half, func(t [3]Point) bool { return t[0] == t[1] || t[1] == t[2] || t[2] == t[0] })
	for _, t := range whole {
		t[0][1], t[1][1], t[2][1] = -t[0][1], -t[1][1], -t[2][1]
		whole = append(whole, [3]Point{t[0], t[2], t[1]})
	}
	return whole
}
