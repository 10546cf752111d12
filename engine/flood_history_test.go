package engine

import (
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/transient"
	"github.com/marginline/marginline/engine/internal/vessel"
)

func TestTheTwoWaysThroughAFlapHaveTwoNames(t *testing.T) {
	room := &vessel.Space{}
	out := transient.Doubt{Connection: &vessel.Connection{ID: "V", Spaces: [2]*vessel.Space{room, nil}}}
	in := transient.Doubt{Connection: &vessel.Connection{ID: "V", Spaces: [2]*vessel.Space{nil, room}}}
	both := []transient.Doubt{out, in}
	names := []string{doubtName(out, both), doubtName(in, both), doubtName(in, both[1:])}
	if !slices.Equal(names, []string{"V", "V (from the sea)", "V"}) {
		t.Errorf("names %q", names)
	}
}
