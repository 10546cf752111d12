// Package engine computes the physics of a submission: hydrostatics, righting
// levers and damage cases. It never judges. What to compute, and with which
// assumptions, comes to it as a schema.Plan from the rules.
package engine

import (
	"context"
	"fmt"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Need says how much of a submission a calculation rests on. Only that much is
// built and checked.
type Need int

// Each need includes those before it.
const (
	// NeedHull is enough for hydrostatics.
	NeedHull Need = iota
	// NeedLoading adds the conditions and spaces, for single curves.
	NeedLoading
	// NeedArrangement asks that the spaces fill the hull and that the
	// dimensions agree with it, for damage cases.
	NeedArrangement
)

// Model is a ship's geometry, ready for calculation. Its methods must not be
// called concurrently; they use all cores themselves.
type Model struct {
	// Progress, if set, is told how many steps of a long task are done. It may
	// be called from several goroutines at once.
	Progress func(task string, done, total int)
	// ShortOf returns the cases among the facts that fall short of the criteria of
	// "solas90" or "circ574". A/Amax and model tests need it, since the engine holds no pass marks.
	ShortOf func(ctx context.Context, instrument string, facts schema.Facts) ([]schema.Subject, error)

	vessel *vessel.Vessel
	need   Need
	known  memory
}

// New builds the model. Faults in the submission give an error of type schema.Problems.
func New(ctx context.Context, document *schema.Document, need Need) (*Model, error) {
	v, err := vessel.New(document)
	if err != nil {
		return nil, err
	}
	if need >= NeedLoading {
		if err := v.AddConditions(); err != nil {
			return nil, err
		}
		if err := v.AddSpaces(ctx); err != nil {
			return nil, err
		}
	}
	if need >= NeedArrangement {
		v.CheckForDamage()
	}
	if err := v.Refusal(); err != nil {
		return nil, err
	}
	return &Model{vessel: v, need: need, known: memory{}}, nil
}

// Warnings lists what is odd in the submission but does not forbid a result.
func (m *Model) Warnings() schema.Problems { return m.vessel.Warnings }

func (m *Model) require(need Need) error {
	if m.need < need {
		return fmt.Errorf("engine: the model was built with need %d, and this calculation has need %d", m.need, need)
	}
	return nil
}

func (m *Model) shortOf(ctx context.Context, instrument string, facts schema.Facts) ([]schema.Subject, error) {
	if m.ShortOf == nil {
		return nil, fmt.Errorf("engine: this calculation needs the model's ShortOf, for %s", instrument)
	}
	return m.ShortOf(ctx, instrument, facts)
}

// refuse is the error for a request that does not fit the submission.
func (m *Model) refuse(message, remedy string) error {
	return schema.Problems{{File: m.vessel.Document.File, Message: message, Remedy: remedy}}
}

// Hydrostatics integrates the hull at each draught, upright and on level keel.
func (m *Model) Hydrostatics(draughts []float64) ([]schema.Hydrostatics, error) {
	rows := make([]schema.Hydrostatics, len(draughts))
	for i, draught := range draughts {
		var err error
		if rows[i], err = m.vessel.Hydrostatics(draught); err != nil {
			bounds := m.vessel.Bounds
			return nil, m.refuse(fmt.Sprintf("at a draught of %g m %v", draught, err),
				fmt.Sprintf("give one between %.3f and %.3f m", bounds.Min.Z, bounds.Max.Z))
		}
	}
	return rows, nil
}
