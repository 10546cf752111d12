package schema

import (
	"fmt"
	"math"
	"slices"
)

// modelTests checks the submitted tests. space checks a reference to a space.
func (c checker) modelTests(space func(field, id string)) {
	if len(c.ModelTests) > 0 && c.Dimensions.LightshipDraught == nil {
		c.report("dimensions.lightship_draught", "is missing, and the limiting curve of a model test rests on it", "add the draught of the empty ship")
	}
	for i, test := range c.ModelTests {
		field := item("model_tests", i)
		if first := slices.IndexFunc(c.ModelTests, func(t ModelTest) bool { return t.Method == test.Method }); first < i {
			c.report(field+".method", fmt.Sprintf("test %s is by this method too", c.ModelTests[first].ID), "keep the one that the ship relies on")
		}
		if len(test.Damages) == 0 {
			c.report(field+".damages", "the list is empty", "add the damages that marginline model-test plan lists")
		}
		c.unique(idsOf(field+".damages", test.Damages, func(d TestedDamage) string { return d.ID }))
		for j, damage := range test.Damages {
			c.testedDamage(item(field+".damages", j), test.Method, damage, space)
		}
	}
}

func (c checker) testedDamage(field, method string, damage TestedDamage, space func(field, id string)) {
	for i, id := range damage.Flooded {
		space(item(field+".flooded", i), id)
	}
	c.unique(idsOf(field+".runs", damage.Runs, func(r TestRun) string { return r.ID }))
	for i, run := range damage.Runs {
		field := item(field+".runs", i)
		switch s := run.Summary; {
		case (run.File == "") == (s == nil):
			c.report(field, "a run needs either a file or a summary", "give exactly one of the two", field+".file", field+".summary")
		case s != nil && s.SteadyHeel > s.GreatestRoll:
			c.report(field+".summary.steady_heel", "it exceeds greatest_roll", "give both from the vertical", field+".summary.greatest_roll")
		case s != nil && s.FinalHeel != nil && math.Abs(*s.FinalHeel) > s.SteadyHeel:
			c.report(field+".summary.final_heel", "it exceeds steady_heel, which is the greatest mean heel", "correct one of them", field+".summary.steady_heel")
		case method == "revised" && run.Spectrum == "resonant":
			c.report(field+".spectrum", "the revised method has the steep spectrum only", "move the run to a test by the original method")
		}
	}
}

// recordFiles lists the files of the model tests' runs.
func (s *Submission) recordFiles() (names []string) {
	for _, test := range s.ModelTests {
		for _, damage := range test.Damages {
			for _, run := range damage.Runs {
				names = append(names, run.File)
			}
		}
	}
	return names
}
