# METADATA
# description: >-
#   Paragraph 2.3: s is 1 in a case that fully meets SOLAS 90. Two compartments may heel as far as the
#   Administration can permit.
package circ574.criteria

import data.solas90.area
import data.solas90.heel
import data.solas90.lever
import data.solas90.metacentric_height
import data.solas90.range

stable_upright(case) if not case.symmetrical

stable_upright(case) if meets(case.gm, metacentric_height.least)

most_heel(case) := heel.with_permission if {
	case.compartments > 1
} else := heel.most

met(case) if {
	range.judge(case, case.residual).status == "pass"
	area.judge(case, case.residual).status == "pass"
	lever.measured(case.subject, case.residual.gz_max).status == "pass"
	stable_upright(case)
	meets(most_heel(case), case.residual.heel)
	meets(case.margin_line, 0)
}

unmet := [case.subject | some case in input.cases; not met(case)]
