package main

import (
	"cmp"
	"path/filepath"
	"slices"

	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

// gate turns a verdict into an exit code. Its allowances change no report.
type gate struct {
	allowUndecided bool
	baselineFile   string
	baseline       []schema.Report
}

// earlier finds a ship's report in the baseline: by its file, or else by its name if only one has it.
func (g *gate) earlier(r *schema.Report) *schema.Report {
	var named []*schema.Report
	for i := range g.baseline {
		old := &g.baseline[i]
		if filepath.Clean(old.File) == filepath.Clean(r.File) {
			return old
		}
		if old.Ship == r.Ship {
			named = append(named, old)
		}
	}
	if len(named) == 1 {
		return named[0]
	}
	return nil
}

// regressions are the findings that fail or are undecided and did not before, and the failures that are worse.
func regressions(old, now *schema.Report) (list []*schema.Finding) {
	c := reports.Compare(old, now, sameFigure)
	for _, change := range c.Flipped {
		if f := change.New; f != nil && (f.Status == schema.Fail || f.Status == schema.Undecided) {
			list = append(list, f)
		}
	}
	for _, change := range c.Moved {
		// A failure without a margin, as that of a lost ship, is as bad as can be.
		before, f := change.Old.Margin, change.New
		if f.Status == schema.Fail && (f.Margin == nil || before != nil && *f.Margin < *before-sameFigure) {
			list = append(list, f)
		}
	}
	return list
}

// code says on standard error whatever it lets through.
func (g *gate) code(a *app, r *schema.Report) int {
	code := verdictCodes[r.Verdict]
	if g.baselineFile != "" && code != exitCompliant {
		if old := g.earlier(r); old == nil {
			a.say("%s: %s holds no report on it, so every finding counts", r.File, g.baselineFile)
		} else {
			code = g.against(a, old, r)
		}
	}
	if code == exitUndecided && g.allowUndecided {
		a.say("%s: what is undecided is let through by --allow-undecided; the ship is not shown to comply", r.File)
		return exitCompliant
	}
	return code
}

func (g *gate) against(a *app, old, r *schema.Report) int {
	code, fresh := exitCompliant, schema.Report{}
	for _, f := range regressions(old, r) {
		fresh.Findings = append(fresh.Findings, *f)
	}
	for _, f := range reports.Governing(&fresh) {
		a.say("%s: new or worse than in %s: %s %s, %s: %s (%s)", r.File, g.baselineFile, f.Instrument, f.Clause, f.Status, f.Message, cmp.Or(f.Subject.String(), "the ship"))
		if code = graver(code, exitUndecided); f.Status == schema.Fail {
			code = exitNonCompliant
		}
	}
	// No baseline excuses a run that left rules out, or that assessed nothing.
	open := func(f schema.Finding) bool { return f.Status == schema.Fail || f.Status == schema.Undecided }
	if r.Partial || !slices.ContainsFunc(r.Findings, open) {
		return graver(code, exitUndecided)
	}
	if code == exitCompliant {
		a.say("%s: still %s, but nothing is new or worse than in %s", r.File, r.Verdict, g.baselineFile)
	}
	return code
}
