package vessel

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Terminals are the ends of Ls: as stated, or else those of the buoyant hull.
func (v *Vessel) Terminals() Range {
	if given := v.Subdivision().Terminals; given != nil {
		return *given
	}
	return XOf(v.Bounds)
}

// addLimits completes the particulars with the terminals and the peak bulkheads.
func (v *Vessel) addLimits(p *schema.Particulars) {
	p.Terminals = v.Terminals()
	p.SubdivisionLength = p.Terminals[1] - p.Terminals[0]
	inside := slices.DeleteFunc(slices.Clone(v.Document.Bulkheads), func(x float64) bool {
		return x < v.Bounds.Min.X+Contact || x > v.Bounds.Max.X-Contact
	})
	if len(inside) > 0 {
		p.CollisionBulkhead, p.AftmostBulkhead = new(slices.Max(inside)), new(slices.Min(inside))
	}
	if given := v.Subdivision().CollisionBulkhead; given != nil {
		p.CollisionBulkhead = given
	}
}

// Form describes the immersed hull in one condition.
type Form struct {
	// Length is that of the waterline, and Breadth the greatest at or under it.
	Length, Breadth float64
	Block           float64
}

// FormAt measures it.
func (v *Vessel) FormAt(c *Condition) Form {
	var form Form
	x, y := Nowhere, Nowhere
	for _, e := range v.Hull.Section(v.Sea(c.Draught, c.Trim)) {
		x, y = Union(x, Range{e[0].X, e[0].X}), Union(y, Range{e[0].Y, e[0].Y})
	}
	form.Length, form.Breadth = x[1]-x[0], max(y[1]-y[0], v.Document.Dimensions.Breadth)
	form.Block = c.Ship.Volume / (form.Length * form.Breadth * c.Draught)
	return form
}

// BreadthAt is the greatest breadth at x, under a height.
func (v *Vessel) BreadthAt(x, height float64) float64 {
	slice := v.Hull.Clip(append(geometry.Between(geometry.AxisX, x-Contact, x+Contact), geometry.Below(geometry.AxisZ, height))...)
	return max(0, slice.Bounds().Size().Y)
}

// Reloaded is a condition at another trim or KG, the free surfaces included in the KG.
func (v *Vessel) Reloaded(c *Condition, trim, kg float64) (Condition, error) {
	loaded, err := v.Load(schema.Condition{ID: c.ID, Draught: &c.Draught, Trim: &trim, KG: kg})
	if err != nil || c.Symmetrical() {
		return loaded, err
	}
	loaded.Ship.G.Y, loaded.TCG = c.TCG, c.TCG
	loaded.Upright, err = loaded.Ship.Balance(loaded.Upright.Attitude)
	return loaded, err
}
