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
#   - >-
#     These are undecided too: a zero-crossing period over 10 % from that of the spectrum, a roll period under
#     that of the intact ship with a radius of gyration of B/4, and a test in waves over 4 m.
package stockholm.tested_seas

# Paragraphs 1.1 and 1.4 rest on each other, though no rule of either rests on itself.
# regal ignore:circular-import
import data.eu_2003_25.basin_seas
import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.scope
import data.stockholm.wave_height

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
	some found in sections.between(run, "tp", peak_period, band)
] if {
	band := basin.around(period(run), basin_seas.peak_tolerance)
} else := [object.union(sections.lacking(run.damage, "roll_period", peak_period), {"subject": run.subject})]

# Tp over Tz in a JONSWAP sea of each γ.
period_ratio := {"steep": 1.285, "resonant": 1.405}

zero_crossing := quantity.new("zero_crossing_period", "zero-crossing period", "s")

shape(run) := basin.doubts(sections.between(run, "tz", zero_crossing, band), "it may not be a JONSWAP sea") if {
	band := basin.around(run.given.tp / period_ratio[run.given.spectrum], 0.1)
}

judge(run) := array.flatten([sections.at_least(run, "hs", quantity.wave_height, hs), peak(run), shape(run)])

# A quarter of the breadth is well under any ship's radius of gyration, and damage seldom adds to GM.
quickest_roll := (1.571 * input.particulars.breadth) / sqrt(9.81 * max([test.facts.loading.gm, 0.01]))

roll_periods := basin.doubts(checks, "that is too quick for this ship") if {
	checks := [sections.at_least(damage, "roll_period", quantity.new("roll_period", "roll period", "s"), quickest_roll) |
		some damage in basin.damages(test)
		damage.given.roll_period
	]
}

# METADATA
# description: A higher sea is also a longer one, so it need not be the more severe.
too_high(one) := basin.doubts([found], "the method goes no higher, so the Administration must judge") if {
	found := sections.at_most(one, "significant_wave_height", quantity.wave_height, wave_height.unrestricted)
}

runs := basin.all_runs(test)

exempt := basin.absent("original")

findings := array.flatten([
	finding.or_else(sections.each([judge(run) | some run in runs], runs), basin.no_runs),
	roll_periods,
	too_high(test),
])

dormant := scope.exempted
