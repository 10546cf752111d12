# METADATA
# title: The seas (1996)
# description: >-
#   The model meets two long-crested JONSWAP seas of the significant wave height. One has the peak period 4√Hs
#   and γ 3.3. The other has γ 1 and the roll period of the damaged ship, but at most 6√Hs.
# custom:
#   id: stockholm/method-3.1
#   clause: Model test 3.1
#   citation: Stockholm Agreement, model test method, paragraph 3.1
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The method sets no tolerances. A run must reach the wave height; a peak period outside the tolerance of the
#     revised method is undecided.
package stockholm.tested_seas

# Paragraphs 1.1 and 1.4 rest on each other, though no rule of either rests on itself.
# regal ignore:circular-import
import data.eu_2003_25.basin_seas
import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope

test := basin.tests.original

gamma := {"steep": 3.3, "resonant": 1}

steep_period(hs) := 4 * sqrt(hs)

longest_period(hs) := 6 * sqrt(hs)

hs := test.given.significant_wave_height

period(run) := steep_period(hs) if {
	run.given.spectrum == "steep"
} else := min([run.damage.given.roll_period, longest_period(hs)])

peak_period := quantity.new("peak_period", "peak period", "s")

peak(run) := [finding.doubted(found, "fail", "the method sets no tolerance, so the Administration must judge") |
	some found in basin.between(run, "tp", peak_period, band)
] if {
	band := basin.around(period(run), basin_seas.peak_tolerance)
} else := [object.union(sections.lacking(run.damage, "roll_period", peak_period), {"subject": run.subject})]

judge(run) := array.concat([sections.at_least(run, "hs", quantity.wave_height, hs)], peak(run))

runs := basin.all_runs(test)

exempt := basin.absent("original")

findings := finding.or_else(sections.each([judge(run) | some run in runs], runs), basin.no_runs)

dormant := scope.exempted
