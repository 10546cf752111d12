package hullfile

import (
	"fmt"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// displacers returns the components that give or take buoyancy, and names the other parts.
func (r *reader) displacers(parts []gfPart) ([]gfComponent, error) {
	var (
		components []gfComponent
		unread     []string
	)
	for _, part := range parts {
		if part.kind == gfDisplacer {
			components = append(components, part.components...)
		} else {
			unread = append(unread, fmt.Sprintf("%.40s", part.name))
		}
	}
	if len(components) == 0 {
		return nil, fault(0, "export the hull as a part of type 1", "no part of the file displaces water")
	}
	if len(unread) > 0 {
		r.note("give tanks as spaces, and windage as wind_profile", "did not read the parts that displace no water: %s", strings.Join(unread, ", "))
	}
	offsets := 0
	for _, c := range components {
		for _, s := range c.shape {
			offsets += len(s.offsets)
		}
		if c.effectiveness != 1 && c.effectiveness != -1 {
			return nil, fault(c.line, "make it 1 or -1, or remove the component from its part", "component %.40s has an effectiveness of %g, which a solid cannot stand for", c.name, c.effectiveness)
		}
		if offsets > maxOffsets || len(components) > maxBodies {
			return nil, fault(0, "give fewer, or a mesh", "the hull passes the limit of %d components or %d points", maxBodies, maxOffsets)
		}
	}
	return components, nil
}

// surface lofts a component, in the file's coordinates.
func (c gfComponent) surface(smooth bool) []geometry.Triangle {
	l := loft{smooth: smooth, whole: true}
	var triangles []geometry.Triangle
	switch c.side {
	case 0:
		triangles = l.symmetric(c.shape)
	case 1:
		triangles = l.surface(c.shape)
	default:
		triangles = mirrored(l.surface(c.shape))
	}
	shifted := Placement{frame: geometry.Frame{Origin: geometry.Vec{X: -c.shift.X, Y: -c.shift.Y, Z: -c.shift.Z}, U: geometry.AxisX, V: geometry.AxisY, W: geometry.AxisZ}, Factor: 1}
	return shifted.place(triangles)
}

func (r *reader) fromGF(data []byte) ([]geometry.Triangle, error) {
	if r.Units != "" && r.Units != "ft" {
		return nil, fault(0, "remove units", "GHS geometry is always in feet, whatever units it was shown in")
	}
	text, err := textOf(data)
	if err != nil {
		return nil, err
	}
	parts, err := parseGF(text)
	if err != nil {
		return nil, err
	}
	components, err := r.displacers(parts)
	if err != nil {
		return nil, err
	}
	surface := func(c gfComponent) []geometry.Triangle {
		return PlacementOf(r.Hull).place(c.surface(r.Loft == "smooth"))
	}
	var hull []geometry.Triangle
	for _, c := range components {
		if c.effectiveness > 0 {
			hull = append(hull, surface(c)...)
		}
	}
	if r.half() && len(hull) > 0 {
		if hull, err = bothSides(hull); err != nil {
			return nil, err
		}
	}
	if hull, err = r.repair(hull); err != nil {
		return nil, err
	}
	for _, c := range components {
		if c.effectiveness < 0 {
			if hull, err = r.deduct(hull, surface(c), c); err != nil {
				return nil, err
			}
		}
	}
	return hull, nil
}

// deduct takes a tunnel or a well from the hull, as a surface that faces inward.
func (r *reader) deduct(hull, void []geometry.Triangle, c gfComponent) ([]geometry.Triangle, error) {
	void, err := (&reader{enclosed: true}).repair(void)
	if err != nil || r.half() || shareInside(void, hull) < 0.98 {
		return nil, fault(c.line, "fit it to the hull, and give both sides without half", "component %.40s is deducted, but is not a volume inside the whole hull", c.name)
	}
	for _, t := range void {
		hull = append(hull, reversed(t))
	}
	return hull, nil
}
