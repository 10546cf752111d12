package pipeline

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/schema"
)

// pointsAtOnce bounds the memory of one check of points.
const pointsAtOnce = 8

// Limits gives the limiting KG at each draught and trim, and at each condition's
// own. Without draughts it takes five, from the lightest condition to the deepest.
// Without trims it takes level keel, or the trim of the index where level keel was not calculated.
//
// A quick search proposes each limit. A whole check, with the conditions at their
// limits and the points as further conditions, then confirms or corrects it.
func (s *Ship) Limits(ctx context.Context, draughts, trims []float64) (schema.LimitCurve, error) {
	curve := schema.LimitCurve{Ship: s.Document.Ship.Name, AsOf: s.AsOf}
	l, err := s.limiter(ctx)
	if err != nil {
		return curve, err
	}
	if !l.assesses() {
		return curve, l.nothingAssessed(ctx)
	}
	if draughts == nil {
		draughts = serviceDraughts(l.submitted.facts.Conditions, l.anchors)
	}
	if curve.Points, err = l.points(ctx, draughts, trims); err != nil {
		return curve, err
	}
	l.total = len(l.submitted.facts.Conditions) + len(curve.Points)
	own, loaded, err := l.ownLimits(ctx)
	if err != nil {
		return curve, err
	}
	l.noteAccepted(loaded.report)
	if err := l.pointLimits(ctx, loaded, own, curve.Points); err != nil {
		return curve, err
	}
	curve.NotHeld, curve.Unsettled = l.unsettled(loaded.report)
	for _, limit := range own {
		if l.isAnchor(limit) && limit.KG != nil {
			curve.Basis = append(curve.Basis, limit)
		}
	}
	if curve.Conditions, err = l.asSubmitted(ctx, own); err != nil {
		return curve, err
	}
	if slices.ContainsFunc(slices.Concat(curve.Points, curve.Conditions), hasKG) {
		curve.Accepted = l.accepted
	}
	curve.Unconfirmed = slices.ContainsFunc(slices.Concat(curve.Points, curve.Conditions, curve.Basis), func(l schema.Limit) bool {
		return l.Governing != nil && l.Governing.Unconfirmed
	})
	return curve, nil
}

func (l *limiter) nothingAssessed(ctx context.Context) error {
	notHeld, err := l.notHeld(ctx, l.submitted.facts)
	if err != nil {
		return err
	}
	problem := schema.Problem{
		File: l.Document.File, Message: "no stability rule judges this ship's conditions, so it has no limit curve",
		Remedy: "see why with marginline check, or add --with is-code",
	}
	for _, f := range notHeld {
		problem.Message += "; " + f.Message
	}
	return schema.Problems{problem}
}

func (l *limiter) points(ctx context.Context, draughts, trims []float64) ([]schema.Limit, error) {
	chosen := trims != nil
	if !chosen {
		trims = []float64{0}
	}
	var requests []engine.LimitRequest
	for _, trim := range trims {
		for _, draught := range draughts {
			requests = append(requests, engine.LimitRequest{Draught: draught, Trim: trim})
		}
	}
	points, err := l.loadings(ctx, requests)
	if err != nil || chosen || l.anchors == nil {
		return points, err
	}
	for i, point := range points {
		if point.Outside {
			requests[i].Trim = calculatedTrim(l.submitted.facts.Indices[0].Calculations[0].Partials, point.Draught)
		}
	}
	trimmed, err := l.loadings(ctx, requests)
	for i, point := range trimmed {
		if !point.Outside {
			points[i] = point
		}
	}
	return points, err
}

// calculatedTrim interpolates, to a millimetre, between partial indices that run from the deepest draught.
// Beyond them it keeps the trim of the nearest.
func calculatedTrim(partials []schema.Partial, draught float64) float64 {
	trim := partials[0].Trim
	for i, light := range partials[1:] {
		if deep := partials[i]; draught < deep.Draught && light.Draught < deep.Draught {
			share := max(0, (draught-light.Draught)/(deep.Draught-light.Draught))
			trim = light.Trim + share*(deep.Trim-light.Trim)
		}
	}
	return math.Round(1000*trim) / 1000
}

// serviceDraughts spreads five over the conditions. The one nearest to dp moves onto it, as the curve has a knuckle there.
func serviceDraughts(conditions []schema.ConditionFacts, anchors []string) []float64 {
	const count = 5
	lightest, deepest := math.Inf(1), math.Inf(-1)
	for _, c := range conditions {
		lightest, deepest = min(lightest, c.Draught), max(deepest, c.Draught)
	}
	var draughts []float64
	for i := range count {
		const rounding = 1e9
		draughts = append(draughts, math.Round((lightest+(deepest-lightest)*float64(i)/(count-1))*rounding)/rounding)
	}
	for _, c := range conditions {
		if slices.Contains(anchors, c.ID) && c.Draught > lightest && c.Draught < deepest {
			nearest := int(math.Round((count - 1) * (c.Draught - lightest) / (deepest - lightest)))
			draughts[max(1, min(count-2, nearest))] = c.Draught
		}
	}
	return slices.Compact(draughts)
}

