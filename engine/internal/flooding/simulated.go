package flooding

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/transient"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// inTime poses the cross-flooding as a flow from the spaces that are open to the sea when
// it starts. It takes in every device that earns credit among those and the vented spaces that fill.
func (s *Sequence) inTime(passiveOnly bool) transient.Problem {
	start := s.Phases[s.crossing.first].Flooding
	v := start.Vessel
	p := transient.Problem{Vessel: v, Condition: s.condition, Permeability: start.permeability, Open: start.wet, Method: s.crossing.method, Side: s.Side}
	var filling damage.Set
	for _, f := range s.crossing.flows {
		if !slices.ContainsFunc(f.rooms.Spaces(v), func(room *vessel.Space) bool {
			_, vented := start.venting(damage.SetOf(room))
			return !vented
		}) {
			filling = filling.With(f.rooms)
		}
	}
	reached := filling.With(damage.SetOf(start.wet...))
	for _, c := range v.Network {
		device := way{c, 1}.credited() && (c.Passive || !passiveOnly)
		if (device || c.Kind == vessel.Rooms) && reached.Covers(damage.SetOf(c.Spaces[:]...)) && (filling.Has(c.Spaces[0]) || filling.Has(c.Spaces[1])) {
			passing := *c
			passing.OneWay = c.Directed()
			p.Connections = append(p.Connections, &passing)
		}
	}
	return p
}

func (s *Sequence) volumes(state *transient.State) []float64 {
	volumes := make([]float64, len(s.crossing.flows))
	for i, f := range s.crossing.flows {
		for _, room := range f.rooms.Spaces(s.Final.Vessel) {
			if !room.Ported {
				volumes[i] += state.Water[room.Index]
			}
		}
	}
	return volumes
}

// timeBySimulation leaves the time unknown unless the flow ends in the final state.
func (s *Sequence) timeBySimulation() error {
	history, err := s.inTime(false).Run(nil)
	if err != nil || history.Outcome != transient.AtRest {
		return err
	}
	// A hundredth of the water leaves a tenth of a degree of the heel.
	const near = 0.01
	for i, volume := range s.volumes(&history.Steps[len(history.Steps)-1]) {
		if want := s.crossing.flows[i].Volume; math.Abs(volume-want) > near*want+trifle*s.condition.Ship.Volume {
			return nil
		}
	}
	s.crossing.time = history.Time
	return nil
}

// crossedBySimulation gives, for a ship that is lost on the way, its last state afloat.
func (s *Sequence) crossedBySimulation(seconds float64, passiveOnly bool) ([]float64, error) {
	problem := s.inTime(passiveOnly)
	problem.Horizon = seconds
	history, err := problem.Run([]float64{seconds})
	if err != nil {
		return nil, err
	}
	return s.volumes(&history.States[0]), nil
}
