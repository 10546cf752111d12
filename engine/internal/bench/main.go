//go:build unix

// Command bench times a marginline binary beside VTK, and prints the ratios.
// Its arguments are the binary and the folder of reference material.
package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"syscall"
	"time"

	"github.com/marginline/marginline/schema"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// cost is that of a whole process or, without memory, of one curve.
type cost struct{ seconds, megabytes float64 }

func (c cost) String() string {
	if c.megabytes == 0 {
		return fmt.Sprintf("%.3g ms", 1e3*c.seconds)
	}
	return fmt.Sprintf("%.2f s, %.0f MB", c.seconds, c.megabytes)
}

// measure runs a program once. Exit codes 1 and 3 are verdicts.
func measure(cores int, program string, args ...string) cost {
	command := exec.Command(program, args...)
	command.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
	start := time.Now()
	if _, err := command.Output(); err != nil {
		if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != 1 && exit.ExitCode() != 3 {
			log.Fatalf("%v: %v", command, err)
		}
	}
	peak := float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1e3
	if runtime.GOOS == "darwin" { // which counts bytes
		peak /= 1e3
	}
	return cost{time.Since(start).Seconds(), peak}
}

// pair is the cost of some work, and that of what it is compared with.
type pair struct{ work, yardstick cost }

func (p pair) ratio() float64 { return p.work.seconds / p.yardstick.seconds }

// compare runs the two in turn, since a shared machine changes its speed from
// minute to minute. It gives the pair of median ratio, and the range of ratios.
func compare(turns int, work, yardstick func() cost) (pair, string) {
	pairs := make([]pair, turns)
	for i := range pairs {
		pairs[i] = pair{work(), yardstick()}
	}
	slices.SortFunc(pairs, func(a, b pair) int { return cmp.Compare(a.ratio(), b.ratio()) })
	return pairs[turns/2], fmt.Sprintf("%.4g to %.4g", pairs[0].ratio(), pairs[turns-1].ratio())
}

// number finds a figure in a program's output.
func number(pattern, program string, args ...string) float64 {
	output := must(exec.Command(program, args...).Output())
	match := regexp.MustCompile(pattern).FindSubmatch(bytes.TrimSpace(output))
	if match == nil {
		log.Fatalf("%s printed no figure: %s", program, output)
	}
	return must(strconv.ParseFloat(string(match[1]), 64))
}

func countCases(binary, ship string) float64 {
	var list schema.DamageList
	must(0, json.Unmarshal(must(exec.Command(binary, "cases", ship, "--format", "json").Output()), &list))
	return float64(len(list.Cases))
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: bench BINARY SHARED")
	}
	binary, shared := os.Args[1], os.Args[2]
	folder := must(os.MkdirTemp("", "bench"))
	defer func() { must(0, os.RemoveAll(folder)) }()
	ropax, cruise, cores := filepath.Join(shared, "cases", "ropax.yaml"), cruiseShip(folder), runtime.NumCPU()

	command := func(cores int, args ...string) func() cost {
		return func() cost { return measure(cores, binary, args...) }
	}
	check := func(cores int, ship string) func() cost {
		return command(cores, "check", ship, "--as-of", "2026-01-01")
	}
	index := func(cores int) func() cost { return command(cores, "index", ropax, "--method", "solas2020") }
	vtk := func() cost {
		return cost{seconds: number(`([0-9.]+)$`, filepath.Join(shared, "bench", "vtk_gz.py")) / 1e3}
	}
	curve := func() cost {
		return cost{seconds: number(`([0-9.]+) ns/op`, "go", "test", "./engine", "-run", "^$", "-bench", "DTMB5415Curve", "-cpu", "1") / 1e9}
	}

	fmt.Printf("There are %d cores.\n\n| Work | Cost | Beside | Ratio of times | Range | Reach |\n|---|---|---|---|---|---|\n", cores)
	for _, row := range []struct {
		name            string
		turns           int
		work, yardstick func() cost
		reach           string
	}{
		{"A VTK curve, beside ours on one core", 3, vtk, curve, "150 or more"},
		{"`check` of the ro-pax, beside a VTK curve", 7, check(cores, ropax), vtk, "10"},
		{"`index` under SOLAS 2020, beside a VTK curve", 3, index(cores), vtk, "25, under 300 MB"},
		{"`check` with 16 times the triangles, beside the ro-pax", 3, check(cores, finerHull(ropax, folder)), check(cores, ropax), "5"},
		{"`check` with 10 times the spaces, beside the ro-pax", 1, check(cores, cruise), check(cores, ropax),
			fmt.Sprintf("%.3g, as its damages, in time and memory", countCases(binary, cruise)/countCases(binary, ropax))},
		{"`check` on one core, beside two", 7, check(1, ropax), check(2, ropax), "1.7 or more"},
		{"`index` on one core, beside two", 5, index(1), index(2), "1.7 or more"},
		{"100 floodable lengths, beside a VTK curve", 3, command(cores, "floodable-length", ropax, "--permeability", "0.85"), vtk, "0.5 s"},
		{"`flood` of the example ro-pax through four holes, beside a VTK curve", 3, command(cores, "flood", filepath.Join("fixtures", "ropax", "ropax.yaml"), "--condition", "ds", "--at", "600",
			"--hole", "DB6:60,-5,0:0.3", "--hole", "VOID6:60,-11,3:0.5", "--hole", "DB7:70,-5,0:0.3", "--hole", "WING7S:70,-11,3:0.5"), vtk, "1 s"},
		{"`limits` at five draughts, beside a VTK curve", 1, command(cores, "limits", ropax, "--as-of", "2026-01-01"), vtk, "20 s"},
	} {
		median, spread := compare(row.turns, row.work, row.yardstick)
		fmt.Printf("| %s | %v | %v | %.4g | %s | %s |\n", row.name, median.work, median.yardstick, median.ratio(), spread, row.reach)
	}
}
