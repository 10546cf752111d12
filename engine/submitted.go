package engine

import (
	"context"
	"fmt"

	"github.com/marginline/marginline/schema"
)

// sideBySide collects the yard's figures with the engine's.
type sideBySide []schema.SubmittedFigure

// pair is one figure. Nothing is compared where none was submitted.
type pair struct {
	key                 string
	submitted, computed *float64
}

func (s *sideBySide) add(subject schema.Subject, name, field string, p pair) {
	if p.submitted != nil {
		*s = append(*s, schema.SubmittedFigure{Subject: subject, Name: name, Field: "submitted." + field, Submitted: *p.submitted, Computed: p.computed})
	}
}

// addItem adds the figures of one item of a list, each named by its key.
func (s *sideBySide) addItem(subject schema.Subject, list string, i int, pairs []pair) {
	for _, p := range pairs {
		s.add(subject, p.key, fmt.Sprintf("%s[%d].%s", list, i, p.key), p)
	}
}

func (m *Model) addSubmitted(ctx context.Context, facts *schema.Facts, plan schema.Plan) (err error) {
	if plan.Submitted == nil || m.vessel.Document.Submitted == nil {
		return nil
	}
	if err := m.require(NeedLoading); err != nil {
		return err
	}
	facts.Submitted, err = remember(m, func() ([]schema.SubmittedFigure, error) {
		var figures sideBySide
		if err := m.compareForm(&figures); err != nil {
			return nil, err
		}
		if err := m.compareCurves(&figures, plan.Submitted.Curves); err != nil {
			return nil, err
		}
		return figures, m.compareIndices(ctx, &figures, plan)
	}, "submitted", plan.Submitted, plan.CrossFlooding)
	return err
}

func (m *Model) compareForm(figures *sideBySide) error {
	v := m.vessel
	given := v.Document.Submitted
	for i, row := range given.Hydrostatics {
		h, err := v.Hydrostatics(row.Draught)
		if err != nil {
			return schema.Problems{v.Document.Problem(fmt.Sprintf("submitted.hydrostatics[%d].draught", i), err.Error(), "give a draught within the hull")}
		}
		figures.addItem(schema.Subject{ID: fmt.Sprintf("draught %g", row.Draught)}, "hydrostatics", i, []pair{
			{"displacement", row.Displacement, &h.Displacement}, {"volume", row.Volume, &h.Volume}, {"mct", row.MCT, &h.MCT},
			{"lcb", row.LCB, &h.LCB}, {"lcf", row.LCF, &h.LCF}, {"tcb", row.TCB, &h.TCB}, {"kb", row.KB, &h.KB},
			{"kmt", row.KMT, new(h.KB + h.BMT)}, {"kml", row.KML, new(h.KB + h.BML)},
		})
	}
	for i, row := range given.Conditions {
		c := v.Condition(row.ID)
		figures.addItem(schema.Subject{Condition: c.ID}, "conditions", i, []pair{{"displacement", row.Displacement, &c.Displacement}, {"gm", row.GM, &c.GM}})
	}
	for i, row := range given.Spaces {
		figures.addItem(schema.Subject{ID: row.ID}, "spaces", i, []pair{{"volume", &row.Volume, new(v.Space(row.ID).Volume())}})
	}
	return nil
}

func (m *Model) compareCurves(figures *sideBySide, plans []schema.CurvePlan) error {
	curves := m.vessel.Document.Submitted.GZ
	if len(plans) != len(curves) {
		return fmt.Errorf("the plan covers %d of the %d submitted curves", len(plans), len(curves))
	}
	for i, curve := range curves {
		request := CurveRequest{Condition: curve.Condition, Flooded: curve.Flooded}
		for _, point := range curve.Levers {
			request.Heels = append(request.Heels, point[0])
		}
		ours, err := m.Stability(schema.Plan{Permeabilities: plans[i].Permeabilities, Damage: plans[i].Damage}, request)
		if err != nil {
			return err
		}
		for j, point := range curve.Levers {
			subject := schema.Subject{Condition: curve.Condition, ID: fmt.Sprintf("heel %g°", point[0])}
			if curve.WaveHeight != nil {
				subject.ID += fmt.Sprintf(" in waves of %g m", *curve.WaveHeight)
			}
			if len(ours.Flooded) > 0 {
				subject.Flooded = ours.Flooded
			}
			figures.add(subject, "gz", fmt.Sprintf("gz[%d].levers[%d]", i, j), pair{submitted: &point[1], computed: ours.Curve[j].GZ})
		}
	}
	return nil
}

func (m *Model) compareIndices(ctx context.Context, figures *sideBySide, plan schema.Plan) error {
	indices := m.vessel.Document.Submitted.Indices
	if len(plan.Submitted.Indices) != len(indices) {
		return fmt.Errorf("the plan covers %d of the %d submitted indices", len(plan.Submitted.Indices), len(indices))
	}
	for i, given := range indices {
		ours, err := m.Index(ctx, plan, plan.Submitted.Indices[i])
		if err != nil {
			return err
		}
		for _, p := range []pair{
			{"attained", &given.Attained, &ours.Attained},
			{"ds", given.DS, &ours.Partial.DS}, {"dp", given.DP, ours.Partial.DP}, {"dl", given.DL, ours.Partial.DL},
		} {
			figures.add(schema.Subject{ID: given.Method + " " + p.key}, "index", fmt.Sprintf("indices[%d].%s", i, p.key), p)
		}
	}
	return nil
}
