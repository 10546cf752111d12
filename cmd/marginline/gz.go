package main

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

func (a *app) gzCommand() *cobra.Command {
	var (
		request    engine.CurveRequest
		heel       string
		waveHeight float64
	)
	c := &cobra.Command{
		Use:   "gz FILE --condition ID",
		Short: "Print a righting-lever curve, intact or with spaces flooded",
		Example: `  marginline gz ferry.yaml --condition ds
  marginline gz ferry.yaml --condition ds --flood V7,V8,CAR-MID --wave-height 3.0 --heel 0:30:2
  marginline gz ferry.yaml --condition ds --flood V7,V8,CAR-MID --wave-height 3.0 --plot gz.svg`,
		Args: cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&request.Condition, "condition", "", "the `id` of the loading condition")
	c.Flags().StringSliceVar(&request.Flooded, "flood", nil, "the `ids` of the spaces open to the sea")
	c.Flags().Float64Var(&waveHeight, "wave-height", 0, "add water on deck for this significant wave height, in `metres`")
	c.Flags().BoolVar(&request.InWayOfDamage, "in-way-of-damage", false, "measure that water as Annex II of the directive does")
	c.Flags().StringVar(&heel, "heel", "0:60:5", "the `angles` to print, as FROM:TO:STEP or a list")
	c.Flags().StringVar(&request.Side, "side", "", "the `side` to which a ship within 1° of upright is heeled (default that of its heel, or starboard)")
	required(c, "condition")
	complete(c, "side", schema.Port, schema.Starboard)
	a.asOfFlag(c)
	plot := plotFlag(c, "the curve")

	return a.action(c, func(ctx context.Context, args []string) (err error) {
		const steepest = 90
		var waves *float64
		if c.Flags().Changed("wave-height") {
			waves = &waveHeight
		}
		switch request.Heels, err = numbers("heel", heel); {
		case err != nil:
			return err
		case slices.ContainsFunc(request.Heels, func(angle float64) bool { return math.Abs(angle) > steepest }):
			return usagef("--heel goes beyond 90°; keep within -90 to 90")
		case c.Flags().Changed("side") && request.Side != schema.Port && request.Side != schema.Starboard:
			return usagef("--side is %q; write port or starboard", request.Side)
		case !(waveHeight >= 0 && waveHeight < 100):
			return usagef("--wave-height is %g; write a height in metres, 0 or more", waveHeight)
		case request.InWayOfDamage && waves == nil:
			return usagef("--in-way-of-damage needs a --wave-height")
		}
		for i, id := range request.Flooded {
			request.Flooded[i] = strings.TrimSpace(id)
		}
		ship, err := a.open(ctx, args[0], engine.NeedLoading)
		if err != nil {
			return err
		}
		plan, facts, err := ship.Prepare(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
			return set.CurvePlan(ctx, facts, waves)
		})
		if err != nil {
			return err
		}
		curve, err := ship.Model.Stability(plan, request)
		if err != nil {
			return err
		}
		holdsWater := func(s schema.SpaceFacts) bool { return s.TakesDeckWater && slices.Contains(curve.Flooded, s.ID) }
		if waves != nil && !slices.ContainsFunc(facts.Spaces, holdsWater) {
			a.warn(schema.Problem{File: args[0], Message: "no flooded space stands on the deck, so the curve has no water on deck", Remedy: "add the deck space to --flood"})
		}
		if *plot != "" {
			figure, err := leverFigure(ship.Model, plan, request)
			if err == nil {
				err = plot.write(ctx, func() reports.Figure { return figure })
			}
			if err != nil {
				return err
			}
		}
		return show(a, curve, tables.Stability)
	})
}

// leverFigure draws the whole curve, whichever angles are printed; with water on deck, also that without.
func leverFigure(model *engine.Model, plan schema.Plan, request engine.CurveRequest) (figure reports.Figure, err error) {
	if request.Heels, err = numbers("heel", "0:60:0.5"); err != nil {
		return figure, err
	}
	curve, err := model.Stability(plan, request)
	if err != nil || curve.WaterOnDeck == nil {
		return reports.StabilityFigure(curve, nil), err
	}
	plan.Damage = nil
	dry, err := model.Stability(plan, request)
	return reports.StabilityFigure(dry, &curve), err
}
