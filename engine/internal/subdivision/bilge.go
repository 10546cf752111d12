package subdivision

import (
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// BilgeVolumes measures the volumes of the criterion of service up to the
// bulkhead deck, as the bilge pump numeral of SOLAS II-1/35-1.3.2 takes them.
func BilgeVolumes(v *vessel.Vessel) (schema.BilgeVolumes, error) {
	s := &survey{Vessel: v, given: v.Subdivision(), ends: vessel.XOf(v.Bounds)}
	var volumes schema.BilgeVolumes
	machinery, err := s.machinerySpace(v.Compartments())
	if err != nil {
		return volumes, err
	}
	for _, space := range v.Spaces {
		s.under = append(s.under, vessel.Within(space.Solid, v.Deck.Under(0)))
		under := space.UnderDeck.Volume
		if volumes.Hull += under; s.isBunker(space) {
			volumes.Machinery += under
		} else {
			volumes.Machinery += s.volumeIn(space, machinery)
		}
		if space.Given.Use == "accommodation" {
			volumes.Accommodation += under
			volumes.AccommodationAbove += space.Volume() - under
		}
	}
	return volumes, nil
}
