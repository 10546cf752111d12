package main

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

var verdictCodes = map[string]int{schema.Compliant: exitCompliant, schema.NonCompliant: exitNonCompliant, schema.Undecided: exitUndecided}

// graver returns the exit code that matters more, when several files give several.
func graver(a, b int) int {
	order := []int{exitCompliant, exitUndecided, exitNonCompliant, exitInvalid, exitFault}
	return order[max(slices.Index(order, a), slices.Index(order, b))]
}

// checking is one call of check.
type checking struct {
	*app
	inputs            *inputs
	gate              gate
	outputs           []output
	suggest, noLimits bool

	run      reports.Run
	dossiers []schema.Dossier
}

func (a *app) checkCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "check FILE|FOLDER...",
		Short: "Check ships against every rule that applies to them",
		Long: `Checks each submission, and every submission under each folder. A faulty file does
not stop the others.

Exit codes, the gravest of all files: 0 compliant, 3 undecided, 1 non-compliant,
2 invalid input or call, 4 a fault in the tool.`,
		Example: `  marginline check ferry.yaml
  marginline check ferry.yaml --as-of 2012-06-01 --format json
  marginline check ferry.yaml --suggest-kg --output report.html --output report.json
  marginline check ships/ --allow-undecided --baseline approved.json`,
	}
	k := &checking{app: a, inputs: inputsOf(c)}
	var (
		format string
		files  []string
	)
	c.Flags().StringVar(&format, "format", "", "the `format`: "+strings.Join(formatNames(), ", ")+" (default text)")
	c.Flags().StringArrayVarP(&files, "output", "o", nil, "also write this `file`, in the format of its ending or as FORMAT=FILE; repeat it for several")
	c.Flags().BoolVar(&k.suggest, "suggest-kg", false, "for a ship that fails, find the KG at which each failing condition would pass")
	c.Flags().BoolVar(&k.noLimits, "no-limit-curves", false, "leave the limit curves out of the HTML report, where they take most of the time")
	c.Flags().BoolVar(&k.gate.allowUndecided, "allow-undecided", false, "exit 0 where nothing fails but something is undecided; the verdict stays")
	c.Flags().StringVar(&k.gate.baselineFile, "baseline", "", "a JSON `report`; only findings that are new or worse than in it set the exit code")
	c.Flags().BoolVar(&a.all, "all", false, "in text, print every finding, not only the worst of each clause")
	complete(c, "format", formatNames()...)
	a.ruleFlags(c)

	return a.action(c, func(ctx context.Context, args []string) (err error) {
		if k.outputs, err = outputsOf(format, files); err != nil {
			return err
		}
		if k.gate.baselineFile != "" {
			if k.writes(k.gate.baselineFile) {
				return usagef("%s is the baseline, and would be overwritten; name another file", k.gate.baselineFile)
			}
			if k.gate.baseline, err = readReports(k.gate.baselineFile); err != nil {
				return err
			}
		}
		return k.checkAll(ctx, args)
	})
}

func (k *checking) writes(path string) bool {
	return slices.ContainsFunc(k.outputs, func(o output) bool { return o.path != "" && sameFile(o.path, path) })
}

func (k *checking) checkAll(ctx context.Context, args []string) error {
	p, err := k.pipeline()
	if err != nil {
		return err
	}
	paths, problems := k.inputs.find(args)
	code := k.explain(problems.Err())
	k.run.Unchecked = problems
	for _, path := range paths {
		if err := k.spare(path); err != nil {
			return err
		}
		err := k.check(ctx, p, path)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if code = graver(code, k.explain(err)); err != nil {
			k.run.Unchecked = append(k.run.Unchecked, problemsOf(path, err)...)
		}
	}
	k.progress.clear()
	for _, o := range k.outputs {
		render := func(w io.Writer) error { return k.render(w, o) }
		if o.path == "" {
			err = render(k.stdout)
		} else if err = writeFile(ctx, o.path, render); ctx.Err() != nil {
			return ctx.Err()
		}
		code = graver(code, k.explain(err))
	}
	for i := range k.run.Reports {
		code = graver(code, k.gate.code(k.app, &k.run.Reports[i]))
	}
	return exitCode(code)
}

// spare refuses to write a report over a submission, or over a table or hull that it names.
func (k *checking) spare(path string) error {
	if len(k.outputs) == 1 {
		return nil
	}
	used := []string{path}
	if document, _ := schema.Load(path); document != nil { // check tells its faults
		for _, name := range document.Files() {
			used = append(used, document.Path(name))
		}
	}
	if i := slices.IndexFunc(used, k.writes); i >= 0 {
		return usagef("%s is an input, and would be overwritten; name another file", used[i])
	}
	return nil
}

func problemsOf(path string, err error) schema.Problems {
	if problems, ok := errors.AsType[schema.Problems](err); ok {
		return problems
	}
	return schema.Problems{{File: path, Message: "a fault in the tool, so there is no result: " + err.Error()}}
}

func (k *checking) check(ctx context.Context, p *pipeline.Pipeline, path string) error {
	ship, err := p.Open(ctx, path, engine.NeedArrangement)
	if err != nil {
		return err
	}
	report, _, err := ship.Check(ctx)
	if err == nil && k.suggest && report.Verdict == schema.NonCompliant {
		report.KGLimits, err = ship.SuggestKG(ctx, &report)
	}
	if err != nil {
		return err
	}
	if slices.ContainsFunc(k.outputs, func(o output) bool { return o.format == "html" }) {
		dossier, err := ship.Dossier(ctx, &report, pipeline.DossierRequest{Limits: !k.noLimits, OwnRules: len(k.ruleFolders) > 0})
		if err != nil {
			return err
		}
		k.dossiers = append(k.dossiers, dossier)
	}
	k.run.Reports = append(k.run.Reports, report)
	return nil
}

func (k *checking) render(w io.Writer, o output) error {
	done := k.run.Reports
	switch {
	case o.format == "html":
		return reports.HTML(w, k.run, k.dossiers)
	case o.format == "sarif":
		return reports.SARIF(w, k.run)
	case o.format == "junit":
		return reports.JUnit(w, k.run)
	case o.format == "markdown":
		return reports.Markdown(w, k.run)
	case o.format == "csv":
		return reports.CSV(w, k.run)
	case o.format == "text":
		return k.text(w, o)
	case !k.inputs.several && len(done) == 1:
		return reports.JSON(w, done[0])
	case k.inputs.several || o.path != "": // an empty list replaces an earlier run's report
		return reports.JSONList(w, done...)
	default:
		return nil
	}
}

// text repeats in a file the faults that standard error shows on a terminal.
func (k *checking) text(w io.Writer, o output) error {
	for i := 0; o.path != "" && i < len(k.run.Unchecked); i++ {
		if _, err := io.WriteString(w, "NOT CHECKED: "+phrase.Plain(k.run.Unchecked[i].String())+"\n"); err != nil {
			return err
		}
	}
	return reports.Text(w, k.style(w), k.run.Reports...)
}
