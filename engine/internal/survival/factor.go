package survival

import (
	"math"

	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// Factor is a value of s, with what keeps it under 1.
type Factor struct {
	S         float64
	LimitedBy string
	// At names the opening or critical point, where one limits it.
	At string
	// Supposing names the water that does not pass in the ending that gives it.
	Supposing string
	// Unsearched means that the water may spread in a worse way than those tried.
	Unsearched bool

	supposed flooding.Supposition
	// simulated means that its cross-flooding was followed in time.
	simulated bool
}

func (f *Factor) suppose(v *vessel.Vessel, s flooding.Supposition) {
	f.supposed, f.Supposing = s, s.Words(v)
}

// Reason is what limits the factor, in words.
func (f Factor) Reason() string {
	reason := phrase.Joined(", with ", phrase.Joined(" ", f.LimitedBy, f.At), f.Supposing)
	if f.simulated {
		reason += ", by simulation"
	}
	return reason
}

var whole = Factor{S: 1}

func lesser(a, b Factor) Factor {
	if b.S < a.S {
		return b
	}
	return a
}

// product multiplies factors, and names the least of them.
func product(factors ...Factor) Factor {
	least, s := whole, 1.0
	for _, f := range factors {
		least, s = lesser(least, f), s*f.S
	}
	least.S = s
	return least
}

// share is min(1, value/target) to a power. A curve that was followed just to
// its target has met it, whatever the rounding of degrees to radians.
func share(value, target, power float64, name string) Factor {
	if value >= target*(1-1e-12) {
		return whole
	}
	return Factor{S: math.Pow(max(0, value)/target, power), LimitedBy: name}
}

// Final is s_final of SOLAS 2009 regulation 7-2.3, or s of regulation 25-6.1.1,
// whose C·√(0.5·GZmax·Range) is the same product with square roots. Angles are in degrees.
func Final(formulas string, heel, extent, lever float64, heels [2]float64, target schema.Target) Factor {
	power := 0.25
	if formulas == "1992" {
		power = 0.5
	}
	return product(share(heels[1]-heel, heels[1]-heels[0], 0.5, "heel"), share(extent, target.Range, power, "range"), share(lever, target.Lever, power, "lever"))
}

// intermediate is s_intermediate of regulation 7-2.2.
func intermediate(heel, extent, lever float64, stage schema.StageTarget) Factor {
	if heel > stage.Heel {
		return Factor{LimitedBy: "stage heel"}
	}
	return product(share(extent, stage.Target.Range, 0.25, "stage range"), share(lever, stage.Target.Lever, 0.25, "stage lever"))
}

// Moment is s_mom of regulation 7-2.4, for a heeling moment over the displacement.
func Moment(lever, reserve, heelingLever float64) Factor {
	if heelingLever <= 0 {
		return whole
	}
	return share(lever-reserve, heelingLever, 1, "heeling moment")
}

// Circ574 is the s of MSC/Circ.574 paragraph 2.3 for a case that does not meet
// SOLAS 90. power is that of the heel factor c: ½ as recalled, or 1.
func Circ574(heel, extent, lever, area, power float64, full schema.RatioTarget) Factor {
	f := product(share(full.Heel[1]-heel, full.Heel[1]-full.Heel[0], power, "heel"),
		share(extent, full.Range, 0.25, "range"), share(lever, full.Lever, 0.25, "lever"), share(area, full.Area, 0.25, "area"))
	f.S *= full.Factor * math.Pow(full.Range*full.Lever*full.Area, 0.25)
	return f
}
