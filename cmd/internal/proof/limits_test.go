package proof

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/lines"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// regimes put a random ship under each kind of rule in turn.
var regimes = []struct{ kind, keelLaid, asOf string }{
	{"ro-ro-passenger", "2005-01-01", "2026-01-01"}, // SOLAS 90 with water on deck
	{"ro-ro-cargo", "2012-01-01", "2026-01-01"},     // the index, bottom damage and intact stability
	{"ro-ro-cargo", "1999-01-01", "2026-01-01"},     // the index of 1992
	{"ro-ro-passenger", "1985-01-01", "1999-01-01"}, // deadlines by A/Amax
	{"ro-ro-passenger", "2021-01-01", "2026-01-01"}, // the index, regulation 8 and water on deck
}

// loadable is a random ship that is light enough for some KG to pass, as a rule.
type loadable struct {
	ship
	asOf string
}

func lightened(s ship, seed uint64) loadable {
	regime := regimes[seed%uint64(len(regimes))]
	s.Ship.Type, s.Ship.KeelLaid, s.Ship.Passengers = regime.kind, regime.keelLaid, nil
	if regime.kind == "ro-ro-passenger" {
		s.Ship.Passengers = new(60)
	}
	const share = 0.55
	if s.Dimensions.LightshipDraught != nil {
		s.Dimensions.LightshipDraught = new(*s.Dimensions.LightshipDraught * share)
	}
	for i := range s.Conditions {
		if c := &s.Conditions[i]; c.Draught != nil {
			if c.Draught = new(*c.Draught * share); c.Trim != nil {
				c.Trim = new(*c.Trim * share)
			}
		} else {
			c.Displacement = new(*c.Displacement * share)
		}
	}
	return loadable{s, regime.asOf}
}

// inService adds two trimmed conditions between dl and dp, one of them by displacement, and a further trim to the index.
func (l loadable) inService(t *testing.T, seed uint64) loadable {
	t.Helper()
	_, facts, err := l.open(t).Prepare(t.Context(), func(*rules.Set, context.Context, schema.Facts) (schema.Plan, error) { return schema.Plan{}, nil })
	if err != nil {
		t.Fatal(err)
	}
	dp, dl, random := facts.Conditions[1], facts.Conditions[2], rand.New(rand.NewPCG(seed, 1))
	between := func(light, deep, share float64) *float64 { return new(light + share*(deep-light)) }
	further := 0.01 * (l.Dimensions.ForwardPerpendicular - l.Dimensions.AftPerpendicular)
	a, b, kg := random.Float64(), random.Float64(), min(dp.KG, dl.KG)
	l.Conditions = append(slices.Clone(l.Conditions),
		schema.Condition{
			ID: "trimmed", Draught: between(dl.Draught, dp.Draught, a), Trim: between(dl.Trim, further*random.Float64(), a), KG: kg, FreeSurfaceMoment: new(0.0),
		},
		schema.Condition{
			ID: "weighed", Displacement: between(dl.Displacement, dp.Displacement, b), LCG: between(dl.LCG, dp.LCG, b), KG: kg, FreeSurfaceMoment: new(20.0),
		})
	var subdivision schema.Subdivision
	if l.Subdivision != nil {
		subdivision = *l.Subdivision
	}
	subdivision.Trims = []float64{further}
	l.Subdivision = &subdivision
	return l
}

// open goes through a file, as a user's ship does.
func (l loadable) open(t *testing.T) *pipeline.Ship {
	t.Helper()
	folder := t.TempDir()
	text, err := json.Marshal(l.Submission)
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, "ship.json"), text, 0o644)
	}
	if err == nil && l.Hull.File != "" {
		err = os.WriteFile(filepath.Join(folder, l.Hull.File), lines.OBJ(l.mesh), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	opened, err := (&pipeline.Pipeline{AsOf: l.asOf, Rules: compiled}).Open(t.Context(), filepath.Join(folder, "ship.json"), engine.NeedArrangement)
	if err != nil {
		t.Fatal(err)
	}
	return opened
}

// objections checks the ship with some conditions, and names what is open on the ship or on one of the heeded.
func (l loadable) objections(t *testing.T, conditions []schema.Condition, heeded []int) map[string]schema.Finding {
	t.Helper()
	l.Conditions = conditions
	report, _, err := l.open(t).Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]schema.Finding{}
	for _, f := range report.Findings {
		var about schema.Subject
		if f.Subject != nil {
			about = *f.Subject
		}
		if (f.Status == schema.Fail || f.Status == schema.Undecided) &&
			(about.Condition == "" || slices.ContainsFunc(heeded, func(i int) bool { return conditions[i].ID == about.Condition })) {
			found[fmt.Sprint(f.RuleID, " ", f.Key(), " ", f.Status)] = f
		}
	}
	return found
}

// atLimits returns the conditions at their limits and the points as further ones.
// limited are the places of those that have a limit, and turning of those whose limit a rule sets.
func (l loadable) atLimits(curve schema.LimitCurve) (conditions []schema.Condition, limited, turning []int) {
	conditions = slices.Clone(l.Conditions)
	for _, limit := range slices.Concat(curve.Conditions, curve.Basis, curve.Points) {
		i := slices.IndexFunc(conditions, func(c schema.Condition) bool { return c.ID == limit.Condition })
		if limit.KG == nil {
			if i >= 0 {
				conditions[i].KG = min(conditions[i].KG, limit.KM/2)
			}
			continue
		}
		if i < 0 {
			i, conditions = len(conditions), append(conditions, schema.Condition{
				ID: fmt.Sprint("point-", len(conditions)), Draught: &limit.Draught, Trim: &limit.Trim, KG: *limit.KG, FreeSurfaceMoment: new(0.0),
			})
		} else {
			conditions[i].KG = l.Conditions[i].KG + *limit.Margin // the limit includes the free surfaces
		}
		if !slices.Contains(limited, i) {
			// A service condition turns on the GM line as submitted, and not on that of the basis.
			if limited = append(limited, i); limit.Governing != nil && !isService(curve, limit) {
				turning = append(turning, i)
			}
		}
	}
	return conditions, limited, turning
}

