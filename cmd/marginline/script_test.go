package main

import (
	"encoding/json"
	"errors"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"marginline": main}) }

// TestScripts runs the commands as their users do. Besides testscript's own
// commands, a script has $FIXTURES, $TESTDATA, $SMALL and those in scriptCommands.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Cmds:                scriptCommands,
		Setup: func(env *testscript.Env) error {
			fixtures, err := filepath.Abs("../../fixtures")
			env.Setenv("FIXTURES", fixtures)
			env.Setenv("TESTDATA", filepath.Join(fixtures, "../cmd/marginline/testdata"))
			env.Setenv("SMALL", filepath.Join(env.Getenv("TESTDATA"), "barge.yaml"))
			return err
		},
	})
}

var scriptCommands = map[string]func(*testscript.TestScript, bool, []string){
	"exits": exits, "edit": edit, "json": jsonValue,
}

// exits CODE PROGRAM ARG... requires that exact exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// edit FROM TO OLD NEW [OLD NEW]... copies a file with replacements, each of
// which must match. \n in NEW is a line break.
func edit(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	for pairs := args[2:]; len(pairs) > 0; pairs = pairs[2:] {
		if !strings.Contains(text, pairs[0]) {
			ts.Fatalf("%s does not hold %q", args[0], pairs[0])
		}
		text = strings.ReplaceAll(text, pairs[0], strings.ReplaceAll(pairs[1], `\n`, "\n"))
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(text), 0o644))
}

// json PATH WANT [TOLERANCE] checks a value in the last standard output. A step
// of PATH, between slashes, is a key, an index, count for a length, or
// key=value&key=value for the first item that matches.
func jsonValue(ts *testscript.TestScript, negate bool, args []string) {
	var value any
	ts.Check(json.Unmarshal([]byte(ts.ReadFile("stdout")), &value))
	found := true
	for step := range strings.SplitSeq(args[0], "/") {
		if value, found = descend(value, step); !found {
			break
		}
	}
	switch got := plainText(value); {
	case negate && found:
		ts.Fatalf("%s is there: %s", args[0], got)
	case negate:
	case !found:
		ts.Fatalf("%s is missing", args[0])
	case len(args) == 2 && got != args[1]:
		ts.Fatalf("%s is %s, want %s", args[0], got, args[1])
	case len(args) == 3:
		number, isNumber := value.(float64)
		want, err := strconv.ParseFloat(args[1], 64)
		ts.Check(err)
		tolerance, err := strconv.ParseFloat(args[2], 64)
		ts.Check(err)
		if !isNumber || math.Abs(number-want) > tolerance {
			ts.Fatalf("%s is %s, want %g ± %g", args[0], got, want, tolerance)
		}
	}
}

func plainText(value any) string {
	if text, ok := value.(string); ok {
		return text
	}
	text, _ := json.Marshal(value) // it came from JSON
	return string(text)
}

func descend(value any, step string) (any, bool) {
	if object, ok := value.(map[string]any); ok {
		child, found := object[step]
		return child, found
	}
	list, ok := value.([]any)
	if i, err := strconv.Atoi(step); err == nil && i < len(list) {
		return list[i], true
	}
	if step == "count" && ok {
		return float64(len(list)), ok
	}
	for _, item := range list {
		matches := true
		for condition := range strings.SplitSeq(step, "&") {
			path, want, _ := strings.Cut(condition, "=")
			child, found := item, true
			for key := range strings.SplitSeq(path, ".") {
				if found {
					child, found = descend(child, key)
				}
			}
			matches = matches && found && plainText(child) == want
		}
		if matches {
			return item, true
		}
	}
	return nil, false
}
