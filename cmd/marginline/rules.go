package main

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

func (a *app) rulesCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "rules",
		Short:   "List, show and trace the rules, and see which bind a ship",
		Example: "  marginline rules applicable ferry.yaml --as-of 2012-06-01\n  marginline rules show solas90/8.2.3.1",
		Args:    cobra.NoArgs,
		RunE:    func(c *cobra.Command, _ []string) error { return c.Help() },
	}
	c.AddCommand(a.rulesApplicable(), a.rulesList(), a.rulesShow(), a.rulesHistory(), a.rulesDiff(), a.rulesTest())
	return c
}

func (a *app) rulesApplicable() *cobra.Command {
	c := &cobra.Command{
		Use:     "applicable FILE",
		Short:   "Say which instruments bind a ship on a day, in which edition, and why",
		Example: "  marginline rules applicable ferry.yaml --as-of 2012-06-01",
		Args:    cobra.ExactArgs(1),
	}
	a.asOfFlag(c)
	a.rulesFlag(c)
	a.withFlag(c)
	type answers struct {
		Ship        string                 `json:"ship"`
		AsOf        string                 `json:"as_of"`
		Instruments []schema.Applicability `json:"instruments"`
	}
	return a.action(c, func(ctx context.Context, args []string) error {
		p, err := a.pipeline()
		if err != nil {
			return err
		}
		ship, list, err := p.Applicable(ctx, args[0])
		if err != nil {
			return err
		}
		return show(a, answers{ship.Document.Ship.Name, p.AsOf, list}, func(w io.Writer, style reports.Style, r answers) error {
			return tables.Applicable(w, style, r.Ship, r.AsOf, r.Instruments)
		})
	})
}

func (a *app) rulesTest() *cobra.Command {
	c := &cobra.Command{
		Use:     "test FOLDER",
		Short:   "Run the Rego tests of your own rules; exit 1 if one fails",
		Example: "  marginline rules test company-rules",
		Args:    cobra.ExactArgs(1),
	}
	type outcome struct {
		Tests []rules.TestResult `json:"tests"`
	}
	return a.action(c, func(ctx context.Context, args []string) error {
		results, err := rules.Test(ctx, args[0])
		if err != nil {
			return err
		}
		failed := slices.DeleteFunc(slices.Clone(results), func(r rules.TestResult) bool { return r.Passed })
		err = show(a, outcome{results}, func(w io.Writer, _ reports.Style, _ outcome) error {
			var text string
			for _, r := range failed {
				text += phrase.Plain(fmt.Sprintf("%s:%d: %s fails %s", r.File, r.Line, r.Name, r.Error)) + "\n"
			}
			_, err := fmt.Fprintf(w, "%s%d passed, %d failed\n", text, len(results)-len(failed), len(failed))
			return err
		})
		if err == nil && len(failed) > 0 {
			return exitCode(exitNonCompliant)
		}
		return err
	})
}
