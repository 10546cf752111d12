package hullfile

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

func areaOf(t geometry.Triangle) float64 { return r3.Norm(t.Normal()) / 2 }

// span covers a closed loop with the triangles of least total area, by dynamic
// programming over its diagonals. They run the way the loop does, and use only
// its corners. Since the search is cubic, the flattest corners are first cut
// off until at most searched are left.
func span(loop []geometry.Vec, searched int) (triangles [][3]int) {
	left := make([]int, len(loop))
	for i := range left {
		left[i] = i
	}
	for len(left) > searched {
		left, triangles = cutEars(loop, left, len(left)-searched, triangles)
	}
	n := len(left)
	cost, apex := make([]float64, n*n), make([]int, n*n)
	for width := 2; width < n; width++ {
		for i, j := 0, width; j < n; i, j = i+1, j+1 {
			a := loop[left[i]]
			chord, best := r3.Sub(loop[left[j]], a), math.Inf(1)
			apex[i*n+j] = i + 1
			for k := i + 1; k < j; k++ {
				if sides := cost[i*n+k] + cost[k*n+j]; sides < best {
					if total := sides + math.Sqrt(r3.Norm2(r3.Cross(chord, r3.Sub(loop[left[k]], a)))); total < best {
						best, apex[i*n+j] = total, k
					}
				}
			}
			// Among covers of equal area, as of a flat deck, short diagonals win.
			const tieBreak = 1e-6
			cost[i*n+j] = best + tieBreak*r3.Norm2(chord)
		}
	}
	var collect func(i, j int)
	collect = func(i, j int) {
		if j-i >= 2 {
			k := apex[i*n+j]
			triangles = append(triangles, [3]int{left[i], left[k], left[j]})
			collect(i, k)
			collect(k, j)
		}
	}
	collect(0, n-1)
	return triangles
}

// cutEars removes up to most corners from the flattest third, no two of them neighbours.
func cutEars(loop []geometry.Vec, left []int, most int, triangles [][3]int) (kept []int, more [][3]int) {
	n := len(left)
	ear := func(i int) [3]int { return [3]int{left[(i+n-1)%n], left[i], left[(i+1)%n]} }
	areas := make([]float64, n)
	for i := range areas {
		e := ear(i)
		areas[i] = areaOf(geometry.Triangle{loop[e[0]], loop[e[1]], loop[e[2]]})
	}
	flat := slices.Sorted(slices.Values(areas))[n/3]
	cut := make([]bool, n)
	for i := range left {
		if cut[i] = most > 0 && areas[i] <= flat && !cut[(i+n-1)%n] && !cut[(i+1)%n]; cut[i] {
			triangles, most = append(triangles, ear(i)), most-1
		} else {
			kept = append(kept, left[i])
		}
	}
	return kept, triangles
}
