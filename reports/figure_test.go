package reports

import (
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

func rectangle(u0, v0, u1, v1 float64) []schema.Outline {
	return []schema.Outline{{Points: []xy{{u0, v0}, {u1, v0}, {u1, v1}, {u0, v1}}}}
}

// arch is a curve that is positive from 5° to 25°, to port.
func arch(name string, top float64) schema.Stability {
	s := schema.Stability{
		Ship: name, Condition: name, Flooded: []string{name}, Side: schema.Port, Equilibrium: &schema.Equilibrium{Heel: -5}, Range: 20, GZMax: top,
		AngleOfGZMax: 15, AreaTo22: 0.021, AreaTo27: 0.027, EndAt: name, WaterOnDeck: &schema.DeckWater{Height: 0.3},
	}
	for heel := 0.0; heel <= 60; heel++ {
		s.Curve = append(s.Curve, schema.Lever{Heel: -heel, GZ: new(top * (heel - 5) * (25 - heel) / 100)})
	}
	return s
}

// dossier has every kind of drawing, with name for each name.
func dossier(name string) schema.Dossier {
	cut := schema.Cut{ID: name, Use: "void", Outlines: rectangle(0, 0, 100, 10)}
	view := schema.View{Hull: cut.Outlines, Spaces: []schema.Cut{cut}}
	subject := *damage("ds", "C2", "C3")
	curve := schema.FloodableCurve{
		Ship: name, Condition: name, Permeability: 0.85, Ends: [2]float64{0, 100}, MainBulkheads: []float64{40},
		Points: []schema.FloodablePoint{{X: 20, Length: 30}, {X: 70, Length: 45}},
	}
	limit := schema.Limit{Condition: name, Draught: 5, KM: 9, KG: new(8.0), ActualKG: new(7.5), Margin: new(0.5)}
	return schema.Dossier{
		Ship:         schema.Ship{Name: name, Type: "passenger"},
		Cases:        []schema.Case{{Subject: subject, Compartments: 2, MarginLine: new(0.432)}},
		Explanations: []schema.Explanation{{Finding: sample().Findings[2], Steps: []schema.Step{{Name: name, Formula: "B / 5", Value: new(4.0), Unit: "m"}}}},
		Arrangement:  schema.Arrangement{Profile: view, Plans: []schema.View{view}},
		Drawings: []schema.CaseDrawing{{
			Subject: subject, Flooded: view.Spaces, Sections: []schema.Section{{View: view}}, Dry: arch(name, 0.2), Wet: new(arch(name, 0.12)),
		}},
		Floodable: &schema.FloodableDiagram{Compartments: []schema.Compartment{{Ordinal: 1, X: curve.Ends}}, Curves: []schema.FloodableCurve{curve}, Raised: []schema.FloodableCurve{curve}},
		Indices: []schema.Index{{
			Ship: name, Method: "solas2020", Attained: 0.7, Unconfirmed: true, Zones: []float64{0, 40, 100},
			Cases: []schema.IndexCase{{Condition: name, Zones: [2]int{1, 1}, S: 1, Contribution: 0.7}, {Condition: name, Zones: [2]int{1, 2}, Loss: 0.3}},
		}},
		Limits:  &schema.LimitCurve{Ship: name, Points: []schema.Limit{limit, {Draught: 6}}, Conditions: []schema.Limit{limit}},
		Omitted: []string{name},
	}
}

// svgWords parses a figure, and returns its text.
func svgWords(t *testing.T, f Figure) string {
	t.Helper()
	text := written(t, f.SVG)
	wantNone(t, text, "NaN", "Inf")
	var words []string
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return strings.Join(words, "\n")
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			words = append(words, string(token))
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "g", "path", "text"}, token.Name.Local) {
				t.Errorf("it holds the element %s", token.Name.Local)
			}
		}
	}
}

func TestFiguresAreLabelledAndKeepTextAsText(t *testing.T) {
	d := dossier(hostile)
	for name, c := range map[string]struct {
		figure Figure
		want   []string
	}{
		"gz":        {StabilityFigure(d.Drawings[0].Dry, d.Drawings[0].Wet), []string{"range 20.0°", "0.200 m", "0.120 m", "area to 22°: 0.0210", "heel to port"}},
		"sunk":      {StabilityFigure(schema.Stability{Ship: hostile}, nil), []string{"the ship is lost", "The ship sinks"}},
		"floodable": {FloodableFigure(d.Floodable.Curves[0]), []string{"μ = 0.850"}},
		"index":     {IndexFigure(d.Indices[0]), []string{"A = 0.70000, R = unknown", phrase.UnconfirmedIndex}},
		"limits":    {LimitsFigure(*d.Limits), []string{"greatest KG", "least GM", "no KG passes"}},
	} {
		t.Run(name, func(t *testing.T) {
			wantAll(t, svgWords(t, c.figure), append(c.want, "<script>")...)
			picture := written(t, c.figure.PNG)
			if size, err := png.DecodeConfig(strings.NewReader(picture)); err != nil || size.Width < 1000 || picture != written(t, c.figure.PNG) {
				t.Errorf("the PNG is %d wide, or differs from run to run: %v", size.Width, err)
			}
		})
	}
}

func TestACaseShowsWhatWasAskedOfIt(t *testing.T) {
	r, d := sample(), dossier("C2")
	r.Findings[1].Subject, r.Findings[1].Quantity, r.Findings[1].Limit = r.Findings[2].Subject, "gz_max", new(0.137)
	r.Findings[3].Subject, r.Findings[3].Quantity = r.Findings[2].Subject, "area"
	wantAll(t, svgWords(t, picturesOf(&r, &d).Cases[0].Stability), "required lever 0.137 m", "area to 27°: 0.0270", "hw = 0.300 m")
}

func TestDamageCellsTileTheTriangle(t *testing.T) {
	limits := []float64{0, 10, 35, 100}
	var twice float64
	for first := 1; first <= 3; first++ {
		for last := first; last <= 3; last++ {
			corners := damageCell(limits, [2]int{first, last})
			for i, a := range corners {
				b := corners[(i+1)%len(corners)]
				twice += b[0]*a[1] - a[0]*b[1]
			}
		}
	}
	if math.Abs(twice-100*100) > 1e-9 {
		t.Errorf("the cells cover %g, want half of 100²", twice/2)
	}
}

func TestOnlyFullSurvivalTakesItsColour(t *testing.T) {
	if survivalHue(0.9999) == survivalHue(1) || survivalHue(0.0001) == survivalHue(0) {
		t.Error("an s close to 1 or 0 has their colour")
	}
}
