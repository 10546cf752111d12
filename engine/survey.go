package engine

import (
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Measure starts a submission from a hull file, whose path is taken from the
// working folder. It fills in the hull, the dimensions, and a condition ds with
// a trial draught and no KG.
func Measure(file schema.Hull) (schema.Submission, error) {
	hull, dimensions, draught, err := vessel.Measure(&schema.Document{Submission: schema.Submission{Hull: file}})
	if err != nil {
		return schema.Submission{}, err
	}
	return schema.Submission{
		Format: schema.FormatVersion, Hull: hull, Dimensions: dimensions, Conditions: []schema.Condition{{ID: "ds", Draught: &draught}},
	}, nil
}

// Validate makes the checks of NeedArrangement on a model that has spaces and
// conditions, and lists the spaces. Faults give an error of type schema.Problems.
func (m *Model) Validate() (schema.Validation, error) {
	if err := m.require(NeedLoading); err != nil {
		return schema.Validation{}, err
	}
	v := m.vessel
	d := v.Document
	result := schema.Validation{
		File: d.File, Ship: d.Ship.Name, HullVolume: v.Tree.Mass().Volume,
		Complete: len(d.Spaces) > 0 && len(d.Conditions) > 0, Spaces: []schema.SpaceFacts{},
	}
	if result.Complete && m.need < NeedArrangement {
		v.CheckForDamage()
	}
	for _, s := range v.Spaces {
		result.Spaces = append(result.Spaces, s.Facts())
	}
	return result, v.Refusal()
}
