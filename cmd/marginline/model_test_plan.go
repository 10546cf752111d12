package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/rules"
)

func (a *app) modelTestCommand() *cobra.Command {
	var (
		options   rules.TestOptions
		scale, kg float64
	)
	c := &cobra.Command{
		Use:     "plan FILE",
		Short:   "Print what a basin needs: the damages to test, the model and the seas",
		Example: "  marginline model-test plan ferry.yaml\n  marginline model-test plan ferry.yaml --method revised --scale 35 --kg 11.2",
		Args:    cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&options.Method, "method", "", "the `method`, original or revised (default each that the ship's rules prescribe)")
	c.Flags().Float64Var(&scale, "scale", 0, "the `number` after 1: (default that of the smallest model allowed)")
	c.Flags().Float64Var(&kg, "kg", 0, "the model's KG in `metres` at full scale (default that of the deepest condition)")
	a.asOfFlag(c)

	group := &cobra.Command{
		Use: "model-test", Short: "Plan model tests in place of the calculation with water on deck", Args: cobra.NoArgs,
		Example: "  marginline model-test plan ferry.yaml",
		RunE:    func(c *cobra.Command, _ []string) error { return c.Help() },
	}
	group.AddCommand(a.action(c, func(ctx context.Context, args []string) error {
		const largest = 1000
		if m := options.Method; m != "" && m != "original" && m != "revised" {
			return usagef("--method is %q; write original or revised", m)
		}
		if c.Flags().Changed("scale") {
			if options.Scale = &scale; !(scale >= 1 && scale <= largest) {
				return usagef("--scale is %g; write the number after 1:, such as 40", scale)
			}
		}
		if c.Flags().Changed("kg") {
			if options.KG = &kg; !(kg > 0 && kg <= largest) {
				return usagef("--kg is %g; write a height in metres, above 0", kg)
			}
		}
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		programme, err := ship.TestProgramme(ctx, options)
		if err != nil {
			return err
		}
		return show(a, programme, tables.TestProgramme)
	}))
	return group
}
