package main

import (
	"cmp"
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// findingFilter narrows a clause's findings. An empty field matches any.
type findingFilter struct {
	selector, quantity string
	schema.Subject
}

func (w findingFilter) matches(f *schema.Finding) bool {
	s := *cmp.Or(f.Subject, &schema.Subject{})
	fits := func(want, got string) bool { return want == "" || want == got }
	return (w.selector == "" || rules.Matches(w.selector, schema.Rule{ID: f.RuleID, Instrument: f.Instrument, Clause: f.Clause})) &&
		fits(w.quantity, f.Quantity) && fits(w.Condition, s.Condition) && fits(w.Side, s.Side) && fits(w.ID, s.ID) &&
		(w.Flooded == nil || slices.Equal(w.Flooded, s.Flooded))
}

func (a *app) explainCommand() *cobra.Command {
	var want findingFilter
	c := &cobra.Command{
		Use:   "explain FILE [INSTRUMENT/CLAUSE]",
		Short: "Open one finding down to its clause, rule, figures and submission lines",
		Long:  "Opens the worst finding among those that the clause and the flags select.",
		Example: `  marginline explain ferry.yaml stockholm/1.1 --quantity gz_max
  marginline explain ferry.yaml solas90/8.6.3 --condition ds --flood V7,V8`,
		Args: cobra.RangeArgs(1, 3),
	}
	a.ruleFlags(c)
	c.Flags().StringVar(&want.quantity, "quantity", "", "the finding's `quantity`, such as range")
	c.Flags().StringVar(&want.Condition, "condition", "", "the `id` of its loading condition")
	c.Flags().StringSliceVar(&want.Flooded, "flood", nil, "the `ids` of its flooded spaces")
	c.Flags().StringVar(&want.Side, "side", "", "the `side` to which the ship heels")
	c.Flags().StringVar(&want.ID, "id", "", "the `id` of the item it is about")

	return a.action(c, func(ctx context.Context, args []string) error {
		if len(args) > 1 {
			want.selector = selectorOf(args[1:])
		}
		slices.Sort(want.Flooded)
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		report, facts, err := ship.Check(ctx)
		if err != nil {
			return err
		}
		var matching []*schema.Finding
		for i := range report.Findings {
			if want.matches(&report.Findings[i]) {
				matching = append(matching, &report.Findings[i])
			}
		}
		if matching == nil {
			return usagef("no finding on this ship matches; see them all with marginline check --all")
		}
		set, err := ship.Rules()
		if err != nil {
			return err
		}
		explanation, err := set.Explain(ctx, ship.Document, facts, *phrase.Worst(matching))
		if err != nil {
			return err
		}
		return show(a, explanation, tables.Explanation)
	})
}
