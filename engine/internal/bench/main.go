//go:build unix

// Command bench times a marginline binary beside VTK, and prints the ratios.
// Its arguments are the binary and the folder of reference material.
package main

import (
	"bytes"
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

// cost is that of a whole process.
type cost struct{ seconds, megabytes float64 }

func (c cost) String() string { return fmt.Sprintf("%.2f s, %.0f MB", c.seconds, c.megabytes) }

// measure gives the run of median time among three, or the only one if it is long. Exit codes 1 and 3 are verdicts.
func measure(cores int, program string, args ...string) cost {
	const long = 8 // s
	var runs []cost
	for len(runs) == 0 || len(runs) < 3 && runs[0].seconds < long {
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
		runs = append(runs, cost{time.Since(start).Seconds(), peak})
	}
	slices.SortFunc(runs, func(a, b cost) int { return int(1e6 * (a.seconds - b.seconds)) })
	return runs[len(runs)/2]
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

func row(work string, measured any, ratio float64, of, reach string) {
	fmt.Printf("| %s | %v | %.3g %s | %s |\n", work, measured, ratio, of, reach)
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: bench BINARY SHARED")
	}
	binary, shared := os.Args[1], os.Args[2]
	folder := must(os.MkdirTemp("", "bench"))
	defer func() { must(0, os.RemoveAll(folder)) }()
	ropax, cores := filepath.Join(shared, "cases", "ropax.yaml"), runtime.NumCPU()
	check := func(cores int, ship string) cost {
		return measure(cores, binary, "check", ship, "--as-of", "2026-01-01")
	}

	vtk := number(`([0-9.]+)$`, filepath.Join(shared, "bench", "vtk_gz.py")) / 1e3
	fmt.Printf("A VTK curve takes %.0f ms. There are %d cores.\n\n| Work | Measured | Ratio | Reach |\n|---|---|---|---|\n", 1e3*vtk, cores)
	curve := number(`([0-9.]+) ns/op`, "go", "test", "./engine", "-run", "^$", "-bench", "DTMB5415Curve", "-cpu", "1") / 1e9
	row("GZ curve of DTMB 5415, one core", fmt.Sprintf("%.2f ms", 1e3*curve), vtk/curve, "times faster than VTK", "150")

	base := check(cores, ropax)
	row("`check` of the ro-pax", base, base.seconds/vtk, "VTK curves", "10")
	index := measure(cores, binary, "index", ropax, "--method", "solas2020")
	row("`index` of it under SOLAS 2020", index, index.seconds/vtk, "VTK curves", "25, under 300 MB")

	fine := check(cores, finerHull(ropax, folder))
	row("`check` with 16 times the triangles", fine, fine.seconds/base.seconds, "times the time", "5")

	cruise := cruiseShip(folder)
	large, cases := check(cores, cruise), countCases(binary, cruise)/countCases(binary, ropax)
	work, reach := "`check` with 10 times the spaces", fmt.Sprintf("%.3g, as its cases", cases)
	row(work, large, large.seconds/base.seconds, fmt.Sprintf("times the time, %.3g times the memory", large.megabytes/base.megabytes), reach)

	for _, args := range [][]string{{"check", ropax, "--as-of", "2026-01-01"}, {"index", ropax, "--method", "solas2020"}} {
		one := measure(1, binary, args...)
		row("`"+args[0]+"` on one core", one, one.seconds/measure(2, binary, args...).seconds, "times that on two", "1.7")
	}
	lengths := measure(cores, binary, "floodable-length", ropax, "--permeability", "0.85")
	row("100 floodable lengths", lengths, lengths.seconds/vtk, "VTK curves", "0.5 s")
	limits := measure(cores, binary, "limits", ropax, "--as-of", "2026-01-01")
	row("`limits` at five draughts", limits, limits.seconds/vtk, "VTK curves", "20 s")
}
