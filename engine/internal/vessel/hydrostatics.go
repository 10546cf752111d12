package vessel

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// immersed integrates the upright hull under a waterline, about the ship's origin.
func (v *Vessel) immersed(sea geometry.Plane) (cut geometry.Cut, centre geometry.Vec) {
	frame := geometry.Frame{U: r3.Cross(geometry.AxisY, sea.Normal), V: geometry.AxisY, W: sea.Normal}
	cut = v.Tree.Under(&frame, sea.Offset)
	moment := r3.Add(r3.Scale(cut.Mu, frame.U), r3.Add(r3.Scale(cut.Mv, frame.V), r3.Scale(cut.Mw, frame.W)))
	return cut, geometry.Mass{Volume: cut.Volume, Moment: moment}.Centre()
}

func (v *Vessel) buoyed(sea geometry.Plane) (pitch, volume float64, centre geometry.Vec) {
	cut, centre := v.immersed(sea)
	return math.Asin(sea.Normal.X), cut.Volume, centre
}

// Hydrostatics integrates the hull, upright and on level keel.
func (v *Vessel) Hydrostatics(draught float64) (schema.Hydrostatics, error) {
	sea := v.Sea(draught, 0)
	cut, b := v.immersed(sea)
	if !(draught > v.Bounds.Min.Z && draught <= v.Bounds.Max.Z && cut.Volume > 0 && cut.Area > 0) {
		return schema.Hydrostatics{}, ErrNotAfloat
	}
	var wetted float64
	for _, t := range v.Hull.Clip(sea).Shell() {
		wetted += r3.Norm(t.Normal()) / 2
	}
	const perCentimetre = 0.01
	return schema.Hydrostatics{
		Draught: draught, Volume: cut.Volume, Displacement: cut.Volume * v.Density,
		LCB: b.X, TCB: b.Y, KB: b.Z,
		WaterplaneArea: cut.Area, LCF: cut.Au / cut.Area,
		BMT:        (cut.Avv - cut.Av*cut.Av/cut.Area) / cut.Volume,
		BML:        (cut.Auu - cut.Au*cut.Au/cut.Area) / cut.Volume,
		TPC:        cut.Area * v.Density * perCentimetre,
		MCT:        (cut.Auu - cut.Au*cut.Au/cut.Area) * v.Density * perCentimetre / v.Lpp(),
		WettedArea: wetted,
	}, nil
}
