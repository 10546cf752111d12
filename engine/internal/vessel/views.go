package vessel

import (
	"sync"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
)

// views hold the spaces as breaches meet them. Each is made when it is first needed.
type views struct{ port, starboard, bottom func() *breach.View }

func (v *Vessel) newViews() views {
	solids := make([]geometry.Solid, len(v.Spaces))
	for i, s := range v.Spaces {
		solids[i] = s.Solid
	}
	from := func(side floating.Side) func() *breach.View {
		return sync.OnceValue(func() *breach.View { return breach.Side(solids, Outward(side), v.Waterline.Side(side).datum()) })
	}
	return views{from(floating.Port), from(floating.Starboard), sync.OnceValue(func() *breach.View { return breach.Bottom(solids) })}
}

// Outward is the direction from the centreplane to a side.
func Outward(side floating.Side) geometry.Vec { return geometry.Vec{Y: -float64(side)} }

// FromSide gives the spaces to a side damage, whose depth is measured from the
// shell at the subdivision waterline. The ship must have a condition.
func (v *Vessel) FromSide(side floating.Side) *breach.View {
	if side == floating.Port {
		return v.views.port()
	}
	return v.views.starboard()
}

// FromBelow gives the spaces to a bottom damage, whose depth is measured from the baseline.
func (v *Vessel) FromBelow() *breach.View { return v.views.bottom() }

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
