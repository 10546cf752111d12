package flooding

import (
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Final opens the spaces to the sea and returns the ship once the water has
// stopped spreading. Its arguments are those of Follow.
func (f *Flooding) Final(c *vessel.Condition, side floating.Side, method string) (*Afloat, error) {
	first, err := f.Float(c)
	if err != nil {
		return nil, err
	}
	sequence, err := f.Follow(c, first, side, method)
	if err != nil {
		return nil, err
	}
	return sequence.Afloat, nil
}
