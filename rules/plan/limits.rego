# METADATA
# description: Says where a limiting KG can be given, by the rules that keep a condition within what was calculated.
package plan.limits

import data.lib.cases
import data.plan.probabilistic
import data.solas2009.trims
import data.submission.bearing
import data.submission.conditions

metres(length) := $"{fixed(length, 3)} m"

lightest := draught if {
	draught := cases.conditions.dl.draught
} else := input.submission.dimensions.lightship_draught

# METADATA
# description: Why a loading, which has a draught and a trim, has no limit; empty if it may have one.
outside(loading) := $"it is deeper than the subdivision draught of {metres(input.particulars.draught)}" if {
	not meets(input.particulars.draught + conditions.slack, loading.draught)
} else := $"it is lighter than the lightest draught of {metres(lightest)}" if {
	lightest
	not meets(loading.draught + conditions.slack, lightest)
} else := "the index cannot be computed without the conditions that mark its draughts" if {
	bearing.index
	probabilistic.indices == []
} else := $"its trim is {metres(far[0].actual)} from any calculated one, over {metres(far[0].at_most)}" if {
	far := [found |
		some method in probabilistic.methods
		found := trims.measured(method, {}, loading)
		found.status == "fail"
	]
	far != []
} else := ""

outside_each(loadings) := [outside(loading) | some loading in loadings]
