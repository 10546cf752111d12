package engine

import (
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/survival"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Trial is a loading with a KG to try, which includes the free-surface correction.
// The draught and trim count only if no condition has that id.
type Trial struct {
	ID                string
	Draught, Trim, KG float64
}

// Loaded returns the model as if its conditions had been submitted with other
// KGs, and with further conditions. It keeps the results that this cannot change.
func (m *Model) Loaded(trials []Trial) (*Model, error) {
	v, document := *m.vessel, *m.vessel.Document
	v.Document, v.Conditions, document.Conditions = &document, slices.Clone(v.Conditions), slices.Clone(document.Conditions)
	for _, t := range trials {
		if err := load(&v, t); err != nil {
			return nil, err
		}
	}
	if v.Deepest != nil {
		v.Deepest = v.Condition(v.Deepest.ID)
	}
	known := memory{}
	for key, result := range m.known {
		switch result := result.(type) {
		case []damage.Damage, *vessel.Mirror, schema.SubdivisionFacts:
			known[key] = result
		case []schema.FloodableLength:
			if v.Deepest.Ship.G == m.vessel.Deepest.Ship.G {
				known[key] = result
			}
		case *float64:
			if strings.HasSuffix(key, `"anchor"]`) { // a limiting GM
				known[key] = result
			}
		case *survival.Solver:
			if id := result.Condition.ID; v.Condition(id).Ship.G == m.vessel.Condition(id).Ship.G {
				known[key] = result
			}
		}
	}
	return &Model{ShortOf: m.ShortOf, vessel: &v, need: m.need, known: known}, nil
}

// load puts a trial among the conditions of a vessel and of its document.
func load(v *vessel.Vessel, t Trial) error {
	c := v.Condition(t.ID)
	if c == nil {
		given := schema.Condition{ID: t.ID, Draught: &t.Draught, Trim: &t.Trim, KG: t.KG, FreeSurfaceMoment: new(0.0)}
		added, err := v.Load(given)
		v.Conditions, v.Document.Conditions = append(v.Conditions, added), append(v.Document.Conditions, given)
		return err
	}
	const rounding = 1e-12
	if math.Abs(c.Ship.G.Z-t.KG) < rounding {
		return nil
	}
	var err error
	*c, err = withKG(v, c, t.KG)
	submitted(v, t.ID).KG = c.KG
	return err
}

// withKG floats a condition as if it had been submitted with another KG, free surfaces included.
// One given by displacement keeps its LCG, and so changes trim a little.
func withKG(v *vessel.Vessel, c *vessel.Condition, kg float64) (vessel.Condition, error) {
	given := *submitted(v, c.ID)
	given.KG = kg - c.FreeSurfaceCorrection
	return v.Load(given)
}

func submitted(v *vessel.Vessel, id string) *schema.Condition {
	return &v.Document.Conditions[slices.IndexFunc(v.Document.Conditions, func(c schema.Condition) bool { return c.ID == id })]
}

// Lowered returns the model with the centre of gravity of every condition
// lowered by a distance, but not under the baseline.
func (m *Model) Lowered(distance float64) (*Model, error) {
	var trials []Trial
	for _, c := range m.vessel.Conditions {
		trials = append(trials, Trial{ID: c.ID, KG: max(kgStep, c.Ship.G.Z-distance)})
	}
	lowered, err := m.Loaded(trials)
	if err == nil {
		lowered.Progress = m.Progress
	}
	return lowered, err
}
