package main

import (
	"context"
	"io"
	"os"
	"slices"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

// app holds the streams and the flags that commands share.
type app struct {
	stdout, stderr io.Writer
	progress       progress
	// started is set once the call has been parsed; errors before that are usage errors.
	started bool

	format      string
	asOf        string
	selection   schema.Selection
	ruleFolders []string
	all         bool
}

// action gives a command its body, and a --format of text or JSON unless it has its own.
func (a *app) action(c *cobra.Command, body func(ctx context.Context, args []string) error) *cobra.Command {
	formats := []string{"text", "json"}
	own := c.Flags().Lookup("format") != nil
	if !own {
		c.Flags().StringVar(&a.format, "format", "text", "text or json")
		complete(c, "format", formats...)
	}
	c.RunE = func(c *cobra.Command, args []string) error {
		a.started = true
		defer a.progress.clear()
		if !own && !slices.Contains(formats, a.format) {
			return usagef("--format is %q; write text or json", a.format)
		}
		return body(c.Context(), args)
	}
	return c
}

func complete(c *cobra.Command, flag string, choices ...string) {
	cobra.CheckErr(c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp)))
}

func required(c *cobra.Command, flag string) { cobra.CheckErr(c.MarkFlagRequired(flag)) }

func (a *app) asOfFlag(c *cobra.Command) {
	c.Flags().StringVar(&a.asOf, "as-of", "", "the `date` whose law applies, as 2012-06-01 (default today)")
}

func (a *app) rulesFlag(c *cobra.Command) {
	c.Flags().StringArrayVar(&a.ruleFolders, "rules", nil, "a `folder` of your own Rego rules, added to the built-in ones")
}

func (a *app) withFlag(c *cobra.Command) {
	c.Flags().StringSliceVar(&a.selection.With, "with", nil, "also run an `instrument` that does not bind the ship: eu-2008-draft or is-code")
	complete(c, "with", "eu-2008-draft", "is-code")
}

// ruleFlags adds all the flags that choose rules.
func (a *app) ruleFlags(c *cobra.Command) {
	a.asOfFlag(c)
	a.rulesFlag(c)
	a.withFlag(c)
	c.Flags().StringSliceVar(&a.selection.Only, "only", nil, "run only these `instruments` or clauses, as stockholm or solas90/8.2.3")
	c.Flags().StringSliceVar(&a.selection.Skip, "skip", nil, "leave out these `instruments` or clauses")
}

func parseDate(name, text string) (string, error) {
	if _, err := time.Parse(time.DateOnly, text); err != nil {
		return "", usagef("%s is %q; write a date as year-month-day, such as 2012-06-01", name, text)
	}
	return text, nil
}

func (a *app) day() (string, error) {
	if a.asOf == "" {
		return time.Now().Format(time.DateOnly), nil
	}
	return parseDate("--as-of", a.asOf)
}

func (a *app) warn(p schema.Problem) { a.say("warning: %s", p) }

// pipeline sets one up from the flags.
func (a *app) pipeline() (*pipeline.Pipeline, error) {
	day, err := a.day()
	if err != nil {
		return nil, err
	}
	a.progress.out = a.stderr
	p := &pipeline.Pipeline{
		AsOf: day, Selection: a.selection, Tool: toolVersion(), Rules: pipeline.Compile(a.ruleFolders...),
		Progress: a.progress.step, Warn: a.warn,
	}
	if s := a.selection; len(s.With)+len(s.Only)+len(s.Skip)+len(a.ruleFolders) > 0 {
		set, err := p.Rules()
		if err != nil {
			return nil, err
		}
		if err := set.CheckSelection(s); err != nil {
			return nil, usageError{err}
		}
	}
	return p, nil
}

func (a *app) open(ctx context.Context, path string, need engine.Need) (*pipeline.Ship, error) {
	p, err := a.pipeline()
	if err != nil {
		return nil, err
	}
	return p.Open(ctx, path, need)
}

// terminalWidth is 0 unless w is a terminal.
func terminalWidth(w io.Writer) int {
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		const usual, widest = 80, 120
		if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
			return min(width, widest)
		}
		return usual
	}
	return 0
}

func (a *app) style(w io.Writer) reports.Style {
	width := terminalWidth(w)
	return reports.Style{Colour: width > 0 && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb", Width: width, All: a.all}
}

// show writes a result in the chosen format.
func show[T any](a *app, result T, text func(io.Writer, reports.Style, T) error) error {
	a.progress.clear()
	if a.format == "json" {
		return phrase.JSON(a.stdout, result)
	}
	return text(a.stdout, a.style(a.stdout), result)
}
