package geometry

import (
	"errors"
	"math"
	"testing"
)

// ringShell is a polygonal torus: far from convex, with a hole through it.
func ringShell(around, across int) (shell []Triangle) {
	at := func(i, j int) Vec {
		u, v := 2*math.Pi*float64(i%around)/float64(around), 2*math.Pi*float64(j%across)/float64(across)
		return Vec{X: (5 + math.Cos(v)) * math.Cos(u), Y: (5 + math.Cos(v)) * math.Sin(u), Z: math.Sin(v)}
	}
	for i := range around {
		for j := range across {
			shell = append(shell, Triangle{at(i, j), at(i+1, j), at(i+1, j+1)}, Triangle{at(i, j), at(i+1, j+1), at(i, j+1)})
		}
	}
	return shell
}

func TestConvexRegionsFillTheSurface(t *testing.T) {
	const around, across = 12, 8
	regions, err := ConvexRegions(ringShell(around, across), 1e-7, 1000)
	if err != nil {
		t.Fatal(err)
	}
	room := Box(Vec{X: -9, Y: -9, Z: -9}, Vec{X: 9, Y: 9, Z: 9})
	var volume, twice float64
	for i, region := range regions {
		piece := room.Clip(region...)
		volume += piece.Volume()
		for _, other := range regions[:i] {
			twice += piece.Clip(other...).Volume()
		}
	}
	// Pappus, for a polygon turned in straight steps.
	want := across / 2 * math.Sin(2*math.Pi/across) * 5 * around * math.Sin(2*math.Pi/around)
	if math.Abs(volume-want) > 1e-4 || twice > 1e-6 {
		t.Errorf("the regions hold %g, want %g; %g lies in two", volume, want, twice)
	}
	if _, err := ConvexRegions(ringShell(around, across), 1e-7, 5); !errors.Is(err, ErrTooIntricate) {
		t.Errorf("with a limit of 5 regions the error is %v", err)
	}
	if _, err := ConvexRegions(room.Shell()[2:], 1e-7, 5); !errors.Is(err, ErrIndivisible) {
		t.Errorf("for an open surface the error is %v", err)
	}
}
