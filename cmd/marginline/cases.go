package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

func (a *app) casesCommand() *cobra.Command {
	var compartments int
	c := &cobra.Command{
		Use:     "cases FILE",
		Short:   "List the damage cases of SOLAS 90 and the water-on-deck rules",
		Example: "  marginline cases ferry.yaml\n  marginline cases ferry.yaml --compartments 1 --all",
		Args:    cobra.ExactArgs(1),
	}
	c.Flags().IntVar(&compartments, "compartments", 0, "the compartment `standard`, 1 to 3 (default the ship's own)")
	c.Flags().BoolVar(&a.all, "all", false, "list the lesser extents too; JSON always does")
	a.asOfFlag(c)

	return a.action(c, func(ctx context.Context, args []string) error {
		var standard *int
		if c.Flags().Changed("compartments") {
			if standard = &compartments; compartments < 1 || compartments > 3 {
				return usagef("--compartments is %d; write 1, 2 or 3", compartments)
			}
		}
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		plan, _, err := ship.Prepare(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
			return set.DamagesPlan(ctx, facts, standard)
		})
		if err != nil {
			return err
		}
		list, err := ship.Model.Damages(ctx, plan)
		if err != nil {
			return err
		}
		return show(a, list, tables.Damages)
	})
}
