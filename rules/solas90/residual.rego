# METADATA
# description: Every finding of regulation 8 on the damaged ship's stability, for the rules that rest on them all.
package solas90.residual

import data.solas90.area
import data.solas90.equalization
import data.solas90.heel
import data.solas90.lever
import data.solas90.margin_line
import data.solas90.metacentric_height
import data.solas90.range
import data.solas90.stages

criteria := array.flatten([
	range.findings, area.findings, lever.findings, stages.findings,
	metacentric_height.findings, heel.findings, margin_line.findings,
	[found | not equalization.exempt; some found in equalization.findings],
])
