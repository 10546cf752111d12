package subdivision

import (
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/schema"
)

// spread adds to a damage the spaces that its cut pipes serve, and all that passages lead to from those.
func (s *survey) spread(set damage.Set, passages []schema.PassageFacts) damage.Set {
	for _, stretch := range s.Stretches {
		if set.Cuts(stretch.Connection) {
			set = set.With(damage.SetOf(stretch.Spaces[1]))
		}
	}
	for before := damage.Set(""); before != set; {
		before = set
		for _, p := range passages {
			if set.Has(s.Space(p.From)) {
				set = set.With(damage.SetOf(s.Space(p.Into)))
			}
		}
	}
	return set
}
