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
	var method string
	c := &cobra.Command{
		Use:     "index FILE",
		Short:   "Compute the attained subdivision index, or A/Amax",
		Example: "  marginline index ropax.yaml --plot index.svg\n  marginline index ferry.yaml --method circ574",
		Args:    cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&method, "method", "", "the `method`: "+strings.Join(indexMethods, ", ")+" (default the ship's own)")
	c.Flags().BoolVar(&a.all, "all", false, "print every case, not only those of one and two zones; JSON always does")
	complete(c, "method", indexMethods...)
	a.asOfFlag(c)
	plot := plotFlag(c, "the triangle of damages")

	return a.action(c, func(ctx context.Context, args []string) error {
		if method != "" && !slices.Contains(indexMethods, method) {
			return usagef("--method is %q; write one of %s", method, strings.Join(indexMethods, ", "))
		}
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		index, err := ship.Index(ctx, method)
		if err != nil {
			return err
		}
		if err := plot.write(ctx, func() reports.Figure { return reports.IndexFigure(index) }); err != nil {
			return err
		}
		return show(a, index, tables.Index)
	})
}
