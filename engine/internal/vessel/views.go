package vessel

import (
	"sync"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
)

// views hold the spaces, and the stretches of pipe, as breaches meet them.
type views struct{ spaces, pipes aspects }

// aspects holds the views of some solids. Each is made when it is first needed.
type aspects struct{ port, starboard, bottom func() *breach.View }

func (v *Vessel) newViews() views {
	return views{v.newAspects(v.spaceSolids), v.newAspects(v.pipeSolids)}
}

func (v *Vessel) newAspects(solids func() []geometry.Solid) aspects {
	from := func(side floating.Side) func() *breach.View {
		return sync.OnceValue(func() *breach.View { return breach.Side(solids(), Outward(side), v.Waterline.Side(side).datum()) })
	}
	return aspects{from(floating.Port), from(floating.Starboard), sync.OnceValue(func() *breach.View { return breach.Bottom(solids()) })}
}

func (a aspects) from(side floating.Side) *breach.View {
	if side == floating.Port {
		return a.port()
	}
	return a.starboard()
}

func (v *Vessel) spaceSolids() []geometry.Solid {
	solids := make([]geometry.Solid, len(v.Spaces))
	for i, s := range v.Spaces {
		solids[i] = v.Exposed(s)
	}
	return solids
}

// pipeSolids puts each stretch at the index of its Leak.
func (v *Vessel) pipeSolids() (solids []geometry.Solid) {
	for _, s := range v.Stretches {
		solids = append(append(solids, make([]geometry.Solid, s.Index-len(solids))...), s.Solid)
	}
	return solids
}

// Outward is the direction from the centreplane to a side.
func Outward(side floating.Side) geometry.Vec { return geometry.Vec{Y: -float64(side)} }

// FromSide gives the spaces to a side damage, whose depth is measured from the
// shell at the subdivision waterline. The ship must have a condition.
func (v *Vessel) FromSide(side floating.Side) *breach.View { return v.views.spaces.from(side) }

// FromBelow gives the spaces to a bottom damage, whose depth is measured from the baseline.
func (v *Vessel) FromBelow() *breach.View { return v.views.spaces.bottom() }

// PipesFromSide gives the stretches of pipe to the same side damage. A contact has the index of a Leak.
func (v *Vessel) PipesFromSide(side floating.Side) *breach.View { return v.views.pipes.from(side) }

// PipesFromBelow gives them to a bottom damage.
func (v *Vessel) PipesFromBelow() *breach.View { return v.views.pipes.bottom() }

// datum continues the shell over its gaps and past its ends, as At does.
func (s Shell) datum() []breach.Run {
	var runs []breach.Run
	from := Anywhere[0]
	for _, r := range s {
		if from < r.x[0] {
			runs = append(runs, breach.Run{X: Range{from, r.x[0]}, Line: breach.Line{AtOrigin: r.y[0]}})
		}
		slope := (r.y[1] - r.y[0]) / (r.x[1] - r.x[0])
		runs, from = append(runs, breach.Run{X: r.x, Line: breach.Line{AtOrigin: r.y[0] - slope*r.x[0], Slope: slope}}), r.x[1]
	}
	return append(runs, breach.Run{X: Range{from, Anywhere[1]}, Line: breach.Line{AtOrigin: s[len(s)-1].y[1]}})
}
