package flooding

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/crossflood"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// spreading searches the ways in which one damage may spread.
//
// From each state of rest, water of unknown speed goes first, since it may outrun the
// cross-flooding. Each compartment that it reaches is tried flooded and dry.
type spreading struct {
	method string
	// devicesOnly lets no water pass but by cross-flooding, into empty tanks, and devicesFirst lets that go before the boundaries.
	devicesOnly, devicesFirst bool
	// solved holds the ship by its flooded spaces, since many ways lead through the same.
	solved map[damage.Set]*Afloat
	ends   []*Sequence
}

// start lets cross-flooding end before any boundary gives way, if it is instant.
func (e *spreading) start(s Sequence) error {
	e.solved[s.Final.Set], s.free = s.Afloat, s.Final.Set
	ways := s.Final.ways()
	if s.Final.reading.Instant > 0 && slices.ContainsFunc(ways, way.credited) && slices.ContainsFunc(ways, way.partition) {
		trial := spreading{method: e.method, devicesOnly: true, solved: e.solved}
		if err := trial.from(s); err != nil {
			return err
		}
		e.devicesFirst = trial.ends[0].crossing.within(s.Final.reading.Instant)
	}
	return e.from(s)
}

func (e *spreading) from(s Sequence) (err error) {
	open := slices.DeleteFunc(s.Final.ways(), func(w way) bool { return !w.spreads() || s.Final.Supposed.Shut.Cuts(w.Connection) })
	phase := Phase{Flooding: s.Final, Afloat: s.Afloat}
	if len(open) > 0 {
		if phase.Rest, err = s.Afloat.Rest(s.Side); err != nil {
			return err
		}
	}
	devices, doubtful := phase.reached(slices.Clone(open))
	for _, w := range doubtful {
		if w.Entries[w.outlet] != vessel.OverSill {
			continue
		}
		if sure, err := e.fed(&s, w); err != nil {
			return err
		} else if sure {
			phase.Through, s.free = w.ID, s.free.With(s.Final.compartment(w))
			return e.advance(s, phase, damage.SetOf(w.into()), s.Final.Supposed)
		}
	}
	if devices != nil && e.devicesFirst {
		doubtful = slices.DeleteFunc(doubtful, way.partition)
	}
	switch {
	case len(doubtful) > 0 && !e.devicesOnly:
		return e.seep(s, phase, doubtful)
	case devices != nil:
		return e.crossFlood(s, phase, devices)
	}
	if rooms := roomsAbove(open); rooms != "" && phase.Rest.End != floating.Lost && !e.devicesOnly {
		return e.open(s, rooms)
	}
	ended := s
	if err := ended.timeCrossing(e.method); err != nil {
		return err
	}
	e.ends = append(e.ends, &ended)
	return e.collapse(s)
}

// fed reports whether the sea stands at a way until the room behind it is full: nothing
// upstream holds the water back, and the way is still covered in the state that follows.
func (e *spreading) fed(s *Sequence, w way) (bool, error) {
	if !s.free.Has(w.from()) {
		return false, nil
	}
	after, err := e.solve(s.Final.spreadTo(damage.SetOf(w.into())), s.condition)
	if err != nil {
		return false, err
	}
	rest, err := after.Rest(s.Side)
	return err == nil && rest.End != floating.Lost && w.covered(after, &rest, vessel.Reach), err
}

// roomsAbove holds the rooms behind dry boundaries that reach their floors. Such a room only
// loses buoyancy as the ship heels, so it is taken as open, and its boundary ends no range.
func roomsAbove(dry []way) (rooms damage.Set) {
	for _, w := range dry {
		if (w.partition() || w.Kind == vessel.Rooms) && w.AtFloor(w.outlet) {
			rooms = rooms.With(damage.SetOf(w.into()))
		}
	}
	return rooms
}

// open adds rooms to the last state, with no phase before them.
func (e *spreading) open(s Sequence, rooms damage.Set) error {
	next := s.Final.spreadTo(rooms)
	if s.heldAt == s.Final.Set {
		s.heldAt = next.Set
	}
	s.Final = next
	return e.float(s)
}

// collapse lets the boundaries give way at last, if more has flooded while they held.
func (e *spreading) collapse(s Sequence) (err error) {
	if s.heldAt == "" || s.heldAt == s.Final.Set {
		return nil
	}
	phase := Phase{Flooding: s.Final, Afloat: s.Afloat}
	if phase.Rest, err = s.Afloat.Rest(s.Side); err != nil || phase.Rest.End == floating.Lost {
		return err
	}
	var flooded damage.Set
	supposed := s.Final.Supposed
	for _, w := range s.yielding {
		if supposed.Shut = supposed.Shut.Without(damage.Cutting(w.Connection)); !s.Final.Set.Has(w.into()) {
			flooded, phase.Through = flooded.With(damage.SetOf(w.into())), w.ID
		}
	}
	s.yielding, s.heldAt = nil, ""
	return e.advance(s, phase, flooded, supposed)
}

