package modeltest

import (
	"errors"
	"fmt"
	"math"
	"slices"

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
		earlier  []recordedRun
		problems schema.Problems
	)
	test := d.ModelTests[index]
	for i, damage := range test.Damages {
		for j, run := range damage.Runs {
			facts := schema.RunFacts{ID: run.ID, Damage: damage.ID, Field: fmt.Sprintf("model_tests[%d].damages[%d].runs[%d]", index, i, j)}
			if s := run.Summary; s != nil {
				facts.Figures, facts.Fingerprint = *s, fmt.Sprint(s.Hs, s.Tp, s.Tz, s.GreatestRoll, s.SteadyHeel)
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
			if err == nil {
				facts.Fingerprint, err = record.fingerprint(facts, earlier)
			}
			if fault, ok := errors.AsType[*table.Error](err); ok {
				problems = append(problems, schema.Problem{File: d.Path(run.File), Sheet: fault.Sheet, Line: fault.Line, Message: fault.Message, Remedy: fault.Remedy})
				continue
			} else if err != nil {
				return nil, err
			}
			runs, earlier = append(runs, facts), append(earlier, recordedRun{facts, record})
		}
	}
	return runs, problems.Err()
}

type recordedRun struct {
	schema.RunFacts
	record
}

// sameTrain is the correlation from which two records hold one wave train. That
// of two half hours of different waves stays under about 0.4.
const sameTrain = 0.7

// fingerprint names the first run of the same damage in these waves. Other
// damages may be run in them too, but cannot roll alike.
func (r record) fingerprint(run schema.RunFacts, earlier []recordedRun) (string, error) {
	for _, other := range earlier {
		switch {
		case other.Damage != run.Damage && slices.Equal(r.roll, other.roll):
			return "", &table.Error{Message: fmt.Sprintf("it holds the roll of run %s of damage %s", other.ID, other.Damage), Remedy: "give each damage its own records"}
		case other.Damage == run.Damage && seaway.Likeness(r.wave, other.wave) >= sameTrain:
			return other.Fingerprint, nil
		}
	}
	return "waves of " + run.ID, nil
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
		// In seconds at full scale: several waves of any sea.
		const longestStill = 30
		if still := float64(longestRun(column.values)) * r.step * math.Sqrt(scale); still > longestStill || floats.Min(column.values) == floats.Max(column.values) {
			return schema.RunSummary{}, &table.Error{
				Message: fmt.Sprintf("the %s does not change for %.0f s at full scale", column.name, still), Remedy: "export the channel that was recorded, for the run alone",
			}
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

// longestRun is the most steps over which a channel keeps one value.
func longestRun(values []float64) (longest int) {
	for from, i := 0, 1; i < len(values); i++ {
		if values[i] != values[from] {
			from = i
		}
		longest = max(longest, i-from)
	}
	return longest
}
