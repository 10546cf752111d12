package source

import (
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"time"
)

// CUE is a programming language, and its evaluator cannot be interrupted. So a
// file is evaluated by a second copy of this program, which can be stopped.
const (
	maxCUETime   = 5 * time.Second
	maxCUEMemory = 512 << 20
	// childVariable holds the file's name, and makes the program that copy.
	childVariable = "MARGINLINE_EVALUATE_CUE"
)

// evaluation is the child's answer.
type evaluation struct {
	Root  *Node
	Fault *Error
}

func init() {
	if file, child := os.LookupEnv(childVariable); child {
		if err := serve(file); err != nil {
			os.Exit(1)
		}
		os.Exit(0)
	}
}

func serve(file string) error {
	debug.SetMaxStack(maxCUEMemory / 4)
	go watch()
	text, err := io.ReadAll(os.Stdin)
	if err != nil {
		return err
	}
	var answer evaluation
	if answer.Root, err = evaluate(file, string(text)); err != nil && !errors.As(err, &answer.Fault) {
		answer.Fault = &Error{Position{File: file}, "not valid CUE: " + err.Error(), "mend it so that cue export succeeds"}
	}
	return gob.NewEncoder(os.Stdout).Encode(answer)
}

// watch ends the child when it takes too much memory, or outlives its parent's patience.
func watch() {
	memory := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
	for start := time.Now(); time.Since(start) < 2*maxCUETime; time.Sleep(5 * time.Millisecond) {
		if metrics.Read(memory); memory[0].Value.Uint64() > maxCUEMemory {
			break
		}
	}
	os.Exit(1)
}

// CUE evaluates one CUE file, which may use CUE's built-in packages, to
// concrete values, within limits on time and memory.
func CUE(file, text string) (*Node, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, fmt.Errorf("evaluating %s: %w", file, err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), maxCUETime)
	defer cancel()
	var output strings.Builder
	child := exec.CommandContext(ctx, program)
	child.Env, child.Stdin, child.Stdout = append(os.Environ(), childVariable+"="+file), strings.NewReader(text), &output
	err = child.Run()
	if _, stopped := errors.AsType[*exec.ExitError](err); stopped || err != nil && ctx.Err() != nil {
		return nil, &Error{
			Position{File: file}, fmt.Sprintf("its evaluation did not end within the limits of %v and %d MB", maxCUETime, maxCUEMemory>>20),
			"simplify it, or submit the result of cue export",
		}
	}
	var answer evaluation
	if err == nil {
		err = gob.NewDecoder(strings.NewReader(output.String())).Decode(&answer)
	}
	if err != nil {
		return nil, fmt.Errorf("evaluating %s: %w", file, err)
	}
	if answer.Fault != nil {
		return nil, answer.Fault
	}
	return answer.Root, nil
}
