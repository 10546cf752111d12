package circ1461.figures_test

import data.circ1461.figures

facts(list, breadth) := {
	"submission": {"dimensions": {"aft_perpendicular": -20}, "submitted": {}},
	"particulars": {"breadth": breadth},
	"submitted": list,
}

figure(name, submitted, computed) := {
	"subject": {"id": "A"}, "name": name, "field": "submitted",
	"submitted": submitted, "computed": computed,
}

statuses(list, breadth) := result if {
	result := [found.status | some found in figures.findings] with input as facts(list, breadth)
}

accepts(name, computed, difference, breadth) if statuses(
	[
		figure(name, computed + difference, computed),
		figure(name, computed - difference, computed),
		figure(name, computed + (1.001 * difference), computed),
		figure(name, computed - (1.001 * difference), computed),
	],
	breadth,
) == ["pass", "pass", "undecided", "undecided"]

test_shares if {
	every name in ["displacement", "volume", "mct"] {
		accepts(name, 1000, 20, 20)
	}
	accepts("index", 0.8, 0.008, 20)
}

test_lengthwise_from_the_aft_perpendicular if {
	every name in ["lcb", "lcf"] {
		accepts(name, 10, 0.3, 20)
		accepts(name, 60, 0.5, 20)
	}
	accepts("kml", 40, 0.4, 20)
	accepts("kml", 300, 0.5, 20)
}

test_vertical if {
	every name in ["kb", "kmt", "gm"] {
		accepts(name, 3, 0.03, 20)
		accepts(name, 9, 0.05, 20)
	}
	accepts("gz", 0.1, 0.05, 20)
}

test_transverse if {
	accepts("tcb", 0, 0.04, 8)
	accepts("tcb", 0, 0.05, 20)
}

test_nothing_to_compare if {
	statuses([figure("gz", 0.1, null)], 20) == ["undecided"]
	statuses([], 20) == ["undecided"]
}

test_workings if {
	steps := figures.workings({"id": "A"}) with input as facts([figure("kb", 3, 4)], 20)
	[step.value | some step in steps] == [3, 4]
}
