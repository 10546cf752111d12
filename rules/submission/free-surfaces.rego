# METADATA
# title: Free surfaces
# description: >-
#   In a ship with tanks, each condition gives its free-surface moments, or says that KG includes them. A moment of
#   zero is a statement; absence is not.
# custom:
#   id: submission/free-surfaces
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A submission that models no tank is not asked. That it has none is listed among its claims.
package submission.free_surfaces

import data.lib.finding
import data.lib.quantity
import data.submission.bearing

tanks contains space.id if {
	some space in input.spaces
	space.use in {"liquid", "cargo-liquid"}
}

stated(condition) if object.filter(condition, ["free_surfaces", "free_surface_moment"]) != {}

stated(condition) if condition.kg_includes_free_surfaces

findings contains finding.at(object.union(found, {"subject": {"condition": condition.id}}), $"conditions[{i}]") if {
	bearing.stability
	count(tanks) > 0
	some i, condition in input.submission.conditions
	not stated(condition)
	asked := finding.missing("free_surface_moment", "the ship has tanks, but their free surfaces are not given")
	found := finding.noting(
		finding.of(asked, quantity.matter("free_surfaces")),
		"or list free_surfaces, or write kg_includes_free_surfaces: true",
	)
}

exempt := "no tank's free surface is left unstated" if count(findings) == 0
