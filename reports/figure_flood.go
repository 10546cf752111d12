package reports

import (
	"fmt"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// FloodFigure draws the heel, draught, trim and water of a history's steps against time.
func FloodFigure(h schema.FloodHistory) Figure {
	const mostRemarks = 4
	remarks := append([]string{phrase.FloodDamage(&h), "The ship " + phrase.FloodOutcome(h.Outcome, h.Time) + "."}, phrase.FloodCaveats(&h)...)
	if more := len(remarks) - mostRemarks; more > 1 {
		remarks = append(remarks[:mostRemarks], fmt.Sprintf("The text of the result has %d more such remarks.", more))
	}
	title := h.Ship + ": flooding in condition " + h.Condition
	if len(h.Steps) == 0 {
		return Figure{pageWidth, 0, func(draw.Canvas) {}}.titled(title, remarks...)
	}

	f := floodCharts{FloodHistory: &h, time: span{0, max(1, 1.04*h.Time)}, unit: 1, unitName: "s"}
	if h.Time > 600 {
		f.time.to, f.unit, f.unitName = f.time.to/60, 60, "min"
	}
	one := func(label string, least float64, value func(*schema.FloodState) *float64) Figure {
		return f.figure(label, "", least, 85, floodSeries{solid(ink, 1.2), func(s *schema.FloodState) float64 { return *value(s) }})
	}
	water, keys := f.water()
	if slices.ContainsFunc(h.Events, func(e schema.FloodEvent) bool { return e.Kind == "collapses" }) {
		keys = append(keys, key{words: "a collapse", line: collapseLine})
	}
	if f.lost() {
		keys = append(keys, key{words: "the ship is lost", line: lossLine})
	}
	return stacked(
		one("heel, °", 0.25, func(s *schema.FloodState) *float64 { return s.Heel }),
		one("draught, m", 0.025, func(s *schema.FloodState) *float64 { return s.Draught }),
		one("trim, m", 0.025, func(s *schema.FloodState) *float64 { return s.Trim }),
		f.figure("water, m³", "time, "+f.unitName, 0.5, 150, water...),
	).withLegend(keys...).titled(title, remarks...)
}

var collapseLine, lossLine = dashed(grey, 0.6), solid(failHue, 1)

// floodCharts share an axis of time, in units of so many seconds.
type floodCharts struct {
	*schema.FloodHistory
	time     span
	unit     float64
	unitName string
}

func (f floodCharts) lost() bool { return f.Outcome == "capsized" || f.Outcome == "sunk" }

type floodSeries struct {
	line  draw.LineStyle
	value func(*schema.FloodState) float64
}

// water has a line for each of the wettest spaces, and one for the rest together.
func (f floodCharts) water() (all []floodSeries, keys []key) {
	// Neighbours differ in their dashes too, since twin spaces share a line.
	lines := []draw.LineStyle{
		solid(seaBlue, 1.2), dashed(deckHue, 1.2), solid(passHue, 1.2), dashed(ink, 1.2),
		solid(deckHue, 1.2), dashed(seaBlue, 1.2), solid(ink, 1.2), dashed(passHue, 1.2),
	}
	wet := phrase.WetSpaces(f.Steps)
	for i, line := range lines[:min(len(lines), len(wet))] {
		ids, words := wet[i:i+1], shortened(wet[i], 30)
		if i == len(lines)-1 && len(wet) > len(lines) {
			ids, words = wet[i:], fmt.Sprintf("%d other spaces", len(wet)-i)
		}
		all = append(all, floodSeries{line, func(s *schema.FloodState) float64 { return phrase.WaterIn(s, ids...) }})
		keys = append(keys, key{words: words, line: line})
	}
	return all, keys
}

// scale holds all the points, unless the plunge of a lost ship would flatten what came before. That then runs off the chart.
func (f floodCharts) scale(points []xy) span {
	const plunge = 0.02 // of the time
	whole, before := emptySpan(), emptySpan()
	for _, p := range points {
		if whole.hold(p[1]); p[0]*f.unit <= (1-plunge)*f.Time {
			before.hold(p[1])
		}
	}
	if !f.lost() || before.size() <= 0 || whole.size() <= 2*before.size() {
		return whole
	}
	room := before.size() / 4
	return span{max(whole.from, before.from-room), min(whole.to, before.to+room)}
}

func (f floodCharts) figure(label, timeLabel string, least float64, height vg.Length, all ...floodSeries) Figure {
	lines := make([][]xy, len(all))
	for i, series := range all {
		for k := range f.Steps {
			lines[i] = append(lines[i], xy{f.Steps[k].Time / f.unit, series.value(&f.Steps[k])})
		}
		if f.Outcome == "at-rest" {
			lines[i] = append(lines[i], xy{f.time.to, series.value(f.Last)})
		}
	}
	y := f.scale(slices.Concat(lines...)).padded(0.06, least)
	ch := chart{timeLabel, label, f.time, y, func(p pen) {
		upright := func(style draw.LineStyle, time float64) {
			p.line(style, xy{time / f.unit, y.from}, xy{time / f.unit, y.to})
		}
		for _, e := range f.Events {
			if e.Kind == "collapses" {
				upright(collapseLine, e.Time)
			}
		}
		if f.lost() {
			upright(lossLine, f.Time)
		}
		for i, line := range lines {
			p.line(all[i].line, line...)
		}
	}}
	// The plots line up if each leaves the same room for its widest label.
	var widest vg.Length
	for _, tick := range y.Ticks(y.from, y.to) {
		widest = max(widest, lettering(7, ink).Width(tick.Label))
	}
	return Figure{pageWidth, height, func(c draw.Canvas) { ch.draw(draw.Crop(c, max(0, 24-widest), 0, 0, -4)) }}
}
