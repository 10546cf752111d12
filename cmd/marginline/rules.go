package main

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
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

// ruleListing is the JSON of the commands that list rules.
type ruleListing struct {
	AsOf  string       `json:"as_of,omitzero"`
	Rules []listedRule `json:"rules"`
}

type listedRule struct {
	schema.Rule
	Rego string `json:"rego,omitzero"`
}

func listing(day string, list []schema.Rule, source func(schema.Rule) string) ruleListing {
	l := ruleListing{day, make([]listedRule, len(list))}
	for i, rule := range list {
		if l.Rules[i].Rule = rule; source != nil {
			l.Rules[i].Rego = source(rule)
		}
	}
	return l
}

// namedRules loads the rules that any of the selectors names; all, without selectors.
func (a *app) namedRules(selectors ...string) (*rules.Set, []schema.Rule, error) {
	set, err := rules.Load(a.ruleFolders...)
	if err != nil {
		return nil, nil, err
	}
	if err := set.CheckSelection(schema.Selection{Only: selectors}); err != nil {
		return nil, nil, usageError{err}
	}
	return set, slices.DeleteFunc(set.Rules(), func(rule schema.Rule) bool {
		return len(selectors) > 0 && !slices.ContainsFunc(selectors, func(s string) bool { return rules.Matches(s, rule) })
	}), nil
}

func inForce(list []schema.Rule, day string) []schema.Rule {
	return slices.DeleteFunc(slices.Clone(list), func(rule schema.Rule) bool { return !rule.InForce(day) })
}

func (a *app) rulesList() *cobra.Command {
	var instruments []string
	c := &cobra.Command{
		Use:     "list",
		Short:   "List the rules in force on a day",
		Example: "  marginline rules list --as-of 1998-01-01 --instrument solas90",
		Args:    cobra.NoArgs,
	}
	a.asOfFlag(c)
	a.rulesFlag(c)
	c.Flags().StringSliceVar(&instruments, "instrument", nil, "list only these `instruments`")
	c.Flags().BoolVar(&a.all, "all", false, "list every version, whatever its dates")
	return a.action(c, func(context.Context, []string) error {
		day, err := a.day()
		if err != nil {
			return err
		}
		_, list, err := a.namedRules(instruments...)
		if err != nil {
			return err
		}
		heading := "Every version of every rule"
		if a.all {
			day = ""
		} else {
			list, heading = inForce(list, day), "Rules in force as of "+day
		}
		if slices.ContainsFunc(list, func(rule schema.Rule) bool { return rule.Instrument == "eu-2008-draft" }) {
			heading += " (eu-2008-draft is a draft and not law)"
		}
		return show(a, listing(day, list, nil), func(w io.Writer, style reports.Style, _ ruleListing) error {
			return tables.RuleList(w, style, heading, list)
		})
	})
}

// selectorOf accepts "solas90/8.6.2" and "solas90 8.6.2" alike.
func selectorOf(args []string) string {
	selector := strings.TrimSpace(strings.Join(args, " "))
	if strings.Contains(selector, "/") {
		return selector
	}
	return strings.Replace(selector, " ", "/", 1)
}

// exactly narrows rules to the selector's own clause, where it has rules of its own.
func exactly(selector string, list []schema.Rule) []schema.Rule {
	own := slices.DeleteFunc(slices.Clone(list), func(rule schema.Rule) bool { return rule.Instrument+"/"+rule.Clause != selector })
	if len(own) > 0 {
		return own
	}
	return list
}

func (a *app) rulesShow() *cobra.Command {
	c := &cobra.Command{
		Use:     "show INSTRUMENT[/CLAUSE]",
		Short:   "Show a rule: summary, citation, dates, basis, interpretations and its Rego",
		Example: "  marginline rules show stockholm/1.1\n  marginline rules show solas90/8.2.3.1 --as-of 1995-01-01\n  marginline rules show eu-2003-25",
		Args:    cobra.RangeArgs(1, 2),
	}
	a.asOfFlag(c)
	a.rulesFlag(c)
	return a.action(c, func(_ context.Context, args []string) error {
		day, err := a.day()
		if err != nil {
			return err
		}
		selector := selectorOf(args)
		set, list, err := a.namedRules(selector)
		if err != nil {
			return err
		}
		list = exactly(selector, list)
		if scope := slices.DeleteFunc(set.Instruments(), func(i schema.Rule) bool { return i.Instrument != selector }); len(scope) > 0 {
			list = scope
		}
		if current := inForce(list, day); len(current) > 0 {
			list = current
		} else {
			a.say("warning: %s is not in force as of %s", selector, day)
		}
		return show(a, listing(day, list, set.Source), func(w io.Writer, style reports.Style, _ ruleListing) error {
			if _, err := fmt.Fprintf(w, "As of %s\n\n", day); err != nil {
				return err
			}
			return tables.Rules(w, style, list, set.Source)
		})
	})
}

func (a *app) rulesHistory() *cobra.Command {
	c := &cobra.Command{
		Use:     "history INSTRUMENT/CLAUSE",
		Short:   "Show every version of a clause, oldest first",
		Example: "  marginline rules history solas90/8.2.3.1",
		Args:    cobra.RangeArgs(1, 2),
	}
	a.rulesFlag(c)
	return a.action(c, func(_ context.Context, args []string) error {
		clause, _, _ := strings.Cut(selectorOf(args), "@")
		_, list, err := a.namedRules(clause)
		if err != nil {
			return err
		}
		list = exactly(clause, list)
		return show(a, listing("", list, nil), func(w io.Writer, style reports.Style, _ ruleListing) error {
			return tables.Rules(w, style, list, nil)
		})
	})
}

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
