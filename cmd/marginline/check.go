package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

var verdictCodes = map[string]int{schema.Compliant: exitCompliant, schema.NonCompliant: exitNonCompliant, schema.Undecided: exitUndecided}

// graver returns the exit code that matters more, when several files give several.
func graver(a, b int) int {
	order := []int{exitCompliant, exitUndecided, exitNonCompliant, exitInvalid, exitFault}
	return order[max(slices.Index(order, a), slices.Index(order, b))]
}

func (a *app) checkCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "check FILE...",
		Short:   "Check ships against every rule that applies to them",
		Example: "  marginline check ferry.yaml\n  marginline check ferry.yaml --as-of 2012-06-01 --format json",
		Args:    cobra.MinimumNArgs(1),
	}
	var suggest bool
	c.Flags().BoolVar(&suggest, "suggest-kg", false, "")
	a.ruleFlags(c)
	c.Flags().BoolVar(&a.all, "all", false, "print every finding, not only the worst of each clause")

	return a.action(c, func(ctx context.Context, args []string) error {
		p, err := a.pipeline()
		if err != nil {
			return err
		}
		var done []schema.Report
		code := exitCompliant
		for _, path := range args {
			var report schema.Report
			ship, err := p.Open(ctx, path, engine.NeedArrangement)
			if err == nil {
				report, _, err = ship.Check(ctx)
			}
			if err == nil && suggest && report.Verdict == schema.NonCompliant {
				report.KGLimits, err = ship.SuggestKG(ctx, &report)
			}
			switch {
			case ctx.Err() != nil:
				return ctx.Err()
			case err != nil:
				code = graver(code, a.explain(err))
			default:
				done, code = append(done, report), graver(code, verdictCodes[report.Verdict])
			}
		}
		switch {
		case a.format == "text":
			err = reports.Text(a.stdout, a.style(a.stdout), done...)
		case len(args) > 1:
			err = reports.JSONList(a.stdout, done...)
		case len(done) == 1:
			err = reports.JSON(a.stdout, done[0])
		}
		if err != nil {
			return err
		}
		return exitCode(code)
	})
}
