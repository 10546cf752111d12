package hullfile

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/marginline/marginline/schema"
)

// thirdParty reads a file that may not be copied into this repository. The
// expected values are those of the README beside it.
func thirdParty(t *testing.T, file string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("../../../../shared/hulls", file))
	if err != nil {
		t.Skipf("the third-party hulls are not in ../shared/hulls: %v", err)
	}
	return data
}

func TestThirdPartyHulls(t *testing.T) {
	const mesh, table = 0.001, 0.005
	unknown := math.NaN()
	straight := schema.Hull{Loft: "straight"}
	for _, c := range []struct {
		file                            string
		settings                        schema.Hull
		draught, volume, lcb, kb, share float64
	}{
		{"dtmb5415.stl", schema.Hull{}, 6.15, 8386.47, 70.282, 3.663, mesh},
		{"ropax.stl", schema.Hull{Up: "-z", Origin: &[3]float64{0, 0, 5.9332}}, 6, 13839.5, -33.944, 3.496, mesh},
		{"wigley.stl", schema.Hull{Origin: &[3]float64{-0.5, 0, -0.0625}}, 0.0625, 0.00276892, 0.5, 0.039087, mesh},
		{"kvlcc2-half.stl", schema.Hull{Half: new(true)}, 20.8, 312020, unknown, unknown, mesh},
		{"cheetah.obj", schema.Hull{}, 8, 64357.1, 102.775, 4.232, mesh},
		// Its x runs aft, so the file's −48.84 m is 48.84 m forward of the stern.
		{"hull_30fr.gf", schema.Hull{}, 8, 9377, 48.84, 4.529, table},
		{"cotas-offsets.xlsx", straight, 1.25, 41.76, 7.356, 0.795, table},
		{"kvlcc2-offsets.dat", straight, 10, 138536, 175.51, 5.206, table},
		{"kvlcc2-offsets.dat", straight, 20.8, 309611, 170.77, 10.889, table},
	} {
		t.Run(c.file, func(t *testing.T) {
			m := under(mustRead(t, thirdParty(t, c.file), named(c.file, c.settings)), c.draught)
			requireNear(t, "volume", m.Volume, c.volume, c.share*c.volume)
			if !math.IsNaN(c.lcb) {
				requireNear(t, "LCB", m.Centre().X, c.lcb, c.share*math.Abs(c.lcb))
				requireNear(t, "KB", m.Centre().Z, c.kb, c.share*c.kb)
			}
		})
	}
}

func TestSmoothLoftIsCloserToPublished(t *testing.T) {
	for _, c := range []struct {
		file               string
		draught, published float64
	}{{"cotas-offsets.xlsx", 1.25, 43.048}, {"kvlcc2-offsets.dat", 10, 139200}, {"kvlcc2-offsets.dat", 20, 297400}} {
		data := thirdParty(t, c.file)
		straight, smooth := mustRead(t, data, named(c.file, schema.Hull{Loft: "straight"})), mustRead(t, data, named(c.file, schema.Hull{}))
		requireNear(t, c.file, under(smooth, c.draught).Volume, c.published, math.Abs(under(straight, c.draught).Volume-c.published)/2)
		if n := len(smooth.Solid.Shell()); n > 20_000 {
			t.Errorf("%s has %d triangles", c.file, n)
		}
	}
}

func TestSharpieIsRefused(t *testing.T) {
	const file = "sharpie-offsets.csv"
	requireFault(t, thirdParty(t, file), named(file, schema.Hull{}), "3: 2-8-6 is in feet, inches and eighths")
}
