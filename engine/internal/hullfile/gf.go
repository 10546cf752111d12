package hullfile

import (
	"iter"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// A GHS geometry file (Creative Systems, Inc.) is in feet, with x aft, y to
// starboard and z up. It defines shapes by sections, places them as components,
// and gathers those into parts.
type (
	gfComponent struct {
		name string
		line int
		// side is 1 for the shape as it is, −1 for its mirror image and 0 for both.
		side, effectiveness float64
		shift               geometry.Vec
		shape               []station
	}
	gfPart struct {
		name       string
		kind       float64
		components []gfComponent
	}
)

// gfDisplacer is the kind of part that gives buoyancy. The others are tanks and windage.
const gfDisplacer = 1

// gfParser reads line by line. After its first error it gives only zeros.
type gfParser struct {
	pull       func() (string, bool)
	line       int
	err        error
	shapes     map[string][]station
	components map[string]gfComponent
}

func (p *gfParser) fail(format string, args ...any) {
	if p.err == nil {
		p.err = fault(p.line, mendLine, format, args...)
	}
}

// raw returns the next line, which may be empty.
func (p *gfParser) raw() string {
	line, ok := p.pull()
	if !ok && p.err == nil {
		p.err = fault(p.line, exportAgain, "the file is cut short: it ends without ****")
	}
	p.line++
	return strings.TrimSpace(line)
}

// text skips empty lines and comments.
func (p *gfParser) text() string {
	for p.err == nil {
		if line := p.raw(); line != "" && line[0] != '\\' {
			return line
		}
	}
	return ""
}

// numbersOf reads the first count items of a line, and returns the others as text.
func (p *gfParser) numbersOf(line string, count int, what string) (numbers []float64, rest []string) {
	words := strings.FieldsFunc(line[:min(len(line), 256)], func(r rune) bool { return r == ',' || r == ' ' || r == '\t' })
	numbers = make([]float64, count)
	for i := range numbers {
		var ok bool
		if i < len(words) {
			numbers[i], ok = parseNumber(words[i])
		}
		if !ok {
			p.fail("found %.40q instead of %s", line, what)
			return make([]float64, count), nil
		}
	}
	return numbers, words[count:]
}

func (p *gfParser) numbers(count int, what string) []float64 {
	numbers, _ := p.numbersOf(p.text(), count, what)
	return numbers
}

func (p *gfParser) count(value float64, least, most int, what string) int {
	if value != float64(int(value)) || value < float64(least) || value > float64(most) {
		p.fail("there are %g %s, and there must be %d to %d", value, what, least, most)
		return 0
	}
	return int(value)
}

func parseGF(text string) ([]gfPart, error) {
	pull, stop := iter.Pull(strings.Lines(text))
	defer stop()
	p := &gfParser{pull: pull, shapes: map[string][]station{}, components: map[string]gfComponent{}}
	p.raw() // the title
	var parts []gfPart
	// Lines between records hold headers, plating, margins and sounding tubes.
	for mark := p.text(); p.err == nil && mark != "****"; mark = p.text() {
		switch mark {
		case "*":
			p.shape()
		case "**":
			p.component()
		case "***":
			parts = append(parts, p.part())
		}
	}
	return parts, p.err
}

func (p *gfParser) shape() {
	name := strings.ToUpper(p.text())
	stations := make([]station, p.count(p.numbers(1, "the number of sections")[0], 2, maxStations, "sections"))
	for i := 0; i < len(stations) && p.err == nil; i++ {
		head := p.numbers(2, "a section's place and number of points")
		s := station{x: head[0], line: p.line}
		if i > 0 && (s.x == stations[i-1].x || i > 1 && (s.x > stations[i-1].x) != (stations[1].x > stations[0].x)) {
			p.fail("the section at %g is repeated or out of order", s.x)
		}
		for range p.count(head[1], 1, maxCorners, "points") {
			// A surface code, a radius and the name of a knuckle line may follow.
			at, rest := p.numbersOf(p.text(), 2, "a point")
			named := slices.ContainsFunc(rest, func(word string) bool { return word[0] > '9' })
			s.offsets = append(s.offsets, offset{at[0], at[1], named})
		}
		stations[i] = s
	}
	p.shapes[name] = stations
}

func (p *gfParser) component() {
	c := gfComponent{name: strings.ToUpper(p.text()), line: p.line}
	if c.side = p.numbers(1, "the side")[0]; c.side != 0 && c.side != 1 && c.side != -1 {
		p.fail("the side is %g, and must be -1, 0 or 1", c.side)
	}
	c.effectiveness = p.numbers(1, "the effectiveness")[0]
	shift := p.numbers(3, "the shift of the shape")
	c.shift = geometry.Vec{X: shift[0], Y: shift[1], Z: shift[2]}
	shape := strings.ToUpper(p.text())
	if c.shape = p.shapes[shape]; c.shape == nil {
		p.fail("no shape %.40q comes before this component", shape)
	}
	p.components[c.name] = c
}

func (p *gfParser) part() gfPart {
	name, _, _ := strings.Cut(p.text(), `\`)
	part := gfPart{name: strings.TrimSpace(name)}
	// The fluid's name may be an empty line.
	line := p.text()
	if _, isKind := parseNumber(line); !isKind {
		line = p.text()
	}
	kind, _ := p.numbersOf(line, 1, "the type of part")
	part.kind = kind[0]
	p.numbers(1, "the specific gravity")
	p.numbers(3, "the reference point")
	for range p.count(p.numbers(1, "the number of components")[0], 1, maxBodies, "components") {
		name := strings.ToUpper(p.text())
		c, known := p.components[name]
		if !known {
			p.fail("no component %.40q comes before this part", name)
		}
		part.components = append(part.components, c)
	}
	return part
}
