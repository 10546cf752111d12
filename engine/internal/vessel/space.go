package vessel

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

const (
	// Contact is the gap, m, within which two boundaries count as one.
	Contact = 1e-3
	// Flush is the same for a damage: no breach ends between two boundaries as
	// close as this. It is less than any plating, and more than a limit's rounding to the millimetre.
	Flush = 5e-3
	// noVolume, m³, is less than any real space and more than rounding.
	noVolume = 1e-6
)

// Space is a watertight space, cut from the hull.
type Space struct {
	Given *schema.Space
	Index int
	// Pieces are its convex cuts of the hull.
	Pieces []Piece
	Solid  geometry.Solid
	Tree   *geometry.Tree
	Bounds r3.Box

	// UnderDeck is its part beneath the bulkhead deck, which spans UnderDeckX.
	UnderDeck  geometry.Mass
	UnderDeckX Range
	// Holding is set if it holds water on deck. OnDeck is the same, and is set if it also stands on that deck.
	Holding, OnDeck *DeckPart
	// UnderRoRoX is the range of x in which it lies beneath the deck that holds water, or Nowhere.
	UnderRoRoX Range
	// Ported spaces give no buoyancy, and are open to the sea in any case: they have
	// freeing ports, are stated not to be buoyant, or hold water wholly over hull.top.
	Ported bool

	// portStretches are the parts of its freeing ports that open into it.
	portStretches []schema.PortStretch
	// onBulkheadDeck means that it stands there, or is a ro-ro space that reaches through.
	onBulkheadDeck bool
	// whole is Solid, and wholePieces is Pieces, with what lies over hull.top if overTop is set.
	whole       geometry.Solid
	wholePieces []Piece
	overTop     bool
}

// Piece is the hull inside one convex region.
type Piece struct {
	Region []geometry.Plane
	Solid  geometry.Solid
	Bounds r3.Box
}

// ID is the space's id.
func (s *Space) ID() string { return s.Given.ID }

// Volume is the moulded volume.
func (s *Space) Volume() float64 { return s.Tree.Mass().Volume }

// Space finds a space by id, or returns nil.
func (v *Vessel) Space(id string) *Space { return v.spaceByID[id] }

// AddSpaces cuts the spaces from the hull and checks that they do not overlap.
func (v *Vessel) AddSpaces(ctx context.Context) error {
	given := v.Document.Spaces
	regions := make([][][]geometry.Plane, len(given))
	v.Levels = []float64{math.Inf(-1), math.Inf(1), v.Document.Dimensions.BulkheadDeck}
	for i, s := range given {
		field := item("spaces", i)
		regions[i] = v.regions(field, s.Limits())
		if len(s.Parts) > 0 {
			var parts [][]geometry.Plane
			for j, part := range s.Parts {
				parts = append(parts, v.regions(item(field+".parts", j), part)...)
			}
			regions[i] = v.intersect(field, parts, regions[i])
		}
		if s.File != "" {
			pieces, levels := v.meshRegions(field+".file", s.File)
			regions[i], v.Levels = v.intersect(field, regions[i], pieces), append(v.Levels, levels...)
		}
		for _, part := range append([]schema.Part{s.Limits()}, s.Parts...) {
			v.Levels = append(v.Levels, heightsOf(part)...)
		}
	}
	for _, corner := range v.Document.Dimensions.DeckLine {
		v.Levels = append(v.Levels, corner[1])
	}
	v.Levels = Distinct(v.Levels, 1e-10)
	v.slabs = new(sync.Map)
	defer func() { v.slabs = nil }()
	v.Spaces, v.spaceByID = make([]*Space, len(given)), map[string]*Space{}
	if err := parallel.Each(ctx, len(given), func(i int) error {
		v.Spaces[i] = v.newSpace(i, regions[i])
		return nil
	}); err != nil {
		return err
	}
	v.findRoRoDecks()
	for i, s := range v.Spaces {
		v.spaceByID[s.ID()] = s
		if len(s.Pieces) == 0 && s.Holding == nil && len(regions[i]) > 0 {
			v.warn(item("spaces", i), fmt.Sprintf("space %s lies wholly outside the hull", s.ID()), "check its limits, or remove it")
		}
	}
	v.checkOverlaps()
	v.takeBuoyancy()
	v.addDeckFittings()
	v.views = v.newViews()
	v.findMainBulkheads()
	v.checkMeshBarriers()
	v.connect()
	return nil
}