// requireTurn holds the limits of a ship to check, and returns how many there are. What is
// open at them must also be open with 40 % less KG, and be no matter of stability.
func requireTurn(t *testing.T, l loadable, seed uint64) int {
	t.Helper()
	curve, err := l.open(t).Limits(t.Context(), nil, nil)
	if err != nil && l.Ship.KeelLaid == "1999-01-01" && strings.Contains(err.Error(), "no stability rule") {
		return 0 // a cargo ship under 80 m
	} else if err != nil {
		t.Fatal(err)
	}
	requireServiceLimits(t, l, curve)
	conditions, limited, turning := l.atLimits(curve)
	if len(limited) == 0 {
		return 0
	}
	at, stiff := l.objections(t, conditions, limited), slices.Clone(conditions)
	for i := range stiff {
		stiff[i].KG *= 0.6
	}
	regardless := l.objections(t, stiff, limited)
	for key, f := range at {
		stability := f.Subject != nil && f.Subject.Flooded != nil || f.Actual != nil && slices.Contains([]string{"attained_index", "partial_index", "gm"}, f.Quantity)
		if _, anyway := regardless[key]; stability || !anyway && !isDormantWhenStiff(f, regardless) {
			t.Errorf("at the limits: %s: %s", key, f.Message)
		}
		if !slices.ContainsFunc(slices.Concat(curve.Unsettled, curve.NotHeld), func(u schema.Finding) bool { return u.RuleID == f.RuleID }) {
			t.Errorf("the curve does not say that %s is open", key)
		}
	}
	for turn := range min(2, len(turning)) {
		i, higher := turning[(int(seed)+turn*len(turning)/2)%len(turning)], slices.Clone(conditions)
		higher[i].KG += 0.001
		var turned bool
		for key := range l.objections(t, higher, limited) {
			_, before := at[key]
			turned = turned || !before
		}
		if !turned {
			t.Errorf("nothing turns 1 mm over the limit of %g m in %s", conditions[i].KG, conditions[i].ID)
		}
	}
	return len(limited)
}

func isService(curve schema.LimitCurve, limit schema.Limit) bool {
	return limit.Condition != "" && curve.Basis != nil &&
		!slices.ContainsFunc(curve.Basis, func(b schema.Limit) bool { return b.Condition == limit.Condition })
}

// requireServiceLimits holds the limits of the service conditions to check, with the index as submitted.
func requireServiceLimits(t *testing.T, l loadable, curve schema.LimitCurve) {
	t.Helper()
	conditions := slices.Clone(l.Conditions)
	var service []int
	for i, limit := range curve.Conditions {
		if isService(curve, limit) && limit.KG != nil {
			conditions[i].KG, service = conditions[i].KG+*limit.Margin, append(service, i)
		}
	}
	if service == nil {
		return
	}
	at := l.objections(t, conditions, service)
	for key, f := range at {
		if f.Subject != nil && f.Subject.Condition != "" && f.Status == schema.Fail {
			t.Errorf("at the limits, with the index as submitted: %s: %s", key, f.Message)
		}
	}
	// Where the basis lies under a submitted KG, the curve may be the stricter.
	if slices.ContainsFunc(curve.Basis, func(b schema.Limit) bool { return *b.Margin < 0 }) {
		return
	}
	for _, i := range service {
		conditions[i].KG += 0.001
	}
	over := slices.Collect(maps.Values(l.objections(t, conditions, service)))
	for _, i := range service {
		limit := curve.Conditions[i]
		if limit.Governing != nil && !slices.ContainsFunc(over, func(f schema.Finding) bool { return f.Subject != nil && f.Subject.Condition == limit.Condition }) {
			t.Errorf("nothing turns 1 mm over the limit of %g m in %s", *limit.KG, limit.Condition)
		}
	}
}

// isDormantWhenStiff allows for the paperwork of an instrument that a better A/Amax puts off altogether.
func isDormantWhenStiff(f schema.Finding, regardless map[string]schema.Finding) bool {
	for _, other := range regardless {
		if other.Instrument == f.Instrument {
			return false
		}
	}
	return f.Status == schema.Undecided && f.Actual == nil
}

func TestCheckPassesAtEachLimitingKG(t *testing.T) {
	for name, draw := range map[string]func(uint64) ship{"plain": randomShip, "untidy": untidyShip} {
		t.Run(name, func(t *testing.T) {
			var found atomic.Int64
			t.Cleanup(func() {
				if t.Logf("%d limits", found.Load()); found.Load() == 0 && *ships >= uint64(len(regimes)) {
					t.Error("no ship had a limit, so nothing was tested")
				}
			})
			for seed := *first; seed < *first+*ships; seed++ {
				t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
					t.Parallel()
					count := requireTurn(t, lightened(draw(seed), seed).inService(t, seed), seed)
					t.Logf("%d limits", count)
					found.Add(int64(count))
				})
			}
		})
	}
}
