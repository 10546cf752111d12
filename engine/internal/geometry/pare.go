package geometry

import "gonum.org/v1/gonum/spatial/r3"

// pare cuts every second corner off an outline, again and again, and returns the
// edges that are left. A plane crosses only a few of the triangles so cut off,
// where it would cross half of a fan. Corners on a straight line cost none.
func pare(outline []Edge, yield func(Triangle) bool) (rest []Edge) {
	starting := make(map[Vec]int, len(outline))
	for i, e := range outline {
		starting[e[0]] = i
	}
	used := make([]bool, len(outline))
	var path []Vec
	for first := range outline {
		if used[first] {
			continue
		}
		path = append(path[:0], outline[first][0])
		for i, more := first, true; more && !used[i]; i, more = starting[outline[i][1]] {
			if n := len(path); n > 1 && straight(path[n-2], path[n-1], outline[i][1]) {
				path = path[:n-1]
			}
			used[i], path = true, append(path, outline[i][1])
		}
		for len(path) > 2 {
			path = halve(path, yield)
		}
		if path[0] != path[1] {
			rest = append(rest, Edge{path[0], path[1]})
		}
	}
	return rest
}

func halve(path []Vec, yield func(Triangle) bool) []Vec {
	kept := path[:1]
	for i := 1; i < len(path); i += 2 {
		if i+1 == len(path) {
			return append(kept, path[i])
		}
		if a, b, c := kept[len(kept)-1], path[i], path[i+1]; !straight(a, b, c) {
			yield(Triangle{a, b, c})
		}
		kept = append(kept, path[i+1])
	}
	return kept
}

// straight reports whether three points span no area but that of rounding.
func straight(a, b, c Vec) bool {
	const noArea = 1e-12
	return r3.Norm2(r3.Cross(r3.Sub(b, a), r3.Sub(c, a))) < noArea*noArea
}