// reached sorts the ways that lie under water. One of unknown speed is left out
// beside a device into the same compartment, whose flow it can only hasten.
func (p *Phase) reached(open []way) (devices, doubtful []way) {
	if len(open) == 0 || p.Rest.End == floating.Lost {
		return nil, nil
	}
	var crossed damage.Set
	open = slices.DeleteFunc(open, func(w way) bool { return !w.covered(p.Afloat, &p.Rest, w.holds()) })
	for _, w := range open {
		if w.credited() {
			devices, crossed = append(devices, w), crossed.With(p.Flooding.compartment(w))
		}
	}
	for _, w := range open {
		if !crossed.Has(w.into()) {
			doubtful = append(doubtful, w)
		}
	}
	return devices, doubtful
}

// compartment holds the space into which a way leads, with its other rooms.
func (f *Flooding) compartment(w way) damage.Set { return withRooms(f.Vessel, damage.SetOf(w.into())) }

// compartments lists those of some ways, each once.
func (f *Flooding) compartments(ways []way) (sets []damage.Set) {
	for _, w := range ways {
		if set := f.compartment(w); !slices.Contains(sets, set) {
			sets = append(sets, set)
		}
	}
	return sets
}

// each calls try for every choice of the compartments that stay dry.
func (e *spreading) each(s Sequence, doubtful []damage.Set, try func(s Sequence, dry damage.Set) error) error {
	dry := choices(s.Final.Vessel, doubtful, s.doubts)
	s.Unsearched = s.Unsearched || len(dry) < 1<<min(30, len(doubtful))
	if s.doubts += len(doubtful); e.devicesOnly {
		dry = dry[:1]
	}
	for _, set := range dry {
		if err := try(s, set); err != nil {
			return err
		}
	}
	return nil
}

func (e *spreading) seep(s Sequence, phase Phase, ways []way) error {
	return e.each(s, s.Final.compartments(ways), func(s Sequence, dry damage.Set) error {
		var flooded damage.Set
		supposed, phase := s.Final.Supposed, phase
		for _, w := range ways {
			if !dry.Has(w.into()) {
				flooded, phase.Through = flooded.With(damage.SetOf(w.into())), w.ID
				continue
			}
			supposed.Shut = supposed.Shut.With(damage.Cutting(w.Connection))
			if !w.collapses(&phase) {
				continue
			}
			if sure, err := e.fed(&s, w); err != nil {
				return err
			} else if sure {
				s.yielding = append(slices.Clip(s.yielding), w)
			}
		}
		if s.yielding != nil && s.heldAt == "" {
			s.heldAt = withRooms(s.Final.Vessel, s.Final.Set.With(flooded))
		}
		return e.advance(s, phase, flooded, supposed)
	})
}

// collapses reports whether a boundary is sure to give way, and is then wide enough to fill its whole
// compartment in the time allowed for equalization. One into a tank may still pass nothing.
func (w way) collapses(p *Phase) bool {
	if !w.partition() || w.Astray != "" || w.CollapseHead == 0 || w.Area == 0 || w.into().HoldsLiquid() {
		return false
	}
	_, height := p.Afloat.Ship.Clearance(p.Rest.Equilibrium, w.gates(0))
	var volume float64
	for _, room := range p.Flooding.flooded(p.Flooding.compartment(w)) {
		volume += room.Permeability * room.Space.Mass().Volume
	}
	return -height >= w.CollapseHead && crossflood.Time(volume, w.Discharge*w.Area, -height, 0) <= p.Flooding.reading.Longest
}

func (e *spreading) crossFlood(s Sequence, phase Phase, devices []way) error {
	tanks := slices.DeleteFunc(slices.Clone(devices), func(w way) bool { return !w.into().HoldsLiquid() })
	return e.each(s, s.Final.compartments(tanks), func(s Sequence, full damage.Set) error {
		var flooded damage.Set
		supposed, phase := s.Final.Supposed, phase
		for _, w := range devices {
			if !full.Has(w.into()) {
				flooded, phase.devices = flooded.With(damage.SetOf(w.into())), append(phase.devices, w)
			}
		}
		supposed.Full = supposed.Full.With(full)
		return e.advance(s, phase, flooded, supposed)
	})
}

// advance floods further spaces, or none, under a supposition.
func (e *spreading) advance(s Sequence, phase Phase, flooded damage.Set, supposed Supposition) error {
	s.Final = s.Final.spreadTo(flooded)
	if s.Final.Supposed = supposed; flooded != "" {
		s.Phases = append(slices.Clip(s.Phases), phase)
	}
	return e.float(s)
}

// float solves the last state of a sequence, and goes on from it.
func (e *spreading) float(s Sequence) error {
	solved, err := e.solve(s.Final, s.condition)
	if err != nil {
		return err
	}
	s.Afloat = new(*solved)
	s.Final.gate(s.Afloat, "", nil)
	return e.from(s)
}

func (e *spreading) solve(f *Flooding, c *vessel.Condition) (_ *Afloat, err error) {
	if e.solved[f.Set] == nil {
		e.solved[f.Set], err = f.Float(c)
	}
	return e.solved[f.Set], err
}
