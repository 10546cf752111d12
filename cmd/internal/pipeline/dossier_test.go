package pipeline

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/schema"
)

func area(outlines []schema.Outline) (sum float64) {
	for _, o := range outlines {
		for i, a := range o.Points {
			b := o.Points[(i+1)%len(o.Points)]
			sum += (a[0]*b[1] - b[0]*a[1]) / 2
		}
	}
	return math.Abs(sum)
}

func TestTheDossierShowsWhatWasJudged(t *testing.T) {
	ship, err := (&Pipeline{AsOf: "2020-01-01", Rules: Compile()}).Open(t.Context(), "../../../fixtures/barges/winged-barge.yaml", engine.NeedArrangement)
	if err != nil {
		t.Fatal(err)
	}
	report, facts, err := ship.Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	d, err := ship.Dossier(t.Context(), &report, DossierRequest{})
	if err != nil {
		t.Fatal(err)
	}

	t.Run("cases", func(t *testing.T) {
		if !slices.ContainsFunc(d.Drawings, func(c schema.CaseDrawing) bool { return len(c.DeckWater) > 0 }) {
			t.Errorf("no case has water on deck; omitted: %q", d.Omitted)
		}
		for _, drawing := range d.Drawings {
			judged := facts.Cases[slices.IndexFunc(facts.Cases, func(c schema.Case) bool { return reflect.DeepEqual(c.Subject, drawing.Subject) })]
			agree(t, &drawing.Dry, judged.Residual)
			if drawing.Wet != nil && drawing.Reason == "" {
				agree(t, drawing.Wet, judged.WaterOnDeck.Residual)
			}
			// Heel turns the section and keeps its area; a degree of trim takes 0.02 % of it.
			if got := area(drawing.Sections[0].View.Hull); math.Abs(got/(20*12.4)-1) > 2e-3 {
				t.Errorf("%s: the section has %g m²", &drawing.Subject, got)
			}
		}
	})

	t.Run("arrangement", func(t *testing.T) {
		if len(d.Arrangement.Plans) != 2 {
			t.Errorf("%d plans for two tiers of spaces", len(d.Arrangement.Plans))
		}
		for _, plan := range d.Arrangement.Plans {
			var sum float64
			for _, cut := range plan.Spaces {
				sum += area(cut.Outlines)
			}
			if math.Abs(sum-120*20) > 1e-6 {
				t.Errorf("the spaces at z = %g cover %g m²", plan.At, sum)
			}
		}
	})

	t.Run("floodable length", func(t *testing.T) {
		curves := d.Floodable.Curves
		if last := curves[len(curves)-1].Points; len(curves) != 3 || curves[0].Points[0].X != 0 || last[len(last)-1].X != 120 {
			t.Errorf("%d curves, which must be the three portions from end to end", len(curves))
		}
	})

	t.Run("workings need only their own case", func(t *testing.T) {
		whole, err := ship.Dossier(t.Context(), &report, DossierRequest{OwnRules: true})
		if err != nil || len(d.Explanations) == 0 || !reflect.DeepEqual(whole.Explanations, d.Explanations) {
			t.Errorf("they differ with all cases: %v", err)
		}
	})
}

// agree allows for a case that was solved as its mirror image.
func agree(t *testing.T, drawn *schema.Stability, judged schema.Residual) {
	t.Helper()
	if math.Abs(drawn.Range-judged.Range) > 0.01 || math.Abs(drawn.GZMax-judged.GZMax) > 1e-4 {
		t.Errorf("%q: drawn with %g° and %g m, judged with %g° and %g m", drawn.Flooded, drawn.Range, drawn.GZMax, judged.Range, judged.GZMax)
	}
}
