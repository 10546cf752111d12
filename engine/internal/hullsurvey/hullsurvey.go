// Package hullsurvey measures on the hull what a submission also states, so
// that the rules can set the two side by side.
package hullsurvey

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Of needs only the hull. What is measured at a waterline is empty without conditions.
func Of(v *vessel.Vessel) schema.HullSurvey {
	side, line := newSilhouette(v.Hull), v.LoadLine()
	survey := schema.HullSurvey{
		Volume: v.Tree.Mass().Volume, Top: v.Bounds.Max.Z, Ends: vessel.XOf(v.Bounds), EndsUnderDeck: endsUnderDeck(v),
		LoadLineWaterline: line.Waterline, LoadLineLength: line.Length, ContinuousHeight: side.continuousHeight(),
	}
	survey.ShownDeck, survey.EndVolumes = shownDeck(v, survey.ContinuousHeight), endVolumes(v)
	for i := range v.Conditions {
		c := &v.Conditions[i]
		area, height := side.over(v.Sea(c.Draught, c.Trim))
		w := schema.Windage{Condition: c.ID, Hull: schema.WindArea{Area: area, Arm: height - c.Draught/2}}
		if v.Document.WindProfile != nil {
			area, height = heeling.Windage(v, c)
			w.Profile = &schema.WindArea{Area: area, Arm: height - c.Draught/2}
		}
		survey.Windage = append(survey.Windage, w)
	}
	if v.Deepest != nil {
		survey.BilgeKnuckle = bilgeKnuckle(v)
	}
	return survey
}

func endsUnderDeck(v *vessel.Vessel) vessel.Range {
	if under := vessel.Within(v.Hull, v.Deck.Under(0)); !under.Empty() {
		return vessel.XOf(under.Bounds())
	}
	return vessel.XOf(v.Bounds)
}

// bilgeKnuckle is the widest gap, in degrees, between the slopes of the midship
// section under water. A round bilge passes through all slopes, and a chine skips them.
func bilgeKnuckle(v *vessel.Vessel) (widest float64) {
	var slopes []float64
	for _, e := range v.Hull.Section(geometry.Below(geometry.AxisX, v.Midships())) {
		rise, run := math.Abs(e[1].Z-e[0].Z), math.Abs(e[1].Y-e[0].Y)
		if min(e[0].Z, e[1].Z) < v.Deepest.Draught && math.Hypot(rise, run) > vessel.Contact {
			slopes = append(slopes, math.Atan2(rise, run)/floating.Degree)
		}
	}
	slices.Sort(slopes)
	for i := 1; i < len(slopes); i++ {
		widest = max(widest, slopes[i]-slopes[i-1])
	}
	return widest
}
