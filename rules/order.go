package rules

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// instrumentOrder is that of reports. Others follow in alphabetical order.
var instrumentOrder = strings.Fields(`submission solas90 italy-circ446 circ574 solas92-cargo solas2009 is-code
	stockholm sjofs-1997-2 eu-2003-25 eu-2008-draft circ1461`)

func compareEntries(a, b entry) int {
	return cmp.Or(compareInstruments(a.Instrument, b.Instrument), compareClauses(a.Clause, b.Clause), cmp.Compare(a.From, b.From))
}

func compareInstruments(a, b string) int {
	rank := func(name string) uint { return uint(slices.Index(instrumentOrder, name)) } // −1 sorts last
	return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(a, b))
}

var clauseParts = regexp.MustCompile(`[0-9]+|[^0-9]+`)

// compareClauses orders clause numbers as a regulation does: 7.9, 7.10, 8.6, 8-1.
func compareClauses(a, b string) int {
	return slices.CompareFunc(clauseParts.FindAllString(a, -1), clauseParts.FindAllString(b, -1), func(x, y string) int {
		m, errX := strconv.Atoi(x)
		n, errY := strconv.Atoi(y)
		if errX == nil && errY == nil {
			return cmp.Compare(m, n)
		}
		return cmp.Compare(strings.ReplaceAll(x, "-", "/"), strings.ReplaceAll(y, "-", "/")) // "/" sorts after "."
	})
}
