package crossflood

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/marginline/marginline/schema"
)

// near stands in for shiptest.Near, whose package is built on this one.
func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !scalar.EqualWithinAbs(got, want, tolerance) {
		t.Errorf("%s is %g, not %g", name, got, want)
	}
}

// The worked example of MSC.245(83), appendix 3.
func TestWorkedExample(t *testing.T) {
	const bore = 0.39
	pipe := Device([]schema.FlowSection{{Diameter: new(bore), Length: new(21.0), Fittings: []schema.Fitting{
		{Type: "inlet", Ratio: new(0.0175 / bore)}, {Type: "bend", Angle: new(45.0), Ratio: new(2.0), Count: new(2)}, {Type: "non-return-valve"},
	}}}, false, "MSC.245")
	near(t, "S", pipe.Area, 0.12, 0.005)
	near(t, "Σk", pipe.K, 3.39, 0.005)
	near(t, "F", Path{1, 3.39}.Effective(), 0.543125, 1e-6)
	for _, row := range [][4]float64{{0.54, 721.1, 354.1, 367.0}, {0.543125, 717.0, 352.1, 364.9}} {
		whole, rest := Time(365, 0.12*row[0], 5.3, 1.5), Time(160, 0.12*row[0], 3.7, 1.5)
		near(t, "Tf", whole, row[1], 0.05)
		near(t, "Tθ", rest, row[2], 0.05)
		near(t, "T", whole-rest, row[3], 0.05)
	}
}

func TestFormulas(t *testing.T) {
	near(t, "2.1 with no last head", Time(100, 0.2*0.6, 4, 0), 188.135, 5e-4)
	near(t, "2.1 with a constant head", Time(100, 0.2*0.6, 4, 4), 94.067, 5e-4)

	// The outlet's 1 comes on top of these sums.
	series := []schema.FlowSection{{Area: new(0.12), K: new(1.5)}, {Area: new(0.2), K: new(2.0)}}
	near(t, "2.5", Device(series, true, "").K, 2.22+1, 1e-12)
	series[1].VolumeRatio = new(0.5)
	near(t, "2.6", Device(series, true, "").K, 1.68+1, 1e-12)
	near(t, "2.7", Parallel(Path{0.12, 1 / (0.54 * 0.54)}, Path{0.2, 1 / (0.6 * 0.6)}).Effective(), 0.1848, 1e-12)
	near(t, "F is at most 1", Path{2, 0.5}.Effective(), 2, 0)

	vented := Path{0.12, 3.39}.Vented(Path{0.006, 2})
	near(t, "3.2", vented.K, 4.34376, 5e-6)
	near(t, "its F", vented.Effective()/0.12, 0.47981, 5e-6)
	near(t, "its time", Time(365, vented.Effective(), 5.3, 1.5), 811.6, 0.05)
	near(t, "3.1, with air pipes of a tenth", Path{0.12, 3.39}.Vented(Path{0.012, 2}).K, 3.39, 0)

	duct := schema.FlowSection{Width: new(0.6), Height: new(0.4)}
	near(t, "equivalent bore", bore(duct), 0.48, 1e-12)
	near(t, "equivalent area", area(duct), 0.18096, 5e-6)
}

func TestStructuralDucts(t *testing.T) {
	for length, want := range map[float64][4]float64{
		0.5: {0.1687, 0.2650, 0.6186, 1.8295}, 2: {0.6566, 0.8262, 0.7296, 1.7647},
		3: {1.1985, 0.9754, 0.7656, 1.7462}, 5: {1.34, 1.17, 0.8136, 1.7232}, 12: {1.34, 1.17, 0.903, 1.684},
	} {
		for i, method := range []string{"MSC.245", "MSC.245", "MSC.362", "MSC.362"} {
			near(t, method, bayLoss(schema.DuctBay{Length: length, Manholes: 1 + i%2}, method), want[i], 5.1e-5)
		}
	}
}

// The flow Q = S·F·√(2gh) is stepped through, with the head linear in the volume.
func TestCrossedFollowsTheFlow(t *testing.T) {
	const volume, effective, first, last, steps = 365.0, 0.065, 5.3, 1.5, 200_000
	whole, crossed := Time(volume, effective, first, last), 0.0
	for i := range steps {
		crossed += effective * math.Sqrt(2*gravity*(first+(last-first)*crossed/volume)) * whole / steps
		if i+1 == steps/3 {
			near(t, "after a third", Crossed(float64(i+1)/steps, first, last), crossed/volume, 1e-5)
		}
	}
	near(t, "at the end", crossed, volume, 0.01)
}

func TestNoFlowExceedsItsThroat(t *testing.T) {
	sections := []schema.FlowSection{{Area: new(0.01), K: new(0.0)}, {Area: new(2.0), K: new(0.0)}}
	for _, backwards := range []bool{false, true} {
		if got := Device(sections, backwards, "MSC.362").Effective(); math.Abs(got-0.01) > 1e-12 {
			t.Errorf("backwards %v: S·F = %g through a throat of 0.01 m²", backwards, got)
		}
	}
}
