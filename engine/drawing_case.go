package engine

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/outline"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// DrawCase follows a damage to its final stage, as the studies do, and draws it
// there. It has water on deck if the plan's damage has, measured as inWay says.
func (m *Model) DrawCase(plan schema.Plan, subject schema.Subject, inWay bool) (schema.CaseDrawing, error) {
	v, d := m.vessel, schema.CaseDrawing{Subject: subject}
	r := CurveRequest{Condition: subject.Condition, Flooded: subject.Flooded, Side: subject.Side, InWayOfDamage: inWay}
	for heel := 0.0; heel <= math.Round(floating.GreatestHeel/floating.Degree); heel += 0.5 {
		r.Heels = append(r.Heels, heel)
	}
	condition, f, err := m.flooding(plan, r)
	if err != nil {
		return d, err
	}
	if subject.Trim != nil && *subject.Trim != condition.Trim {
		trimmed, err := v.Reloaded(condition, *subject.Trim, condition.Ship.G.Z)
		if err != nil {
			return d, err
		}
		condition = &trimmed
	}
	sequence, err := f.Named(condition, subject, plan.CrossFlooding)
	if err != nil {
		return d, err
	}

	dry := plan
	dry.Damage = nil
	shown, err := m.trace(dry, r, condition, sequence.Final)
	if d.Dry = shown.Stability; err != nil {
		return d, err
	}
	if plan.Damage != nil && plan.Damage.WaterOnDeck != nil {
		wet, err := m.trace(plan, r, condition, sequence.Final)
		if err != nil {
			return d, err
		}
		if wet.afloat.Ship.Deck != nil {
			if d.Wet = &wet.Stability; wet.Equilibrium != nil {
				shown = wet
			}
		}
	}

	flooded := sequence.Final.Set.Spaces(v)
	for _, s := range flooded {
		d.Flooded = append(d.Flooded, profileAt(max(s.Bounds.Min.Y+inset, min(-inset, s.Bounds.Max.Y-inset))).cut(s))
	}
	if shown.Equilibrium == nil {
		drawSections(&d, v, &condition.Ship, condition.Upright.Attitude, flooded)
		return d, nil
	}
	ship, rest := &shown.afloat.Ship, shown.curve.Equilibrium.Attitude
	for _, x := range vessel.XOf(v.Bounds) {
		d.Waterline = append(d.Waterline, [2]float64{x, ship.Draught(rest, x)})
	}
	drawSections(&d, v, ship, rest, flooded)
	return d, nil
}

func drawSections(d *schema.CaseDrawing, v *vessel.Vessel, ship *floating.Ship, a floating.Attitude, flooded []*vessel.Space) {
	frame := ship.Frame(a)
	sea := geometry.Below(frame.W, r3.Dot(frame.W, frame.Origin)+a.Level)
	var water, onDeck []geometry.Solid
	for _, s := range flooded {
		water = append(water, s.Solid.Clip(sea))
		if ship.Deck != nil && s.Holding != nil && slices.ContainsFunc(ship.Deck.Spaces, func(f floating.Flooded) bool { return f.Space == s.Holding.Above }) {
			holding, surface := s.Holding.Solid, sea.Grown(a.Inner-a.Level)
			onDeck = append(onDeck, holding.Clip(sea.Flipped(), surface))
			d.DeckWater = append(d.DeckWater, outline.Of(holding.Section(surface), planAt(0).project)...)
		}
	}
	section := func(x float64) schema.Section {
		across := sight{geometry.AxisX, x, func(p geometry.Vec) [2]float64 { return [2]float64{-r3.Dot(frame.V, p), sea.Distance(p)} }}
		return schema.Section{View: across.view(v), Water: across.outlines(geometry.Join(water...)), DeckWater: across.outlines(geometry.Join(onDeck...))}
	}
	d.Sections = []schema.Section{section(station(flooded))}
	if len(d.DeckWater) == 0 {
		return
	}
	// With trim, the water on deck may gather far from the damage.
	most := slices.MaxFunc(onDeck, func(a, b geometry.Solid) int { return cmp.Compare(a.Volume(), b.Volume()) })
	if other := section(most.Mass().Centre().X); areaOf(other.DeckWater) > 2*areaOf(d.Sections[0].DeckWater) {
		d.Sections = append(d.Sections, other)
	}
}

func areaOf(outlines []schema.Outline) (sum float64) {
	for _, o := range outlines {
		area, _ := geometry.Polygon(o.Points).Moments()
		sum += area
	}
	return sum
}

// station is the centre of that flooded space at which a section cuts the most of them.
func station(flooded []*vessel.Space) (x float64) {
	var most int
	var shortest float64
	for _, s := range flooded {
		at, count := s.Tree.Mass().Centre().X, 0
		for _, other := range flooded {
			if other.Bounds.Min.X+inset < at && at < other.Bounds.Max.X-inset {
				count++
			}
		}
		if length := s.Bounds.Size().X; count > most || count == most && length < shortest {
			x, most, shortest = at, count, length
		}
	}
	return x
}
