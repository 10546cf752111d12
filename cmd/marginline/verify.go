package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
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
	list, _, err := readSaved(path)
	return list, err
}

// readSaved returns the reports in a file, and the text of each.
func readSaved(path string) ([]schema.Report, []json.RawMessage, error) {
	refuse := func(err error) error {
		return schema.Problems{{File: path, Message: err.Error(), Remedy: "name a report written by check --format json"}}
	}
	if info, err := os.Stat(path); err != nil {
		return nil, nil, refuse(fmt.Errorf("it cannot be read: %w", err))
	} else if !info.Mode().IsRegular() || info.Size() > maxReportBytes {
		return nil, nil, refuse(fmt.Errorf("it is not a regular file of at most %d GB", maxReportBytes>>30))
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, nil, refuse(err)
	}
	list, err := reports.ReadJSON(text)
	if err != nil {
		return nil, nil, refuse(err)
	}
	texts := []json.RawMessage{text}
	if bytes.HasPrefix(bytes.TrimSpace(text), []byte("[")) {
		err = json.Unmarshal(text, &texts)
	}
	if err != nil || len(texts) != len(list) {
		return nil, nil, refuse(errors.New("it is neither one report nor a list of them"))
	}
	return list, texts, nil
}

// The outcomes of verify.
const (
	reproduced   = "reproduced"
	sameFindings = "same-findings"
	differs      = "differs"
)

// verification is the JSON of verify, for one report.
type verification struct {
	Reproduced bool   `json:"reproduced"`
	Outcome    string `json:"outcome"`
	schema.Comparison
}

func (a *app) verifyCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "verify REPORT [FILE]",
		Short: "Recompute a saved report, and name everything in it that differs",
		Long: `Recomputes a JSON report for its own date and selection of rules. The submission is
FILE, or else the one the report names, looked for from here and then beside the report.

Every field is compared, but for the version of Marginline and the folders of the files.
Exits 0 if all are the same, and 1 if not. Where only the rules have changed, and every
finding keeps its status and figures, it says so, and still exits 1.`,
		Example: "  marginline check ferry.yaml --format json > report.json\n  marginline verify report.json",
		Args:    cobra.RangeArgs(1, 2),
	}
	a.rulesFlag(c)
	c.Flags().BoolVar(&a.all, "all", false, "print every finding that differs, not only the worst of each clause")

	return a.action(c, func(ctx context.Context, args []string) error {
		saved, texts, err := readSaved(args[0])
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
			if results[i], err = a.verify(ctx, &saved[i], texts[i], path); err != nil {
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

func (a *app) verify(ctx context.Context, saved *schema.Report, text []byte, path string) (verification, error) {
	a.asOf, a.selection = saved.AsOf, saved.Selection
	if i := slices.IndexFunc(saved.RuleFiles, func(d schema.Digest) bool { return strings.HasPrefix(d.File, "own/") }); i >= 0 && a.ruleFolders == nil {
		return verification{}, usagef("the report used rules that are not built in, such as %s; give their folder with --rules", strings.TrimPrefix(saved.RuleFiles[i].File, "own/"))
	}
	ship, err := a.open(ctx, path, engine.NeedArrangement)
	if err != nil {
		return verification{}, err
	}
	fresh, _, err := ship.Check(ctx)
	if err == nil && saved.KGLimits != nil && fresh.Verdict == schema.NonCompliant {
		fresh.KGLimits, err = ship.SuggestKG(ctx, &fresh)
	}
	if err != nil {
		return verification{}, err
	}
	fresh.Inputs[0].File = baseName(saved.File) // a submission is the same under another name
	v := verification{Outcome: differs, Comparison: reports.Compare(saved, &fresh, sameFigure)}
	audit, err := reports.Audit(text, &fresh, sameFigure, a.samePlace(saved.File, path))
	if err != nil {
		return v, err
	}
	if v.Differences = audit.Differences; len(v.Flipped)+len(v.Moved) == 0 {
		v.Differences = append(v.Differences, audit.Figures...)
	}
	switch {
	case len(audit.Differences)+len(audit.Figures) == 0:
		v.Reproduced, v.Outcome = true, reproduced
	case audit.OfRulesAlone && len(v.RuleFiles) > 0 && saved.RulesDigest != fresh.RulesDigest:
		v.Outcome = sameFindings
	case saved.RulesDigest != fresh.RulesDigest && len(v.RuleFiles) == 0:
		v.RuleFiles = []string{"rules_digest"}
	}
	return v, nil
}

// baseName takes either slash as a divider, since the report may come from Windows.
func baseName(path string) string { return path[strings.LastIndexAny(path, `/\`)+1:] }

// samePlace tells whether a path in the saved report names what one in the fresh
// report does, given that the submission and the user's rules may have moved.
func (a *app) samePlace(savedFile, freshFile string) func(saved, fresh string) bool {
	tidy := func(path string) string { return filepath.ToSlash(filepath.Clean(strings.ReplaceAll(path, `\`, "/"))) }
	return func(saved, fresh string) bool {
		if fresh == freshFile {
			return saved == savedFile
		}
		if name, err := filepath.Rel(filepath.Dir(freshFile), fresh); err == nil && tidy(saved) == tidy(filepath.Dir(tidy(savedFile))+"/"+name) {
			return true
		}
		return slices.ContainsFunc(a.ruleFolders, func(folder string) bool {
			name, err := filepath.Rel(folder, fresh)
			return err == nil && filepath.IsLocal(name) && strings.HasSuffix("/"+tidy(saved), "/"+tidy(name))
		})
	}
}

func writeVerifications(w io.Writer, style reports.Style, results []verification) error {
	for _, v := range results {
		text := "NOT REPRODUCED: the report differs. Old is the saved report, and new the recomputed one."
		switch v.Outcome {
		case reproduced:
			text = fmt.Sprintf("Reproduced: %s is %s as of %s, from the same inputs and rules, with the same findings.", v.New.File, v.New.Verdict, v.New.AsOf)
		case sameFindings:
			text = fmt.Sprintf("Same findings under later rules: %s is still %s as of %s, from the same inputs. "+
				"The rules have changed, but no status or figure has.", v.New.File, v.New.Verdict, v.New.AsOf)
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
