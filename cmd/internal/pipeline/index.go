package pipeline

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// Index computes a subdivision index, or A/Amax. An empty method is the ship's own.
func (s *Ship) Index(ctx context.Context, method string) (schema.Index, error) {
	plan, facts, err := s.Prepare(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
		return set.IndexPlan(ctx, facts, method)
	})
	if err != nil {
		return schema.Index{}, err
	}
	index, err := s.plannedIndex(ctx, plan, facts)
	if err == nil {
		index.NotHeld, err = s.notHeld(ctx, facts)
	}
	return index, err
}

func (s *Ship) notHeld(ctx context.Context, facts schema.Facts) ([]schema.Finding, error) {
	set, err := s.Rules()
	if err != nil {
		return nil, err
	}
	return set.NotHeld(ctx, s.Document, facts)
}

func (s *Ship) plannedIndex(ctx context.Context, plan schema.Plan, facts schema.Facts) (schema.Index, error) {
	switch {
	case len(plan.Indices) > 0:
		s.warnOfGaps(plan.Indices[0].Survival.Moment != nil, facts)
		index, err := s.Model.Index(ctx, plan, plan.Indices[0])
		if flooded := index.Unsearched(); flooded != nil && s.Warn != nil {
			message := "the index may be too high: after damages such as " + strings.Join(flooded, "+") + " the water may spread in more ways than were tried"
			s.Warn(s.Document.Problem("spaces", message, "join small rooms by open boundaries"))
		}
		return index, err
	case plan.AAmax == nil:
		return schema.Index{}, schema.Problems{s.Document.Problem("ship.passengers", "A/Amax needs the compartment standard, which turns on the passengers", "add them")}
	default:
		s.warnOfGaps(true, facts)
		return s.Model.Ratio(ctx, plan)
	}
}

// warnOfGaps names what is missing and could only lower the index. In a check
// each of these is an undecided finding.
func (s *Ship) warnOfGaps(withMoments bool, facts schema.Facts) {
	if s.Warn == nil {
		return
	}
	const message = "the index may be too high without "
	if s.Document.Openings == nil {
		s.Warn(s.Document.Problem("openings", message+"the openings", "list them"))
	}
	for i, device := range s.Document.CrossFlooding {
		if (device.SelfActing == nil || !*device.SelfActing) && device.OpeningTime == nil {
			s.Warn(s.Document.Problem(fmt.Sprintf("cross_flooding[%d]", i), message+"the time to open "+device.ID, "give opening_time, or self_acting: true"))
		}
	}
	if withMoments && slices.ContainsFunc(facts.Heeling, func(h schema.Heeling) bool { return h.Wind == nil || h.SurvivalCraft == nil }) {
		s.Warn(s.Document.Problem("heeling_moments", message+"the moments of wind and survival craft", "give them, or wind_profile and survival_craft"))
	}
}

// Notification gathers the data of Annex III for the option chosen, or for all that are open.
func (s *Ship) Notification(ctx context.Context) (schema.Notification, error) {
	plan, _, err := s.Prepare(ctx, (*rules.Set).NotificationPlan)
	if err != nil {
		return schema.Notification{}, err
	}
	if len(plan.Indices) == 0 && plan.Damage == nil {
		return schema.Notification{}, schema.Problems{{
			File: s.Document.File, Message: "the directive does not apply to this ship", Remedy: "see why with marginline rules applicable",
		}}
	}
	return s.Model.Notification(ctx, plan)
}
