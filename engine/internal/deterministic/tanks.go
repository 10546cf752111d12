package deterministic

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// search solves a damage with many tanks: with all of them flooded, and in the
// worst filling by each figure that a rule reads.
func (s *Study) search(d damage.Damage, c *vessel.Condition) ([]outcome, error) {
	balanced, err := s.balanced(d, c)
	if err != nil {
		return nil, err
	}
	solved := map[damage.Set][]outcome{}
	fillings, err := damage.WorstFillings(s.Vessel, d.Flooded, d.Tanks, func(flooded damage.Set) (_ []float64, err error) {
		if flooded != "" {
			solved[flooded], err = s.prepare(d, flooded).solve(c)
		}
		return figures(solved[flooded]), err
	}, balanced...)
	outcomes := solved[d.Flooded]
	for _, flooded := range fillings {
		if flooded != d.Flooded {
			outcomes = append(outcomes, solved[flooded]...)
		}
	}
	return outcomes, err
}

func (s *Study) balanced(d damage.Damage, c *vessel.Condition) ([]damage.Set, error) {
	return damage.Balanced(s.Vessel, d.Flooded, d.Tanks, symmetricalLever, func(flooded damage.Set) (damage.Upright, error) {
		afloat, err := flooding.New(s.Vessel, flooded, s.permeability).Float(c)
		if err != nil || afloat.Founders {
			return damage.Upright{GM: safe}, err
		}
		return damage.Upright{GM: afloat.Upright.Slope, Lever: afloat.Upright.GZ - c.Upright.GZ}, nil
	})
}

var safe = math.Inf(1)

// figures rates the outcomes of one filling as damage.Figures does: whether the
// ship is lost, then the figures of each side.
func figures(outcomes []outcome) []float64 {
	all := []float64{safe}
	for _, side := range damage.Sides {
		worst := slices.Repeat([]float64{safe}, len((&outcome{}).figures()))
		for i := range outcomes {
			if o := &outcomes[i]; o.Residual.Heel == nil {
				all[0] = math.Inf(-1)
			} else if vessel.SideOf(o.Subject.Side) == side {
				for k, value := range o.figures() {
					worst[k] = min(worst[k], value)
				}
			}
		}
		all = append(all, worst...)
	}
	return all
}

func (o *outcome) figures() []float64 {
	gm, stageRange, stageLever, stageHeel, ports := safe, safe, safe, safe, safe
	if o.Symmetrical {
		gm = orSafe(o.GM)
	}
	for _, stage := range o.Stages {
		stageRange, stageLever, stageHeel = min(stageRange, stage.Range), min(stageLever, stage.GZMax), min(stageHeel, heelFigure(stage.Heel))
	}
	for _, clearance := range o.ports {
		ports = min(ports, clearance)
	}
	values := []float64{
		gm, stageRange, stageLever, stageHeel, ports, o.weathertight, o.Residual.GZWithin15, orSafe(o.MarginLine), orSafe(o.freeboard), safe, safe,
	}
	if e := o.Equalization; e != nil {
		values[len(values)-2], values[len(values)-1] = -e.HeelBefore, -math.MaxFloat64
		if e.Time != nil {
			values[len(values)-1] = -*e.Time
		}
	}
	curves := [3]*schema.Residual{&o.Residual}
	if w := o.WaterOnDeck; w != nil {
		curves[1], curves[2] = &w.Residual, w.InWayOfDamage
	}
	for _, r := range curves {
		if r == nil {
			values = append(values, safe, safe, safe, safe, safe)
		} else {
			values = append(values, r.Range, r.GZMax, r.AreaTo22, r.AreaTo27, heelFigure(r.Heel))
		}
	}
	return values
}

func orSafe(value *float64) float64 {
	if value == nil {
		return safe
	}
	return *value
}

// heelFigure takes nil for a lost ship.
func heelFigure(heel *float64) float64 {
	if heel == nil {
		return -floating.GreatestHeel / floating.Degree
	}
	return -*heel
}