// loadings floats the ship at each request, and marks those outside what was calculated.
func (l *limiter) loadings(ctx context.Context, requests []engine.LimitRequest) ([]schema.Limit, error) {
	limits := make([]schema.Limit, len(requests))
	for i, r := range requests {
		var err error
		if limits[i], err = l.Model.Unlimited(r); err != nil {
			return nil, err
		}
	}
	reasons, err := l.set.Outside(ctx, l.submitted.facts, limits)
	for i, reason := range reasons {
		limits[i].Reason, limits[i].Outside = reason, reason != ""
	}
	return limits, err
}

// ownLimits finds the limits of the conditions, and checks the ship with all of them at once.
// One that is outside what was calculated keeps its KG here if the index rests on it.
func (l *limiter) ownLimits(ctx context.Context) ([]schema.Limit, *checked, error) {
	var requests []engine.LimitRequest
	for _, c := range l.submitted.facts.Conditions {
		requests = append(requests, engine.LimitRequest{Condition: c.ID})
	}
	limits, err := l.loadings(ctx, requests)
	if err != nil {
		return nil, nil, err
	}
	for i := range limits {
		if l.isAnchor(limits[i]) {
			if limits[i].Outside {
				l.offTrim[limits[i].Condition] = limits[i].Reason
			}
			limits[i].Outside, limits[i].Reason = false, ""
		}
	}
	loaded, err := l.find(ctx, l.submitted, limits)
	return limits, loaded, err
}

// pointLimits fills in the points, for the ship with its conditions at their limits.
func (l *limiter) pointLimits(ctx context.Context, loaded *checked, own, points []schema.Limit) error {
	var open []*schema.Limit
	for i := range points {
		if !points[i].Outside && !l.borrow(&points[i], own) {
			open = append(open, &points[i])
		} else {
			l.step()
		}
	}
	for batch := range slices.Chunk(open, pointsAtOnce) {
		limits := make([]schema.Limit, len(batch))
		for i, point := range batch {
			limits[i] = *point
		}
		confirmed, err := l.find(ctx, loaded, limits)
		if err != nil {
			return err
		}
		l.noteAccepted(confirmed.report)
		for i, point := range batch {
			*point = limits[i]
			l.locate(point)
		}
	}
	return nil
}

// borrow gives a point the limit of an upright condition at the same draught and
// trim, or the lack of one where the index cannot be attained.
func (l *limiter) borrow(point *schema.Limit, own []schema.Limit) bool {
	for i, limit := range own {
		// One given by displacement was checked at another trim, and one with slack tanks is not the point's loading.
		given := l.Document.Conditions[i]
		same := l.liesAt(i, *point) && given.Draught != nil && len(given.FreeSurfaces) == 0
		switch {
		case l.isAnchor(limit) && limit.KG == nil:
			setKG(point, 0, limit.Governing)
			return true
		case same && l.anchors == nil && !l.decidedFor(limit.Condition):
			setKG(point, millimetres(limit.KG), onPoint(limit.Governing))
			return true
		}
	}
	return false
}

// liesAt reports whether a condition is upright at the draught and trim of a point.
func (l *limiter) liesAt(condition int, point schema.Limit) bool {
	const upright = 1e-4
	c := l.submitted.facts.Conditions[condition]
	return c.Draught == point.Draught && c.Trim == point.Trim && math.Abs(c.TCG) < upright
}

// locate gives the governing finding of a point the line of a condition that lies there, if it has no other.
func (l *limiter) locate(point *schema.Limit) {
	for i := range l.Document.Conditions {
		if f := point.Governing; f != nil && f.Source == nil && l.liesAt(i, *point) {
			f.Source = new(l.Document.Locate(fmt.Sprintf("conditions[%d]", i)))
		}
	}
}

// decidedFor reports whether a decision names a condition, whose limit is then its alone.
func (l *limiter) decidedFor(condition string) bool {
	return slices.ContainsFunc(l.Document.Decisions, func(d schema.Decision) bool { return d.Subject == condition })
}

// asSubmitted makes the limit of each service condition hold with the index left as it
// was submitted, and so to that GM line. There is no such line if that index is not attained.
func (l *limiter) asSubmitted(ctx context.Context, own []schema.Limit) ([]schema.Limit, error) {
	limits := slices.Clone(own)
	attained := len(filter(l.submitted.report.Findings, func(f *schema.Finding) bool {
		return onIndex(f) && (l.hinders(f) || f.Status == schema.Accepted)
	})) == 0
	var places []int
	var service []schema.Limit
	for i := range limits {
		limit := &limits[i]
		if reason, off := l.offTrim[limit.Condition]; off {
			setKG(limit, 0, nil)
			limit.Outside, limit.Reason = true, reason
		}
		if l.anchors == nil || l.isAnchor(*limit) || limit.KG == nil {
			continue
		}
		held := *limit
		if err := l.propose(ctx, l.submitted, &held); err != nil {
			return nil, err
		}
		if held.KG == nil && !attained {
			continue
		}
		if held.KG == nil || *held.KG >= *limit.KG {
			held = *limit
		}
		places, service = append(places, i), append(service, held)
	}
	if service == nil {
		return limits, nil
	}
	err := l.confirm(ctx, service)
	for i, place := range places {
		limits[place] = service[i]
	}
	return limits, err
}
