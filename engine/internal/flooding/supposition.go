package flooding

import (
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Supposition names the water that could pass and is taken not to.
type Supposition struct {
	// Shut holds connections that let nothing through.
	Shut damage.Set
	// Full holds tanks that have no room for cross-flooding.
	Full damage.Set
}

// Mirrored is the same of the other side.
func (s Supposition) Mirrored(m *vessel.Mirror) Supposition {
	return Supposition{s.Shut.Mirrored(m), s.Full.Mirrored(m)}
}

// Words says it for people, and is empty if all the water passes.
func (s Supposition) Words(v *vessel.Vessel) string {
	var parts []string
	if ids := s.Shut.Connections(v); ids != nil {
		parts = append(parts, "no flow through "+strings.Join(ids, "+"))
	}
	if s.Full != "" {
		parts = append(parts, strings.Join(s.Full.IDs(v), "+")+" full")
	}
	return strings.Join(parts, " and ")
}

// fewDoubts is the most spaces on the way to one ending for which every choice is tried.
const fewDoubts = 6

// choices lists which of some compartments may stay dry, none of them first. Beyond
// a few doubts it tries all, those to either side, each alone and all but each.
func choices(v *vessel.Vessel, doubtful []damage.Set, earlier int) []damage.Set {
	sets := []damage.Set{""}
	if earlier+len(doubtful) <= fewDoubts {
		for _, rooms := range doubtful {
			for _, set := range sets {
				sets = append(sets, set.With(rooms))
			}
		}
		return sets
	}
	var all, port, starboard damage.Set
	for _, rooms := range doubtful {
		var moment float64
		for _, s := range rooms.Spaces(v) {
			moment += s.Tree.Mass().Moment.Y / s.Volume()
		}
		if all = all.With(rooms); moment > vessel.Flush {
			port = port.With(rooms)
		} else if moment < -vessel.Flush {
			starboard = starboard.With(rooms)
		}
	}
	sets = append(sets, all, port, starboard, all.Without(port), all.Without(starboard))
	for _, rooms := range doubtful {
		if earlier <= fewDoubts {
			sets = append(sets, rooms, all.Without(rooms))
		}
	}
	slices.Sort(sets)
	return slices.Compact(sets)
}
