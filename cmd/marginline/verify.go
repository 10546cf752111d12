package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

// sameFigure is how far two figures may differ and be the same. Processors that
// fuse multiplication and addition round differently, by far less than this.
const sameFigure = 1e-6

const maxReportBytes = 2 << 30

func readReports(path string) ([]schema.Report, error) {
	refuse := func(err error) error {
		return schema.Problems{{File: path, Message: err.Error(), Remedy: "name a report written by check --format json"}}
	}
	if info, err := os.Stat(path); err != nil {
		return nil, refuse(fmt.Errorf("it cannot be read: %w", err))
	} else if !info.Mode().IsRegular() || info.Size() > maxReportBytes {
		return nil, refuse(fmt.Errorf("it is not a regular file of at most %d GB", maxReportBytes>>30))
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, refuse(err)
	}
	list, err := reports.ReadJSON(text)
	if err != nil {
		return nil, refuse(err)
	}
	return list, nil
}

// verification is the JSON of verify, for one report.
type verification struct {
	Reproduced bool `json:"reproduced"`
	schema.Comparison
}

func (a *app) verifyCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "verify REPORT [FILE]",
		Short: "Recompute a saved report, and name every input, rule or finding that differs",
		Long: `Recomputes a JSON report for its own date and selection of rules. The submission is
FILE, or else the one the report names, looked for from here and then beside the report.

Exits 0 if the inputs, the rules, the findings and the verdict are all the same, and 1 if not.`,
		Example: "  marginline check ferry.yaml --format json > report.json\n  marginline verify report.json",
		Args:    cobra.RangeArgs(1, 2),
	}
	a.rulesFlag(c)
	c.Flags().BoolVar(&a.all, "all", false, "print every finding that differs, not only the worst of each clause")

	return a.action(c, func(ctx context.Context, args []string) error {
		saved, err := readReports(args[0])
		if err != nil {
			return err
		}
		if len(saved) > 1 && len(args) > 1 {
			return usagef("%s holds %d reports, so it cannot be verified against one file", args[0], len(saved))
		}
		results, code := make([]verification, len(saved)), exitCompliant
		for i := range saved {
			path := submissionOf(args[0], saved[i].File)
			if len(args) > 1 {
				path = args[1]
			}
			if results[i], err = a.verify(ctx, &saved[i], path); err != nil {
				return err
			}
			if !results[i].Reproduced {
				code = exitNonCompliant
			}
		}
		if len(results) == 1 {
			err = show(a, results[0], func(w io.Writer, style reports.Style, _ verification) error {
				return writeVerifications(w, style, results)
			})
		} else {
			err = show(a, results, writeVerifications)
		}
		if err != nil {
			return err
		}
		return exitCode(code)
	})
}

func submissionOf(report, named string) string {
	folder := filepath.Dir(report)
	for _, path := range []string{named, filepath.Join(folder, named), filepath.Join(folder, filepath.Base(named))} {
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return named
}

func (a *app) verify(ctx context.Context, saved *schema.Report, path string) (verification, error) {
	a.asOf, a.selection = saved.AsOf, saved.Selection
	if i := slices.IndexFunc(saved.RuleFiles, func(d schema.Digest) bool { return strings.HasPrefix(d.File, "own/") }); i >= 0 && a.ruleFolders == nil {
		return verification{}, usagef("the report used rules that are not built in, such as %s; give their folder with --rules", strings.TrimPrefix(saved.RuleFiles[i].File, "own/"))
	}
	ship, err := a.open(ctx, path, engine.NeedArrangement)
	if err != nil {
		return verification{}, err
	}
	fresh, _, err := ship.Check(ctx)
	if err != nil {
		return verification{}, err
	}
	if len(saved.Inputs) > 0 {
		fresh.Inputs[0].File = saved.Inputs[0].File // a submission is the same under another name
	}
	c := reports.Compare(saved, &fresh, sameFigure)
	if saved.RulesDigest != fresh.RulesDigest && len(c.RuleFiles) == 0 {
		c.RuleFiles = []string{"rules_digest"}
	}
	differences := len(c.Inputs) + len(c.RuleFiles) + len(c.Instruments) + len(c.Flipped) + len(c.Moved)
	return verification{differences == 0 && c.Old.Verdict == c.New.Verdict, c}, nil
}

func writeVerifications(w io.Writer, style reports.Style, results []verification) error {
	for _, v := range results {
		text := fmt.Sprintf("Reproduced: %s is %s as of %s, from the same inputs and rules, with the same findings.", v.New.File, v.New.Verdict, v.New.AsOf)
		if !v.Reproduced {
			text = "NOT REPRODUCED. Old is the saved report, and new the recomputed one."
		}
		if v.Old.Tool != v.New.Tool {
			text += fmt.Sprintf(" It was written by version %s; this is %s.", v.Old.Tool, v.New.Tool)
		}
		_, err := fmt.Fprintln(w, phrase.Plain(text))
		if err == nil && !v.Reproduced {
			err = tables.Comparison(w, style, v.Comparison)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
