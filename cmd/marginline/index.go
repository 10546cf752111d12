package main

import (
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
)

var indexMethods = []string{"solas92-cargo", "solas2009", "solas2020", "solas2024", "circ574"}

func (a *app) indexCommand() *cobra.Command {
	var (
		method string
		sample engine.SampleRequest
	)
	c := &cobra.Command{
		Use:     "index FILE",
		Short:   "Compute the attained subdivision index, or A/Amax",
		Example: "  marginline index ropax.yaml --plot index.svg\n  marginline index ropax.yaml --sample 20000\n  marginline index ferry.yaml --method circ574",
		Args:    cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&method, "method", "", "the `method`: "+strings.Join(indexMethods, ", ")+" (default the ship's own)")
	c.Flags().BoolVar(&a.all, "all", false, "print every case, not only those of one and two zones; JSON always does")
	c.Flags().IntVar(&sample.Breaches, "sample", 0, "also compute A from this `number` of random breaches, which needs no zones")
	c.Flags().IntVar(&sample.Seed, "seed", 1, "the `seed` of those breaches")
	complete(c, "method", indexMethods...)
	a.asOfFlag(c)
	plot := plotFlag(c, "the triangle of damages")

	return a.action(c, func(ctx context.Context, args []string) error {
		switch sampled := c.Flags().Changed("sample"); {
		case method != "" && !slices.Contains(indexMethods, method):
			return usagef("--method is %q; write one of %s", method, strings.Join(indexMethods, ", "))
		case sampled && (sample.Breaches < engine.FewestBreaches || sample.Breaches > engine.MostBreaches):
			return usagef("--sample is %d; write a number from %d to %d", sample.Breaches, engine.FewestBreaches, engine.MostBreaches)
		case !sampled && c.Flags().Changed("seed"):
			return usagef("--seed needs a --sample")
		}
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		index, err := ship.Index(ctx, method)
		if err == nil && sample.Breaches > 0 {
			index.Sampled, err = ship.Sample(ctx, method, sample)
		}
		if err != nil {
			return err
		}
		if err := plot.write(ctx, func() reports.Figure { return reports.IndexFigure(index) }); err != nil {
			return err
		}
		return show(a, index, tables.SampledIndex)
	})
}
