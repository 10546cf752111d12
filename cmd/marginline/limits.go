package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
)

func (a *app) limitsCommand() *cobra.Command {
	var draught, trim string
	c := &cobra.Command{
		Use:   "limits FILE",
		Short: "Print the limiting KG and GM over draughts and trims, with what governs each",
		Example: `  marginline limits ferry.yaml
  marginline limits ferry.yaml --draught 5:6:0.25 --trim -1,0,1 --plot limits.svg`,
		Args: cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&draught, "draught", "", "`draughts`, as a list or FROM:TO:STEP (default five over the conditions)")
	c.Flags().StringVar(&trim, "trim", "", "`trims`, positive by the stern (default 0, or the trim of the index where that was not calculated)")
	a.asOfFlag(c)
	a.withFlag(c)
	a.rulesFlag(c)
	plot := plotFlag(c, "the limit curves")

	return a.action(c, func(ctx context.Context, args []string) error {
		var (
			draughts, trims []float64
			err             error
		)
		if c.Flags().Changed("trim") {
			trims, err = numbers("trim", trim)
		}
		if err == nil && draught != "" {
			draughts, err = numbers("draught", draught)
		}
		if err != nil {
			return err
		}
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		curve, err := ship.Limits(ctx, draughts, trims)
		if err != nil {
			return err
		}
		if err := plot.write(ctx, func() reports.Figure { return reports.LimitsFigure(curve) }); err != nil {
			return err
		}
		return show(a, curve, tables.Limits)
	})
}
