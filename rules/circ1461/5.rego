# METADATA
# title: Submitted figures
# description: >-
#   The yard's figures may differ from an independent calculation by 2 % in displacement, volume and moment to trim;
#   by 1 % and at most 50 cm in LCB, LCF and GML; by 1 % and at most 5 cm in KB and GMt; by 0.5 % of the breadth and at
#   most 5 cm in TCB; and by 5 cm in levers.
# custom:
#   id: circ1461/5
#   citation: MSC.1/Circ.1461, part 1, section 5, table 1
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A greater difference is undecided, since either calculation may be the wrong one.
#   - >-
#     Shares are of Marginline's figure, with LCB and LCF measured from the aft perpendicular.
#   - >-
#     KMt and KML have the tolerances of GMt and GML, and GZ that of cross curves.
#   - >-
#     The table has no tolerance for a subdivision index. It is given 1 %.
#   - >-
#     The tolerances are used whatever the date, because they test the calculation and not the ship.
package circ1461.figures

import data.lib.finding
import data.lib.quantity

kinds := {
	"displacement": {"label": "displacement", "unit": "t", "share": 0.02},
	"volume": {"label": "volume", "unit": "m³", "share": 0.02},
	"mct": {"label": "moment to change trim", "unit": "t·m", "share": 0.02},
	"lcb": {"label": "LCB", "unit": "m", "share": 0.01, "most": 0.5},
	"lcf": {"label": "LCF", "unit": "m", "share": 0.01, "most": 0.5},
	"kml": {"label": "KML", "unit": "m", "share": 0.01, "most": 0.5},
	"kb": {"label": "KB", "unit": "m", "share": 0.01, "most": 0.05},
	"kmt": {"label": "KMt", "unit": "m", "share": 0.01, "most": 0.05},
	"gm": {"label": "GM", "unit": "m", "share": 0.01, "most": 0.05},
	"tcb": {"label": "TCB", "unit": "m", "share": 0.005, "most": 0.05},
	"gz": {"label": "GZ", "unit": "m", "most": 0.05},
	"index": {"label": "index", "unit": "", "share": 0.01},
}

base(figure) := input.particulars.breadth if {
	figure.name == "tcb"
} else := abs(figure.computed - input.submission.dimensions.aft_perpendicular) if {
	figure.name in {"lcb", "lcf"}
} else := abs(figure.computed)

tolerance(figure) := min(array.concat(
	[part | part := kinds[figure.name].share * base(figure)],
	[most | most := kinds[figure.name].most],
))

named(figure) := quantity.new($"{figure.name}_difference", $"difference in {kind.label}", kind.unit) if {
	kind := kinds[figure.name]
}

judge(figure) := finding.doubted(finding.noting(found, both), "fail", $"{both}; find which model is wrong") if {
	is_number(figure.computed)
	both := $"submitted {figure.submitted}, computed {fixed(figure.computed, 4)}"
	found := require.at_most(figure.subject, named(figure), abs(figure.submitted - figure.computed), tolerance(figure))
} else := object.union(found, {"subject": figure.subject, "quantity": named(figure)}) if {
	found := finding.undecided($"submitted {figure.submitted}, where Marginline finds no such figure; find out why")
}

compared := [finding.at(judge(figure), figure.field) | some figure in input.submitted]

findings := finding.or_else(
	finding.complete(compared, count(input.submitted)),
	finding.missing("submitted", "the section holds no figure to compare"),
)

workings(subject) := [step |
	some figure in input.submitted
	figure.subject == subject
	kind := kinds[figure.name]
	some step in [
		finding.given($"submitted {kind.label}", figure.field, figure.submitted, kind.unit),
		finding.step($"computed {kind.label}", "from the hull and the spaces", figure.computed, kind.unit),
	]
]
