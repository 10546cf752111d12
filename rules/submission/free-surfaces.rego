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

asked := object.union(finding.missing("free_surface_moment", ""), {
	"quantity": quantity.matter("free_surfaces"),
	"message": concat(" ", [
		"the ship has tanks, but their free surfaces are not given;",
		"add free_surface_moment, free_surfaces or kg_includes_free_surfaces: true",
	]),
})

findings contains finding.at(object.union(asked, {"subject": {"condition": condition.id}}), $"conditions[{i}]") if {
	bearing.stability
	count(tanks) > 0
	some i, condition in input.submission.conditions
	not stated(condition)
}

exempt := "no tank's free surface is left unstated" if count(findings) == 0
