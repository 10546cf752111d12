package modeltest

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/marginline/marginline/engine/internal/seaway"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema"
)

// Runs gives the figures of every run of the submission's test with that index.
// Faults in the files give an error of type schema.Problems.
func Runs(d *schema.Document, index int, plan schema.ModelTestPlan) ([]schema.RunFacts, error) {
	var (
		runs     []schema.RunFacts
		problems schema.Problems
	)
	test := d.ModelTests[index]
	for i, damage := range test.Damages {
		for j, run := range damage.Runs {
			facts := schema.RunFacts{ID: run.ID, Damage: damage.ID, Field: fmt.Sprintf("model_tests[%d].damages[%d].runs[%d]", index, i, j)}
			if run.Summary != nil {
				facts.Figures = *run.Summary
				runs = append(runs, facts)
				continue
			}
			data, err := d.ReadFile(run.File)
			if err != nil {
				problems = append(problems, d.Problem(facts.Field+".file", fmt.Sprintf("%s: %v", run.File, err), "give the path from the submission's folder"))
				continue
			}
			record, err := readRecord(data, table.Options{CodePage: d.Encoding})
			if err == nil {
				facts.Figures, err = record.reduce(test, damage.Side, run.Spectrum, plan)
			}
			if fault, ok := errors.AsType[*table.Error](err); ok {
				problems = append(problems, schema.Problem{File: d.Path(run.File), Sheet: fault.Sheet, Line: fault.Line, Message: fault.Message, Remedy: fault.Remedy})
			} else if err != nil {
				return nil, err
			}
			facts.Fingerprint = fmt.Sprintf("%.8x", sha256.Sum256(fmt.Append(nil, record.wave)))
			runs = append(runs, facts)
		}
	}
	return runs, problems.Err()
}

// reduce gives a record's figures at full scale, by Froude's law.
func (r record) reduce(test schema.ModelTest, side, spectrum string, plan schema.ModelTestPlan) (schema.RunSummary, error) {
	scale := test.Scale
	if test.RecordScale == "full" {
		scale = 1
	}
	for _, column := range []struct {
		name   string
		values []float64
	}{{"wave", r.wave}, {"roll", r.roll}} {
		if floats.Min(column.values) == floats.Max(column.values) {
			return schema.RunSummary{}, &table.Error{Message: "the " + column.name + " never changes", Remedy: "export the channel that was recorded"}
		}
	}
	step, gamma := r.step*math.Sqrt(scale), plan.SteepGamma
	if spectrum == "resonant" {
		gamma = plan.ResonantGamma
	}
	waves := seaway.MeasureWaves(r.wave, step, gamma)
	// With fewer, the samples miss the peaks of roll and the short waves.
	const leastSamplesPerPeriod = 10
	if waves.Tp < leastSamplesPerPeriod*step {
		return schema.RunSummary{}, &table.Error{
			Message: fmt.Sprintf("it has only %.1f samples to a peak period", waves.Tp/step),
			Remedy:  fmt.Sprintf("export at least %d", leastSamplesPerPeriod),
		}
	}
	roll := seaway.MeasureRoll(r.roll, int(plan.AveragingTime/step), plan.LargeRoll)
	const minute = 60
	return schema.RunSummary{
		Minutes: step * float64(len(r.wave)-1) / minute, Hs: waves.Hs * scale, Tp: waves.Tp, Tz: waves.Tz,
		GreatestRoll: roll.Greatest, SteadyHeel: roll.Steady, FinalHeel: new(float64(vessel.SideOf(side)) * roll.Final), LargeRollShare: &roll.LargeShare,
	}, nil
}
