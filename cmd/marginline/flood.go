package main

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

func (a *app) floodCommand() *cobra.Command {
	var (
		request engine.FloodRequest
		holes   []string
		at      string
	)
	c := &cobra.Command{
		Use:   "flood FILE --condition ID",
		Short: "Follow one damage in time, until the ship is at rest or lost",
		Example: `  marginline flood ferry.yaml --condition ds --hole V7:70,-10,2:0.5 --at 60,300,600
  marginline flood ferry.yaml --condition ds --flood V7,V8 --plot flood.svg`,
		Args: cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&request.Condition, "condition", "", "the `id` of the loading condition")
	c.Flags().StringArrayVar(&holes, "hole", nil, "a `hole` to the sea, as SPACE:X,Y,Z:AREA in m and m², then :COEFFICIENT unless that is 0.6; may be repeated")
	c.Flags().StringSliceVar(&request.Flooded, "flood", nil, "the `ids` of the spaces of a damage case, which are open to the sea from the start")
	c.Flags().StringSliceVar(&request.Cut, "cut", nil, "the `ids` of the pipes that the damage cuts")
	c.Flags().StringVar(&at, "at", "", "the `seconds` to print, as a list or FROM:TO:STEP (default round times up to the end)")
	c.Flags().StringVar(&request.Side, "side", schema.Starboard, "the `side` to which an upright ship lolls")
	c.Flags().StringVar(&request.Doubtful, "doubtful", "", "take what may or may not pass water as `open` or shut (default the worst choice)")
	c.Flags().BoolVar(&a.all, "all", false, "list every space and every trial, and in JSON every step")
	required(c, "condition")
	complete(c, "side", schema.Port, schema.Starboard)
	complete(c, "doubtful", "open", "shut")
	a.asOfFlag(c)
	plot := plotFlag(c, "the heel, draught, trim and water")

	return a.action(c, func(ctx context.Context, args []string) (err error) {
		if c.Flags().Changed("at") {
			if request.Times, err = numbers("at", at); err != nil {
				return err
			}
		}
		if err := completeFlood(&request, holes); err != nil {
			return err
		}
		ship, err := a.open(ctx, args[0], engine.NeedLoading)
		if err != nil {
			return err
		}
		plan, _, err := ship.Prepare(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
			return set.CurvePlan(ctx, facts, nil)
		})
		if err != nil {
			return err
		}
		history, err := ship.Model.Flood(ctx, plan, request)
		if err != nil {
			return err
		}
		if err := plot.write(ctx, func() reports.Figure { return reports.FloodFigure(history) }); err != nil {
			return err
		}
		if !a.all {
			history.Steps = nil
		}
		return show(a, history, tables.Flood)
	})
}

// completeFlood checks a request's flags, and adds its holes.
func completeFlood(r *engine.FloodRequest, holes []string) error {
	const latest = 1e6 // s, some twelve days
	switch {
	case len(holes)+len(r.Flooded)+len(r.Cut) == 0:
		return usagef("there is no damage; give a --hole, or the spaces of a damage case with --flood")
	case slices.ContainsFunc(r.Times, func(t float64) bool { return t < 0 || t > latest }):
		return usagef("--at is in seconds from the damage; keep within 0 to %.0f", latest)
	case r.Side != schema.Port && r.Side != schema.Starboard:
		return usagef("--side is %q; write port or starboard", r.Side)
	case !slices.Contains([]string{"", "open", "shut"}, r.Doubtful):
		return usagef("--doubtful is %q; write open or shut", r.Doubtful)
	}
	for _, ids := range [][]string{r.Flooded, r.Cut} {
		for i, id := range ids {
			ids[i] = strings.TrimSpace(id)
		}
	}
	for _, text := range holes {
		hole, ok := parseHole(text)
		if !ok {
			return usagef("--hole is %q; write SPACE:X,Y,Z:AREA, such as HOLD:50,-10,2:0.5, and then any other coefficient than 0.6, as :0.7", text)
		}
		r.Holes = append(r.Holes, hole)
	}
	return nil
}

// parseHole reads from the point outwards, since an id may hold a colon.
func parseHole(text string) (schema.Hole, bool) {
	parts := strings.Split(text, ":")
	point := len(parts) - 1
	for point > 0 && !strings.Contains(parts[point], ",") {
		point--
	}
	figures, err := numbers("hole", strings.Join(parts[point:], ","))
	if point == 0 || err != nil || strings.Count(parts[point], ",") != 2 || len(figures) < 4 || len(figures) > 5 {
		return schema.Hole{}, false
	}
	hole := schema.Hole{Space: strings.TrimSpace(strings.Join(parts[:point], ":")), At: [3]float64(figures), Area: figures[3]}
	if len(figures) == 5 {
		hole.Discharge = figures[4]
	}
	return hole, len(figures) == 4 || hole.Discharge != 0
}
