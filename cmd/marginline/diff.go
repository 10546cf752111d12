package main

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

func (a *app) diffCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Show which findings changed status and which margins moved between two designs",
		Long: `OLD and NEW are each a submission, which is checked, or a report saved by
check --format json, which is taken as it is. Exits 0 whatever differs.`,
		Example: "  marginline diff ferry.yaml ferry-wider.yaml\n  marginline diff approved.json ferry.yaml --all",
		Args:    cobra.ExactArgs(2),
	}
	a.ruleFlags(c)
	c.Flags().BoolVar(&a.all, "all", false, "print every finding that differs, not only the worst of each clause")

	return a.action(c, func(ctx context.Context, args []string) error {
		p, err := a.pipeline()
		if err != nil {
			return err
		}
		var sides [2]schema.Report
		code := exitCompliant
		for i, path := range args {
			if sides[i], err = reportOf(ctx, p, path); ctx.Err() != nil {
				return ctx.Err()
			}
			code = graver(code, a.explain(err))
		}
		if code != exitCompliant {
			return exitCode(code)
		}
		return show(a, reports.Compare(&sides[0], &sides[1], sameFigure), tables.Comparison)
	})
}

// reportOf reads a saved report, or checks a submission.
func reportOf(ctx context.Context, p *pipeline.Pipeline, path string) (schema.Report, error) {
	if strings.EqualFold(filepath.Ext(path), ".json") && !isSubmission(path) {
		saved, err := readReports(path)
		if err != nil {
			return schema.Report{}, err
		}
		if len(saved) > 1 {
			return schema.Report{}, usagef("%s holds %d reports; save one ship's report on its own", path, len(saved))
		}
		return saved[0], nil
	}
	ship, err := p.Open(ctx, path, engine.NeedArrangement)
	if err != nil {
		return schema.Report{}, err
	}
	report, _, err := ship.Check(ctx)
	return report, err
}
