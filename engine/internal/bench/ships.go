//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/lines"
	"github.com/marginline/marginline/schema"
)

func write(folder, name string, s schema.Submission, mesh [][3]lines.Point) string {
	s.Hull.File = name + ".stl"
	must(0, os.WriteFile(filepath.Join(folder, s.Hull.File), lines.STL(mesh), 0o644))
	path := filepath.Join(folder, name+".json")
	must(0, os.WriteFile(path, must(json.Marshal(s)), 0o644))
	return path
}

// finerHull writes the same ship with each triangle split in 16.
func finerHull(path, folder string) string {
	document := must(schema.Load(path))
	top := document.Hull.Top
	document.Hull.Top = nil
	var mesh [][3]lines.Point
	for t := range must(vessel.New(document)).Hull.Triangles() {
		mesh = append(mesh, [3]lines.Point{{t[0].X, t[0].Y, t[0].Z}, {t[1].X, t[1].Y, t[1].Z}, {t[2].X, t[2].Y, t[2].Z}})
	}
	document.Hull = schema.Hull{Top: top}
	return write(folder, "finer", document.Submission, lines.Quartered(lines.Quartered(mesh)))
}

// cruiseShip writes a 290 m ship of 1,225 spaces: 49 lengths in 25 compartments, five decks high and five wide.
func cruiseShip(folder string) string {
	form := lines.Form{
		Lpp: 290, Breadth: 36, Draught: 8.2, Top: 17.5, Overhang: 4, Transom: 7, Bilge: 3, Run: 60, Entrance: 95, Fullness: 2, Rake: 10,
		Bulb: lines.Bulb{Length: 8, HalfBreadth: 2.6, Centre: 4.4, HalfHeight: 3.3},
	}
	s := schema.Submission{
		Format: 1, Ship: schema.Ship{Name: "Cruise ship", Type: "passenger", KeelLaid: "2006-03-01", Passengers: new(3000), Crew: new(1100)},
		Service:        &schema.Service{Voyage: "international"},
		Dimensions:     schema.Dimensions{ForwardPerpendicular: form.Lpp, Breadth: form.Breadth, BulkheadDeck: 14},
		HeelingMoments: &schema.HeelingMoments{Passengers: new(3600.0), SurvivalCraft: new(3000.0), Wind: new(3500.0)},
		Openings:       []schema.Opening{},
		Conditions:     []schema.Condition{{ID: "ds", Draught: new(8.2), KG: 16}, {ID: "dp", Draught: new(7.9), KG: 16.3}, {ID: "dl", Draught: new(7.45), KG: 16.6}},
	}
	const lengths, spacing = 49, 5.9
	y, z := []float64{-19, -13, -5, 5, 13, 19}, []float64{0, 2, 6, 10, 14, form.Top}
	for i := range lengths {
		x := [2]float64{spacing * float64(i), spacing * float64(i+1)}
		switch {
		case i == 0:
			x[0] = -10
		case i%2 == 0:
			s.Bulkheads = append(s.Bulkheads, x[0])
		}
		if i == lengths-1 {
			x[1] = 310
		}
		for j := range len(y) - 1 {
			for k := range len(z) - 1 {
				s.Spaces = append(s.Spaces, schema.Space{
					ID: fmt.Sprintf("S%d-%d-%d", i, j, k), Use: "accommodation", X: &x, Y: &[2]float64{y[j], y[j+1]}, Z: &[2]schema.Level{{Z: z[k]}, {Z: z[k+1]}},
				})
			}
		}
	}
	return write(folder, "cruise", s, form.Mesh(72))
}
