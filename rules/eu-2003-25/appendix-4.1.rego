# METADATA
# title: The sea and the basin
# description: >-
#   The sea is a long-crested JONSWAP one with γ 3.3, Tp = 4√Hs and Tz = Tp/1.285. Each run may exceed Hs by 2.5
#   %, and miss Tp by 2.5 % and Tz by 5 %. Beforehand, three probes agree within 5 %. The basin is at least 1 m
#   deep, and should be 2 m wider than the model is long.
# custom:
#   id: eu-2003-25/appendix-4.1
#   clause: Appendix 4.1
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 4.1 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
#   interpretations:
#   - >-
#     The tolerance on Hs is one-sided, as in MSC.141(76): lower waves fail.
#   - >-
#     Each probe must lie within 5 % both of the nominal value and of the mean of the probes.
#   - >-
#     A test in waves over 4 m is undecided.
package eu_2003_25.basin_seas

import data.eu_2003_25.options
import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.tested_seas

test := basin.tests.revised

peak_tolerance := 0.025

zero_crossing_period(hs) := tested_seas.steep_period(hs) / tested_seas.period_ratio.steep

least_width(scale) := (basin.length / scale) + 2

least_depth := 1

hs := test.given.significant_wave_height

tp := tested_seas.steep_period(hs)

judge(run) := array.flatten([
	sections.between(run, "hs", quantity.wave_height, [hs, 1.025 * hs]),
	sections.between(run, "tp", tested_seas.peak_period, basin.around(tp, peak_tolerance)),
	sections.between(run, "tz", tested_seas.zero_crossing, basin.around(zero_crossing_period(hs), 0.05)),
])

runs := basin.all_runs(test)

tank := sections.part(test, "basin")

nominal := {"hs": hs / test.given.scale, "tp": tp / sqrt(test.given.scale)}

variation(key) := sections.on(tank, "probes", named, require.at_most({}, named, max(shares), 0.05)) if {
	values := [probe[key] | some probe in tank.given.probes]
	shares := [abs((value / from) - 1) | some value in values; some from in [nominal[key], sum(values) / count(values)]]
	named := quantity.new($"{key}_variation", $"variation of {key} between the probes", "")
}

probes := quantity.new("probes", "probes", "")

width := sections.at_least(tank, "width", named, least_width(test.given.scale)) if {
	named := quantity.new("basin_width", "basin width", "m")
}

calibration := [sections.lacking(test, "basin", quantity.matter("basin"))] if {
	not tank
} else := array.concat(
	[
		finding.doubted(width, "fail", "that width is recommended; the Administration must judge a narrower basin"),
		sections.at_least(tank, "depth", quantity.new("basin_depth", "basin depth", "m"), least_depth),
		sections.stated(tank, "first_probe_at_model", "the first probe stood where the model starts"),
		sections.on(tank, "probes", probes, require.at_least({}, probes, count(tank.given.probes), 3)),
	],
	[variation(key) | some key, _ in nominal],
)

exempt := options.untested("revised")

findings := array.flatten([
	calibration,
	sections.each([judge(run) | some run in runs], runs),
	tested_seas.too_high(test),
])

dormant := options.section_a_dormant
