package main

import (
	"context"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

func (a *app) rulesDiff() *cobra.Command {
	c := &cobra.Command{
		Use:     "diff DATE DATE [FILE]",
		Short:   "Show which rules changed between two days and, for a ship, which findings",
		Example: "  marginline rules diff 2009-01-01 2025-01-01\n  marginline rules diff 2024-12-04 2024-12-05 ferry.yaml",
		Args:    cobra.RangeArgs(2, 3),
	}
	a.rulesFlag(c)
	a.withFlag(c)
	c.Flags().BoolVar(&a.all, "all", false, "print every changed finding, not only the worst of each clause")
	type changes struct {
		From    string             `json:"from"`
		To      string             `json:"to"`
		Added   []schema.Rule      `json:"added"`
		Removed []schema.Rule      `json:"removed"`
		Ship    *schema.Comparison `json:"ship,omitzero"`
	}
	return a.action(c, func(ctx context.Context, args []string) error {
		for _, day := range args[:2] {
			if _, err := parseDate("a date", day); err != nil {
				return err
			}
		}
		p, err := a.pipeline()
		if err != nil {
			return err
		}
		set, err := p.Rules()
		if err != nil {
			return err
		}
		onlyOn := func(day, not string) []schema.Rule {
			return slices.DeleteFunc(inForce(set.Rules(), day), func(rule schema.Rule) bool {
				return rule.InForce(not) || rule.Instrument == "eu-2008-draft" && len(a.selection.With) == 0
			})
		}
		result := changes{From: args[0], To: args[1], Added: onlyOn(args[1], args[0]), Removed: onlyOn(args[0], args[1])}
		if len(args) == 3 {
			ship, err := p.Open(ctx, args[2], engine.NeedArrangement)
			var checked [2]schema.Report
			for i := 0; i < 2 && err == nil; i++ {
				p.AsOf = args[i]
				checked[i], _, err = ship.Check(ctx)
			}
			if err != nil {
				return err
			}
			result.Ship = new(reports.Compare(&checked[0], &checked[1], sameFigure))
		}
		return show(a, result, func(w io.Writer, style reports.Style, r changes) error {
			return tables.RuleChanges(w, style, r.From, r.To, r.Added, r.Removed, r.Ship)
		})
	})
}
