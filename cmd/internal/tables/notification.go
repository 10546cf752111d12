package tables

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Notification writes the data of Annex III of Directive 2003/25/EC.
func Notification(w io.Writer, style terminal.Style, n schema.Notification) error {
	t, p := newSheet(w, style), n.Particulars
	doubleEnded := "not given"
	if n.Ship.DoubleEnded != nil {
		doubleEnded = yesOrNo(*n.Ship.DoubleEnded)
	}
	t.Table("ll", [][]string{
		{"I. General", n.Ship.Name},
		{"option", cmp.Or(n.Option, "not given")},
		{"IMO number, call sign", cmp.Or(n.Ship.IMO, "not given") + ", " + cmp.Or(n.Ship.CallSign, "not given")},
		{"L, Ls, B and draught, m", phrase.Joined(", ", phrase.Fixed(p.Length, 2), phrase.Fixed(p.SubdivisionLength, 2), phrase.Fixed(p.Breadth, 2), phrase.Fixed(p.Draught, 2))},
		{"persons", phrase.CountOr(n.Persons)},
		{"gross tonnage", phrase.FixedOr(n.Ship.GrossTonnage, 0, "not given")},
		{"double-ended", doubleEnded},
		{"long lower hold", yesOrNo(n.LongLowerHold)},
	})
	if n.Index != nil {
		t.probabilisticData(n)
	}
	if a := n.SectionA; a != nil {
		t.Blank()
		t.Table("ll", [][]string{
			{"III. Section A", ""}, {"method", a.Method}, {"water on deck avoided", yesOrNo(a.WaterAvoided)},
			{"significant wave height, m", phrase.Fixed(a.SignificantWaveHeight, 2)},
		})
	}
	t.Blank()
	t.Line(0, terminal.Yellow, "Still to add: %s", strings.Join(n.Missing, "; "))
	return t.Flush()
}

func (t sheet) probabilisticData(n schema.Notification) {
	t.Blank()
	t.Line(0, terminal.Bold, "II. Probabilistic data (--format json adds every case with its spaces)")
	if n.Index.Unconfirmed {
		t.Line(0, terminal.Yellow, "%s", phrase.UnconfirmedIndex)
	}
	t.calculations(*n.Index)
	t.Blank()
	rows := [][]string{{"zones damaged", "attainable w·p·v", "attained"}}
	for _, z := range n.Zones {
		rows = append(rows, []string{strconv.Itoa(z.Zones), phrase.Fixed(z.Attainable, 5), phrase.Fixed(z.Attained, 5)})
	}
	t.Table("rrr", rows)
	t.Blank()
	rows = [][]string{{"one- and two-zone damages, %", "not investigated", "s = 0", "0 < s < 1", "s = 1"}}
	for _, s := range n.Shares {
		rows = append(rows, []string{s.Of, phrase.Fixed(100*s.NotInvestigated, 2), phrase.Fixed(100*s.SZero, 2), phrase.Fixed(100*s.SBetween, 2), phrase.Fixed(100*s.SOne, 2)})
	}
	t.Table("lrrrr", rows)
	if n.LongLowerHold {
		t.Line(0, terminal.Normal, "Cases with s = 0 and p > 0: %d", len(n.LostCases))
	}
}
