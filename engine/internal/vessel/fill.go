package vessel

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/hullfile"
)

// slack is the volume by which spaces may overlap, or fall short of the hull:
// what the facets of a mesh leave at a keel or a tip, and far too little to
// move a waterline by 0.1 mm.
func (v *Vessel) slack() float64 { return 1e-5 * v.Tree.Mass().Volume }

func describeBox(b r3.Box) string { return hullfile.Describe(b) }

func (v *Vessel) checkOverlaps() {
	for j, b := range v.Spaces {
		for _, a := range v.Spaces[:j+1] {
			if !geometry.Near(a.Bounds, b.Bounds, -Contact/10) {
				continue
			}
			both := overlap(a, b)
			if both.Volume() <= v.slack()/100 {
				continue
			}
			where := fmt.Sprintf("by %.2f m³, within %s", both.Volume(), describeBox(both.Bounds()))
			if a == b {
				v.refuse(item("spaces", j)+".parts", fmt.Sprintf("the parts of %s overlap %s", b.ID(), where), "let them meet at a common limit")
			} else {
				place := v.Document.Beside(item("spaces", a.Index), item("spaces", j))
				v.refuse(item("spaces", j), fmt.Sprintf("%s overlaps %s (%s) %s", b.ID(), a.ID(), place, where), "let them meet at a common limit")
			}
		}
	}
}

func overlap(a, b *Space) geometry.Solid {
	var common []geometry.Solid
	for i, p := range a.Pieces {
		for j, q := range b.Pieces {
			if (a != b || i < j) && geometry.Near(p.Bounds, q.Bounds, -Contact/10) {
				common = append(common, p.Solid.Clip(q.Region...))
			}
		}
	}
	return geometry.Join(common...)
}

// checkFilled refuses hull volume that belongs to no space, since it would
// stay buoyant in every damage.
func (v *Vessel) checkFilled() {
	var pieces []Piece
	missing := v.Tree.Mass().Volume
	for _, s := range v.Spaces {
		pieces, missing = append(pieces, s.Pieces...), missing-s.Volume()
	}
	if missing <= v.slack() && len(v.Problems) == 0 {
		return
	}
	gaps := mergeGaps(findGaps(v.Hull, pieces, []geometry.Vec{geometry.AxisX, geometry.AxisZ, geometry.AxisY}, v.slack()/100))
	var total float64
	for _, g := range gaps {
		total += g.volume
	}
	if max(total, missing) <= v.slack() {
		return
	}
	if len(gaps) == 0 {
		gaps = []gap{{missing, v.Bounds}}
	}
	for _, g := range gaps {
		v.refuse("spaces", fmt.Sprintf("%.2f m³ of the hull belongs to no space, within %s, and would stay buoyant in every damage", g.volume, describeBox(g.bounds)),
			"add a space there, widen a neighbour, or lower hull.top")
	}
}

type gap struct {
	volume float64
	bounds r3.Box
}

// findGaps slices the hull at the pieces' limits along each axis in turn, and
// follows the slices that the pieces do not fill.
func findGaps(hull geometry.Solid, pieces []Piece, axes []geometry.Vec, least float64) []gap {
	missing := hull.Volume()
	for _, p := range pieces {
		missing -= p.Solid.Volume()
	}
	bounds := hull.Bounds()
	if len(axes) == 0 || len(pieces) == 0 && missing > least {
		if missing > least {
			return []gap{{missing, bounds}}
		}
		return nil
	}
	if missing <= least && missing >= -least {
		return nil
	}
	axis := axes[0]
	limits := []float64{r3.Dot(axis, bounds.Min), r3.Dot(axis, bounds.Max)}
	for _, p := range pieces {
		limits = append(limits, r3.Dot(axis, p.Bounds.Min), r3.Dot(axis, p.Bounds.Max))
	}
	limits = Distinct(limits, Contact/10)

	var gaps []gap
	for i := 1; i < len(limits); i++ {
		slab := geometry.Between(axis, limits[i-1], limits[i])
		var inside []Piece
		for _, p := range pieces {
			if r3.Dot(axis, p.Bounds.Min) < limits[i] && r3.Dot(axis, p.Bounds.Max) > limits[i-1] {
				if solid := p.Solid.Clip(slab...); !solid.Empty() {
					inside = append(inside, Piece{Solid: solid, Bounds: solid.Bounds()})
				}
			}
		}
		gaps = append(gaps, findGaps(hull.Clip(slab...), inside, axes[1:], least)...)
	}
	return gaps
}

// mergeGaps joins gaps that touch, so that one hole gives one message.
func mergeGaps(gaps []gap) []gap {
	var merged []gap
	for _, g := range gaps {
		for i := 0; i < len(merged); i++ {
			if other := merged[i]; geometry.Near(other.bounds, g.bounds, Contact) {
				g = gap{g.volume + other.volume, geometry.Extend(geometry.Extend(g.bounds, other.bounds.Min), other.bounds.Max)}
				merged, i = slices.Delete(merged, i, i+1), -1
			}
		}
		merged = append(merged, g)
	}
	return merged
}

// Distinct sorts values in place and drops those within gap of the one kept before.
func Distinct(values []float64, gap float64) []float64 {
	slices.Sort(values)
	kept := values[:0]
	for _, value := range values {
		if len(kept) == 0 || value-kept[len(kept)-1] > gap {
			kept = append(kept, value)
		}
	}
	return kept
}
