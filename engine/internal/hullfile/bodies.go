package hullfile

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// body is one connected, closed and outward surface.
type body struct {
	// number counts from 1 for the largest.
	number    int
	triangles []geometry.Triangle
	covers    []face
	turned    int
	volume    float64
	bounds    r3.Box
}

func (b body) String() string {
	return fmt.Sprintf("body %d (%s m³ within %s)", b.number, figure(b.volume), Describe(b.bounds))
}

// bodies divides a closed mesh, and turns each part outward.
func (m *mesh) bodies(edges edgeList) []body {
	g := newGroups(len(m.faces))
	for uses := range edges.all() {
		for _, u := range uses[1:] {
			g.join(int(uses[0].face), int(u.face), false)
		}
	}
	var members [][]int
	place := make([]int, len(m.faces)) // a root comes before its members
	for i := range m.faces {
		root, _ := g.find(i)
		if root == i {
			place[i], members = len(members), append(members, nil)
		}
		members[place[root]] = append(members[place[root]], i)
	}
	bodies := make([]body, len(members))
	for k, faces := range members {
		b := &bodies[k]
		b.triangles = make([]geometry.Triangle, len(faces))
		for j, i := range faces {
			b.triangles[j] = m.triangle(m.faces[i])
		}
		volume := geometry.NewSolid(b.triangles).Volume()
		for j, i := range faces {
			f := m.faces[i]
			if volume < 0 {
				f.turn()
				b.triangles[j] = m.triangle(f)
			}
			if f.hole > 0 {
				b.covers = append(b.covers, f)
			} else if f.turned {
				b.turned++
			}
		}
		b.volume, b.bounds = max(volume, -volume), boundsOf(b.triangles)
	}
	slices.SortStableFunc(bodies, func(a, b body) int { return cmp.Compare(b.volume, a.volume) })
	for i := range bodies {
		bodies[i].number = i + 1
	}
	return bodies
}

// choose drops the bodies that enclose nothing, and those that the settings leave out.
func (r *reader) choose(bodies []body) ([]body, error) {
	const nothing = 1e-9
	sheets := slices.IndexFunc(bodies, func(b body) bool {
		size := longestSide(bodies[0].bounds)
		return b.volume <= nothing*size*size*size
	})
	if len(bodies) == 0 || sheets == 0 {
		return nil, fault(0, "export the whole shell; for one side, set half: true", "the surface encloses no volume")
	}
	if sheets > 0 {
		r.note("", "left out loose surfaces that enclose nothing (%d), the first within %s", len(bodies)-sheets, Describe(bodies[sheets].bounds))
		bodies = bodies[:sheets]
	}
	if r.Bodies != nil {
		if last := slices.Max(r.Bodies); last > len(bodies) {
			return nil, fault(0, "correct bodies", "bodies names body %d, and the file holds %d", last, len(bodies))
		}
		bodies = slices.DeleteFunc(bodies, func(b body) bool { return !slices.Contains(r.Bodies, b.number) })
	}
	if len(bodies) > maxBodies {
		return nil, fault(0, "list those that give buoyancy, as bodies: [1]", "the file holds %d bodies, and the limit is %d", len(bodies), maxBodies)
	}
	return bodies, nil
}

// separate drops the bodies that lie inside a larger one, and refuses any volume
// that would count twice.
func (r *reader) separate(bodies []body) (kept []body, err error) {
	// Faceted bodies that are meant to touch overlap by less than this share of the hull.
	const slack = 2e-4
	least := slack * bodies[0].volume
next:
	for _, b := range bodies {
		for _, larger := range kept {
			if !geometry.Near(larger.bounds, b.bounds, 0) {
				continue
			}
			if share := shareInside(b.triangles, larger.triangles); share > 0.99 {
				r.note("to state that it gives no buoyancy, leave it out of bodies, as bodies: [1]", "left out %v, an inner skin or a tank inside body %d", b, larger.number)
				continue next
			} else if share*b.volume > least {
				return nil, fault(0, fmt.Sprintf("unite them in the program that made the file, or keep one, as bodies: [%d]", larger.number),
					"%v overlaps body %d by about %s m³, which would count twice", b, larger.number, figure(share*b.volume))
			}
		}
		if volume, where := tangled(b.triangles); volume > 5*least {
			return nil, fault(0, "unite its parts, or mend its normals, in the program that made the file",
				"the surface passes through itself within %s, so that about %s m³ would count wrongly", Describe(where), figure(volume))
		}
		kept = append(kept, b)
	}
	return kept, nil
}

// noteExtras names each further body that gives buoyancy without having been asked for.
func (r *reader) noteExtras(bodies []body) {
	if r.Bodies != nil || r.enclosed {
		return
	}
	const remedy = "list the bodies that give buoyancy, as bodies: [1] or bodies: [1, 2]"
	main := bodies[0]
	for _, b := range bodies[1:] {
		// The second hull of a catamaran stands apart too, but is large and abreast.
		abreast := b.bounds.Min.X < main.bounds.Max.X && b.bounds.Max.X > main.bounds.Min.X && b.bounds.Min.Z < main.bounds.Max.Z && b.bounds.Max.Z > main.bounds.Min.Z
		if geometry.Near(main.bounds, b.bounds, 1e-4*longestSide(main.bounds)) || abreast && b.volume > main.volume/2 {
			r.note(remedy, "%v gives buoyancy beside body 1", b)
		} else {
			r.notes = append(r.notes, Note{fmt.Sprintf("%v is a stray body: it lies apart from the hull, yet gives buoyancy", b), remedy, true})
		}
	}
}
