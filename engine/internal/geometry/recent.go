package geometry

import (
	"math"
	"sync/atomic"
)

// recentCuts holds a tree's latest cuts, each in the one slot that its plane
// picks. Only the very same plane finds one, so no result depends on what is held.
type recentCuts [1 << slotBits]atomic.Pointer[recentCut]

const slotBits = 13

type recentCut struct {
	frame Frame
	level float64
	cut   Cut
}

// KeepRecentCuts makes Under quicker for planes that come again. Call it before the first cut.
func (t *Tree) KeepRecentCuts() { t.recent = new(recentCuts) }

func (r *recentCuts) under(t *Tree, f *Frame, level float64) Cut {
	const mix = 0x9e3779b97f4a7c15 // 2⁶⁴ over the golden ratio
	slot := &r[((math.Float64bits(level)*mix^math.Float64bits(f.W.X))*mix^math.Float64bits(f.W.Y))*mix>>(64-slotBits)]
	known := slot.Load()
	if known == nil || known.level != level || known.frame != *f {
		known = &recentCut{*f, level, t.under(f, level)}
		slot.Store(known)
	}
	return known.cut
}