func (v *Vessel) newSpace(index int, regions [][]geometry.Plane) *Space {
	s := &Space{Given: &v.Document.Spaces[index], Index: index}
	s.Pieces, s.Solid = piecesOf(regions, v.cut)
	s.Tree, s.Bounds = geometry.NewTree(s.Solid), s.Solid.Bounds()
	if len(s.Pieces) == 0 {
		s.Bounds = r3.Box{}
	}

	// A sliver thinner than Flush does not put a space on that side of the deck.
	beneath, above := Within(s.Solid, v.Deck.Under(-Flush)), Within(s.Solid, v.Deck.Over(0))
	if !beneath.Empty() {
		s.UnderDeck, s.UnderDeckX = Within(s.Solid, v.Deck.Under(0)).Mass(), XOf(beneath.Bounds())
	}
	reachesUp := !Within(above, v.Deck.Over(Flush)).Empty()
	touches := !Within(above, v.Deck.Under(10*Contact)).Empty()
	s.onBulkheadDeck = reachesUp && touches && (beneath.Empty() || s.Given.Use == "ro-ro")
	v.addOverTop(s, regions)
	return s
}

// addOverTop cuts a space of a ro-ro ship again from the whole hull, since water on deck rises past hull.top.
func (v *Vessel) addOverTop(s *Space, regions [][]geometry.Plane) {
	s.whole, s.wholePieces = s.Solid, s.Pieces
	top := v.Document.Hull.Top
	if top == nil || len(s.Pieces) > 0 && s.Bounds.Max.Z < *top-Contact && len(s.Pieces) == len(regions) ||
		!slices.ContainsFunc(v.Document.Spaces, func(other schema.Space) bool { return other.Use == "ro-ro" }) {
		return
	}
	pieces, whole := piecesOf(regions, func(region []geometry.Plane) geometry.Solid { return v.envelope.Clip(region...) })
	if whole.Bounds().Max.Z > *top+Contact {
		s.whole, s.wholePieces, s.overTop = whole, pieces, true
	}
}

func piecesOf(regions [][]geometry.Plane, cut func([]geometry.Plane) geometry.Solid) (pieces []Piece, all geometry.Solid) {
	var solids []geometry.Solid
	for _, region := range regions {
		if solid := cut(region); solid.Volume() > noVolume {
			pieces, solids = append(pieces, Piece{region, solid, solid.Bounds()}), append(solids, solid)
		}
	}
	return pieces, geometry.Join(solids...)
}

// cut clips the hull. Most regions start with two bulkheads that others share,
// so the hull between those is kept.
func (v *Vessel) cut(region []geometry.Plane) geometry.Solid {
	if len(region) < 2 || region[1].Normal != geometry.AxisX {
		return v.Hull.Clip(region...)
	}
	slab, _ := v.slabs.LoadOrStore([2]geometry.Plane(region), sync.OnceValue(func() geometry.Solid { return v.Hull.Clip(region[:2]...) }))
	return slab.(func() geometry.Solid)().Clip(region[2:]...)
}

// XOf is the lengthwise range of a box.
func XOf(b r3.Box) Range { return Range{b.Min.X, b.Max.X} }

// Union is the least range that holds both.
func Union(a, b Range) Range { return Range{min(a[0], b[0]), max(a[1], b[1])} }

// Nowhere is the inverted range from which Union starts.
var Nowhere = Range{math.Inf(1), math.Inf(-1)}

// Facts describes the space to the rules.
func (s *Space) Facts() schema.SpaceFacts {
	centre, b := s.Tree.Mass().Centre(), s.Bounds
	facts := schema.SpaceFacts{
		ID: s.ID(), Use: s.Given.Use, Volume: s.Volume(), Centre: [3]float64{centre.X, centre.Y, centre.Z},
		X: XOf(b), Y: Range{b.Min.Y, b.Max.Y}, Z: Range{b.Min.Z, b.Max.Z},
		OnDeck: s.onBulkheadDeck, HoldsWater: s.OnDeck != nil, VolumeUnderDeck: s.UnderDeck.Volume,
		TakesDeckWater: s.Holding != nil, PortStretches: s.portStretches,
	}
	if s.OnDeck != nil {
		facts.Headroom = s.OnDeck.headroom()
	}
	return facts
}
