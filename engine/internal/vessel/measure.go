package vessel

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/hullfile"
	"github.com/marginline/marginline/schema"
)

// Measure reads the hull file of a document that has nothing else yet, and
// returns a submission's hull, dimensions and a trial draught. If no origin is
// given and the keel is off the baseline, the hull gets one that puts it there.
func Measure(d *schema.Document) (hull schema.Hull, dimensions schema.Dimensions, draught float64, err error) {
	v := &Vessel{Document: d}
	if err := v.readHull(nil); err != nil {
		return hull, dimensions, 0, err
	}
	f := v.form()
	var baseline float64
	if hull = d.Hull; hull.Origin == nil && math.Abs(f.keel()) > 0.01*f.bounds.Size().Z {
		baseline = f.keel()
		hull.Origin = new(hullfile.PlacementOf(hull).Origin(geometry.Vec{Z: baseline}))
	}
	// The deck is the highest level one that meets the shell along the ship.
	deck := f.bounds.Max.Z
	if hull.Top != nil {
		deck = min(deck, baseline+*hull.Top)
	}
	const stations, trialShare = 40, 0.6
	for i := 2; i <= stations-2; i++ {
		if top := f.station(float64(i) / stations).Max.Z; top > baseline {
			deck = min(deck, top)
		}
	}
	// Figures are to the millimetre, and finer for a model.
	steps := max(1000, math.Pow(10, 4-math.Floor(math.Log10(f.bounds.Size().X))))
	round := func(value float64) float64 { return math.Round(value*steps)/steps + 0 }
	draught = round(trialShare * (deck - baseline))
	waterline := boundsOfEdges(f.waterline(baseline + draught))
	if draught <= 0 || waterline.Size().X <= 0 {
		return hull, dimensions, 0, schema.Problems{{File: d.Path(hull.File), Message: "the hull lies within " + describeBox(f.bounds) + ", and does not float above z = 0", Remedy: "check origin, up and top"}}
	}
	return hull, schema.Dimensions{
		AftPerpendicular: round(waterline.Min.X), ForwardPerpendicular: round(waterline.Max.X),
		Breadth:      round(f.solid.Clip(geometry.Below(geometry.AxisZ, baseline+draught)).Bounds().Size().Y),
		BulkheadDeck: math.Floor((deck-baseline)*steps+1e-6) / steps,
	}, draught, nil
}
