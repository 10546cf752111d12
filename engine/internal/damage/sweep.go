package damage

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// sweep tries every breach from one direction whose edges lie on its steps, at
// every depth up to the greatest. Each such breach is a block of cells, so the
// spaces that it meets are those that its cells meet.
type sweep struct {
	vessel        *vessel.Vessel
	view, pipes   *breach.View
	along, across []step
	depth         float64
	// skin adds the breaches that follow the shell where it falls inboard of the datum.
	skin bool
	// limits gives, for a breach over a range of x, what calls for it and how far
	// across it may go. It reports false for one that is too long, as longer ones then are.
	limits func(x vessel.Range) (call call, breadth float64, ok bool)

	struck map[Set]call
	tried  map[string]call
	key    []byte
}

// strike is a space, or a stretch of pipe, with the least depth at which a breach meets it.
type strike struct {
	space int
	depth float64
}

// strikes are in order of depth.
type strikes []strike

// add takes in those of a neighbouring breach, and reports whether anything changed.
func (list *strikes) add(others strikes) (changed bool) {
	s := *list
	for _, other := range others {
		at := slices.IndexFunc(s, func(known strike) bool { return known.space == other.space })
		if at < 0 {
			at, s = len(s), append(s, other)
		} else if other.depth >= s[at].depth-SameLength {
			continue
		}
		for ; at > 0 && s[at-1].depth > other.depth; at-- {
			s[at] = s[at-1]
		}
		s[at], changed = other, true
	}
	*list = s
	return changed
}

// cells gives what a breach of the greatest depth meets in each step along and across.
func (s *sweep) cells() [][]strikes {
	cells := make([][]strikes, len(s.along))
	var contacts []breach.Contact
	for i, x := range s.along {
		cells[i] = make([]strikes, len(s.across))
		for k, across := range s.across {
			b := breach.Breach{X: x.Range, Across: across.Range, Depth: s.depth}
			contacts = s.view.Meets(b, contacts[:0])
			for _, c := range contacts {
				// What overhangs the datum is opened by the shallowest of breaches.
				cells[i][k].add(strikes{{c.Space, max(0, c.Depth)}})
			}
			contacts = s.pipes.Meets(b, contacts[:0])
			for _, c := range contacts {
				// A pipe that starts at a boundary is cut only with it.
				cells[i][k].add(strikes{{c.Space, max(0, c.Depth) + vessel.Flush}})
			}
		}
	}
	return cells
}

func (s *sweep) isSpace(met strike) bool { return met.space < len(s.vessel.Spaces) }

var errTooMany = errors.New("too many damage cases")

// run returns each set of spaces that some breach opens, with the least that calls for it.
func (s *sweep) run(ctx context.Context) (map[Set]call, error) {
	s.struck, s.tried = map[Set]call{}, map[string]call{}
	cells := s.cells()
	err := s.slide(ctx, cells)
	if err == nil && s.skin && s.toSkin(cells) {
		err = s.slide(ctx, cells)
	}
	return s.struck, err
}

// toSkin has any depth open the outermost space of each cell, and reports whether that changes one.
func (s *sweep) toSkin(cells [][]strikes) (changed bool) {
	for _, slice := range cells {
		for _, cell := range slice {
			if first := slices.IndexFunc(cell, s.isSpace); first >= 0 && cell[first].depth > 0 {
				outermost := strike{space: cell[first].space}
				copy(cell[1:], cell[:first])
				cell[0], changed = outermost, true
			}
		}
	}
	return changed
}

// slide moves windows of every length along the ship.
func (s *sweep) slide(ctx context.Context, cells [][]strikes) error {
	window := make([]strikes, len(s.across))
	for first, aft := range s.along {
		if err := ctx.Err(); err != nil {
			return err
		}
		if len(s.struck) > maxCases {
			return errTooMany
		}
		for k := range window {
			window[k] = window[k][:0]
		}
		// changed is the range of steps across in which the window has grown since it was last tried.
		changed, lastCall, lastBreadth := [2]int{len(window), -1}, call{}, 0.0
		for last := first; last < len(s.along) && !aft.seam; last++ {
			called, breadth, ok := s.limits(vessel.Range{aft.Range[0], s.along[last].Range[1]})
			if !ok {
				break
			}
			for k := range window {
				if window[k].add(cells[last][k]) || called != lastCall || breadth != lastBreadth {
					changed = [2]int{min(changed[0], k), max(changed[1], k)}
				}
			}
			if lastCall, lastBreadth = called, breadth; !s.along[last].seam && called != (call{}) {
				s.cross(window, changed, breadth, called)
				changed = [2]int{len(window), -1}
			}
		}
	}
	return nil
}

// cross tries every pair of limits across a window that takes in a step which has changed.
func (s *sweep) cross(window []strikes, changed [2]int, breadth float64, called call) {
	var met strikes
	for first := 0; first <= changed[1]; first++ {
		if s.across[first].seam {
			continue
		}
		met = met[:0]
		for last, fresh := first, false; last < len(window) && fits(vessel.Range{s.across[first].Range[0], s.across[last].Range[1]}, breadth); last++ {
			if fresh = met.add(window[last]) || fresh; fresh && last >= changed[0] && !s.across[last].seam {
				s.deepen(met, called)
				fresh = false
			}
		}
	}
}

// deepen notes the spaces that each depth opens, with all the pipes that are cut before the next
// space is. It stops at no boundary that is flush with the one before.
func (s *sweep) deepen(met strikes, called call) {
	s.key = s.key[:0]
	for i, opened := 0, max(0, slices.IndexFunc(met, s.isSpace)); i < len(met); i++ {
		mark := uint64(met[i].space) << 1
		if i+1 == len(met) || met[i+1].depth-met[opened].depth > vessel.Flush && s.isSpace(met[i+1]) {
			mark, opened = mark|1, i+1
		}
		s.key = binary.AppendUvarint(s.key, mark)
	}
	before := s.tried[string(s.key)]
	if before.or(called) == before {
		return
	}
	s.tried[string(s.key)] = before.or(called)
	var flooded bitset
	for key := s.key; len(key) > 0; {
		mark, size := binary.Uvarint(key)
		if flooded, key = flooded.with(int(mark>>1)), key[size:]; mark&1 != 0 {
			set := Set(flooded).Leaking(s.vessel)
			s.struck[set] = s.struck[set].or(called)
		}
	}
}
