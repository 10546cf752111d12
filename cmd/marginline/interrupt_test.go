//go:build unix

package main

import (
	"os"
	"os/exec"
	"testing"
	"time"
)

// Each command would run for many seconds. It is interrupted as it loads, and as it computes.
func TestInterrupt(t *testing.T) {
	for _, args := range [][]string{{"check"}, {"index", "--method", "solas2020"}, {"limits"}, {"floodable-length", "--permeability", "0.85", "--points", "5000"}} {
		for _, delay := range []time.Duration{400 * time.Millisecond, 900 * time.Millisecond} {
			command := exec.CommandContext(t.Context(), "marginline", append(args, "../../fixtures/ferry/ferry.yaml")...)
			command.Env = append(os.Environ(), "GOMAXPROCS=1")
			if err := command.Start(); err != nil {
				t.Fatal(err)
			}
			time.Sleep(delay)
			sent := time.Now()
			if err := command.Process.Signal(os.Interrupt); err != nil {
				t.Fatal(err)
			}
			err := command.Wait()
			// On a busy machine the signal may come before the handler, and end the process itself.
			if code := command.ProcessState.ExitCode(); code != exitInterrupted && code != -1 || time.Since(sent) > 3*time.Second {
				t.Errorf("%s ended with %v after %v", args[0], err, time.Since(sent))
			}
		}
	}
}
