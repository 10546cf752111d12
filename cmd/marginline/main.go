// Command marginline checks a ship design against the damage-stability rules of
// SOLAS II-1, the Stockholm Agreement and the EU ro-ro directive.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// The exit codes are a promise to scripts.
const (
	exitCompliant    = 0
	exitNonCompliant = 1
	exitInvalid      = 2
	exitUndecided    = 3
	exitFault        = 4
	exitInterrupted  = 130
)

// exitCode ends a command that has said all it has to say.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit code %d", int(c)) }

// usageError is a mistake in the call.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func main() {
	if os.Getenv("GOGC") == "" {
		collectSeldom()
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	cancel := context.AfterFunc(ctx, func() {
		// Reading a file or compiling rules does not watch the context.
		time.Sleep(interruptGrace)
		os.Exit(exitInterrupted)
	})
	code := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	cancel()
	stop()
	os.Exit(code)
}

// collectSeldom spends memory to save time, since runs are short. The first
// collection comes at some 100 MB, and each later one at four times what was kept.
func collectSeldom() {
	debug.SetGCPercent(2500)
	runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, 300)
}

// interruptGrace is how long a command has to stop by itself after Ctrl-C.
const interruptGrace = 300 * time.Millisecond

func run(ctx context.Context, args []string, stdout, stderr io.Writer) (code int) {
	a := &app{stdout: stdout, stderr: stderr}
	defer func() {
		if cause := recover(); cause != nil {
			code = a.explain(fmt.Errorf("panic: %v\n%s", cause, debug.Stack()))
		}
	}()
	root := a.root()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	command, err := root.ExecuteContextC(ctx)
	if err != nil && !a.started {
		err = usagef("%w; see %s --help", err, command.CommandPath())
	}
	return a.explain(err)
}

// explain writes an error to standard error, and returns its exit code.
func (a *app) explain(err error) int {
	if err == nil {
		return exitCompliant
	}
	if code, ok := errors.AsType[exitCode](err); ok {
		return int(code)
	}
	a.progress.clear()
	if problems, ok := errors.AsType[schema.Problems](err); ok {
		for _, p := range problems {
			a.say("%s", p)
		}
		return exitInvalid
	}
	if errors.Is(err, context.Canceled) {
		a.say("marginline: interrupted")
		return exitInterrupted
	}
	if _, ok := errors.AsType[usageError](err); ok {
		a.say("marginline: %v", err)
		return exitInvalid
	}
	a.say("marginline: a fault in the tool, so there is no result: %v", err)
	return exitFault
}

// say writes one line to standard error.
func (a *app) say(format string, args ...any) {
	_, _ = fmt.Fprintln(a.stderr, phrase.Plain(fmt.Sprintf(format, args...))) // nowhere is left to report a failure
}

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "marginline",
		Short: "Check a ship design against the damage-stability rules",
		Long: `Marginline checks a ship design against the damage-stability rules of SOLAS II-1,
the Stockholm Agreement and the EU ro-ro directive.

Exit codes: 0 compliant or computed, 1 non-compliant, 2 invalid input or call,
3 undecided, 4 a fault in the tool.`,
		Example:            "  marginline check ferry.yaml",
		Version:            versionLine(),
		SilenceErrors:      true,
		SilenceUsage:       true,
		DisableSuggestions: true,
	}
	// A switch needs no value, so its help offers none.
	cobra.AddTemplateFunc("switches", strings.NewReplacer("[=true|false]", strings.Repeat(" ", len("[=true|false]"))).Replace)
	root.SetUsageTemplate(strings.ReplaceAll(root.UsageTemplate(), ".FlagUsages |", ".FlagUsages | switches |"))
	root.SetVersionTemplate("{{.Version}}\n")
	root.AddCommand(
		a.checkCommand(), a.hydrostaticsCommand(), a.gzCommand(), a.floodCommand(), a.casesCommand(),
		a.initCommand(), a.validateCommand(), a.schemaCommand(),
	)
	root.AddCommand(a.floodableLengthCommand(), a.limitsCommand(), a.indexCommand(), a.notificationCommand(), a.modelTestCommand())
	root.AddCommand(a.rulesCommand(), a.explainCommand(), a.factsCommand(), a.verifyCommand(), a.diffCommand())
	a.addHelpers(root)
	return root
}
