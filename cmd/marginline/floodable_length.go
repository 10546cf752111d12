package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
)

func (a *app) floodableLengthCommand() *cobra.Command {
	var (
		permeability float64
		at           string
		points       int
	)
	c := &cobra.Command{
		Use:     "floodable-length FILE --permeability MU",
		Short:   "Print the floodable-length curve at the deepest subdivision draught",
		Example: "  marginline floodable-length ferry.yaml --permeability 0.85 --plot floodable.svg\n  marginline floodable-length ferry.yaml --permeability 0.63 --at 20,60,100",
		Args:    cobra.ExactArgs(1),
	}
	c.Flags().Float64Var(&permeability, "permeability", 0, "the `share` of the flooded length that takes water, such as 0.85")
	c.Flags().StringVar(&at, "at", "", "the `positions` x, as a list or FROM:TO:STEP")
	c.Flags().IntVar(&points, "points", 100, "without --at, the `number` of points along the hull")
	required(c, "permeability")
	plot := plotFlag(c, "the curve over the compartments")

	return a.action(c, func(ctx context.Context, args []string) (err error) {
		var positions []float64
		switch {
		case !(permeability > 0 && permeability <= 1):
			return usagef("--permeability is %g; write a share above 0 and up to 1, such as 0.85", permeability)
		case points < 2 || points > mostValues:
			return usagef("--points is %d; write a number from 2 to %d", points, mostValues)
		case at != "":
			if positions, err = numbers("at", at); err != nil {
				return err
			}
		}
		ship, err := (&pipeline.Pipeline{Warn: a.warn}).Open(ctx, args[0], engine.NeedLoading)
		if err != nil {
			return err
		}
		curve, err := ship.Model.FloodableLength(ctx, permeability, positions, points)
		if err != nil {
			return err
		}
		if err := plot.write(ctx, func() reports.Figure { return reports.FloodableFigure(curve) }); err != nil {
			return err
		}
		return show(a, curve, tables.FloodableLength)
	})
}
