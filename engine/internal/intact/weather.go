package intact

import (
	"math"

	"gonum.org/v1/gonum/interp"

	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// weather works out the severe wind and rolling criterion, 2.3.
func (k curve) weather(v *vessel.Vessel, plan schema.IntactPlan, c *vessel.Condition, form vessel.Form, gm float64) (*schema.Weather, error) {
	area, height := heeling.Windage(v, c)
	w := &schema.Weather{Area: area, Arm: height - c.Draught/2}
	steady, err := k.heeled(plan.Loads.WindPressure * w.Area * w.Arm / (plan.Loads.Gravity * c.Displacement))
	if w.Steady = *steady; err != nil || steady.Heel == nil || gm <= 0 {
		return w, err
	}
	ship := v.Document.Ship
	hull := Hull{Form: form, Draught: c.Draught, KG: c.Ship.G.Z, GM: gm, SharpBilge: ship.SharpBilge != nil && *ship.SharpBilge}
	if ship.BilgeKeelArea != nil {
		hull.KeelArea = *ship.BilgeKeelArea
	}
	roll := hull.Roll()
	w.Roll = &roll

	gust, heel := plan.GustFactor*steady.Lever, *steady.Heel*degree
	rises, err := k.Crossing(heel, gust, 1)
	if err != nil {
		return nil, err
	}
	first, _ := k.Ends()
	rises = min(rises, k.end)
	falls, err := k.Crossing(rises, gust, -1)
	windward, leeward := max(first, heel-roll.Angle*degree), max(rises, min(falls, k.end, 50*degree))
	roll.AreaA = gust*(rises-windward) - k.Area(windward, rises)
	roll.AreaB = k.Area(rises, leeward) - gust*(leeward-rises)
	return w, err
}

// Hull holds what the angle of roll depends on.
type Hull struct {
	vessel.Form
	Draught, KG, GM, KeelArea float64
	SharpBilge                bool
}

// lookUp interpolates linearly, and holds the end values.
func lookUp(x float64, xs, ys []float64) float64 {
	var line interp.PiecewiseLinear
	_ = line.Fit(xs, ys) // never fails; it panics on a malformed table
	return line.Predict(x)
}

// Roll is φ1 of 2.3.4, with its tables.
func (h Hull) Roll() schema.Roll {
	ratio := h.Breadth / h.Draught
	r := schema.Roll{
		X1: lookUp(ratio, []float64{2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5},
			[]float64{1, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.84, 0.82, 0.80}),
		X2: lookUp(h.Block, []float64{0.45, 0.50, 0.55, 0.60, 0.65, 0.70}, []float64{0.75, 0.82, 0.89, 0.95, 0.97, 1}),
		K: lookUp(100*h.KeelArea/(h.Length*h.Breadth), []float64{0, 1, 1.5, 2, 2.5, 3, 3.5, 4},
			[]float64{1, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70}),
		R:      max(0, 0.73+0.6*(h.KG-h.Draught)/h.Draught),
		Period: 2 * (0.373 + 0.023*ratio - 0.043*h.Length/100) * h.Breadth / math.Sqrt(h.GM),
	}
	if h.SharpBilge {
		r.K = 0.7
	}
	r.S = lookUp(r.Period, []float64{6, 7, 8, 12, 14, 16, 18, 20}, []float64{0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035})
	r.Angle = 109 * r.K * r.X1 * r.X2 * math.Sqrt(r.R*r.S)
	return r
}
