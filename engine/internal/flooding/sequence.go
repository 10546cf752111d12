package flooding

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Sequence is one way in which the water of a damage may spread through the
// network, to a final state.
type Sequence struct {
	// Phases are the states at rest before the last, the damage itself first.
	Phases []Phase
	// Final is the last state.
	Final  *Flooding
	Afloat *Afloat
	// Side is the one the ship leans to where a state leaves the choice.
	Side floating.Side
	// Unsearched means that on the way there were more choices than were tried.
	Unsearched bool

	condition *vessel.Condition
	crossing  *crossing
	// free holds the spaces that the sea fills as fast as they can pass it on.
	free damage.Set
	// doubts counts the compartments that were tried both ways.
	doubts int
	// yielding holds the boundaries that are taken to hold under more than their
	// collapse head, as they have since the flooding was heldAt.
	yielding []way
	heldAt   damage.Set
}

// Passing reports whether the last state cannot last, since a boundary is sure to give way.
func (s *Sequence) Passing() bool { return s.yielding != nil }

// Phase is a state at rest from which the water spreads further.
type Phase struct {
	Flooding *Flooding
	Afloat   *Afloat
	// Rest ends at its equilibrium.
	Rest floating.Curve
	// Through names a connection by which the water spreads in an unknown time.
	// If it is empty, the water spreads by cross-flooding.
	Through string

	devices []way
}

// Ending is a sequence with one side to which its final state is judged.
type Ending struct {
	*Sequence
	Toward floating.Side
}

// Endings follows the flooding from its first state with the ship leaning to each of some sides.
// Water that may or may not pass is tried both ways. It gives each final state and side once,
// first that in which all the water passes. method is that for the time of cross-flooding.
func (f *Flooding) Endings(c *vessel.Condition, first *Afloat, leanings []floating.Side, method string) (endings []Ending, err error) {
	solved := map[damage.Set]*Afloat{}
	for _, leaning := range leanings {
		spread := spreading{method: method, solved: solved}
		if err := spread.start(Sequence{Final: f, Afloat: first, Side: leaning, condition: c}); err != nil {
			return nil, err
		}
		for _, s := range spread.ends {
			sides := []floating.Side{s.Afloat.Toward(leaning)}
			if s.Final.Set != f.Set && !s.Afloat.Founders {
				sides = s.Afloat.Sides
			}
			for _, side := range sides {
				// Of two ways to the same end, the one that leans to its side all along stands.
				i := slices.IndexFunc(endings, func(e Ending) bool {
					return e.Toward == side && e.Final.Set == s.Final.Set && e.Final.Supposed == s.Final.Supposed
				})
				if i < 0 {
					endings = append(endings, Ending{s, side})
				} else if leaning == side && endings[i].Side != side {
					endings[i].Sequence = s
				}
			}
		}
	}
	return endings, nil
}

// Finals opens the spaces to the sea, and returns each state in which the water may
// stop spreading while the ship leans to a side.
func (f *Flooding) Finals(c *vessel.Condition, side floating.Side, method string) (finals []*Afloat, err error) {
	first, err := f.Float(c)
	if err != nil {
		return nil, err
	}
	endings, err := f.Endings(c, first, []floating.Side{side}, method)
	for _, e := range endings {
		if !slices.Contains(finals, e.Afloat) {
			finals = append(finals, e.Afloat)
		}
	}
	return finals, err
}

// Named follows the flooding to the ending that a subject names, or else to that in which all the water passes.
func (f *Flooding) Named(c *vessel.Condition, subject schema.Subject, method string) (*Sequence, error) {
	f = f.spreadTo(f.Set.CutsNamed(f.Vessel, subject.Cut))
	first, err := f.Float(c)
	if err != nil {
		return nil, err
	}
	endings, err := f.Endings(c, first, []floating.Side{first.Toward(vessel.SideOf(subject.Side))}, method)
	if err != nil {
		return nil, err
	}
	named := slices.IndexFunc(endings, func(e Ending) bool { return e.Final.Supposed.Words(f.Vessel) == subject.Supposing })
	return endings[max(0, named)].Sequence, nil
}

// Spread lists the spaces that flood without being struck.
func (s *Sequence) Spread() damage.Set { return s.Final.Set.Without(s.Final.struck) }

// Before is the state of a phase, with only those gates that lead to spaces
// which stay dry to the end.
func (s *Sequence) Before(phase int) *Afloat {
	a := *s.Phases[phase].Afloat
	a.Unprotected, a.Weathertight, a.InStages = s.Afloat.Unprotected, s.Afloat.Weathertight, s.Afloat.InStages
	return &a
}
