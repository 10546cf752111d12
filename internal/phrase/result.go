package phrase

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/marginline/marginline/schema"
)

// UnconfirmedIndex qualifies such an index.
const UnconfirmedIndex = "The index rests on formulas that are not confirmed against the official text."

// Zones gives "3" or "3-5".
func Zones(zones [2]int) string {
	if zones[0] == zones[1] {
		return strconv.Itoa(zones[0])
	}
	return fmt.Sprintf("%d-%d", zones[0], zones[1])
}

// ZoneGroup sums the cases of one run of zones.
type ZoneGroup struct {
	Zones            [2]int
	Loss, Chance     float64
	LeastS           float64
	LimitedBy        string
	greatestCaseLoss float64
}

// S is the mean over the group's cases, weighted by their probability.
func (g ZoneGroup) S() float64 {
	if g.Chance <= 0 {
		return g.LeastS
	}
	return max(0, min(1, 1-g.Loss/g.Chance))
}

// ZoneGroups gathers cases by their zones, in the order in which those first come.
func ZoneGroups(cases []schema.IndexCase) []ZoneGroup {
	var list []ZoneGroup
	at := map[[2]int]int{}
	for _, c := range cases {
		if _, known := at[c.Zones]; !known {
			at[c.Zones], list = len(list), append(list, ZoneGroup{Zones: c.Zones, LeastS: 1})
		}
		g := &list[at[c.Zones]]
		if g.Loss, g.Chance, g.LeastS = g.Loss+c.Loss, g.Chance+c.Loss+c.Contribution, min(g.LeastS, c.S); c.Loss > g.greatestCaseLoss {
			g.greatestCaseLoss, g.LimitedBy = c.Loss, c.LimitedBy+" in "+c.Condition
		}
	}
	return list
}

// GreatestLosses lists the groups that take the most from an index, the worst first.
func GreatestLosses(cases []schema.IndexCase) []ZoneGroup {
	const most = 10
	list := slices.DeleteFunc(ZoneGroups(cases), func(g ZoneGroup) bool { return g.Loss <= 0 })
	slices.SortStableFunc(list, func(a, b ZoneGroup) int { return cmp.Compare(b.Loss, a.Loss) })
	return list[:min(most, len(list))]
}

// GovernedBy names the clause, quantity and damage that set a limit.
func GovernedBy(l schema.Limit) string {
	f := l.Governing
	if l.Outside {
		return "no limit: " + l.Reason
	} else if f == nil {
		return "GM of zero"
	}
	var where string
	if f.Subject != nil {
		subject := *f.Subject
		if subject.Condition == l.Condition || subject.Condition == "trial" {
			subject.Condition = ""
		}
		where = subject.String()
	}
	text := Joined(": ", Joined(" ", Clause(f), f.Quantity), where)
	if f.Status == schema.Undecided {
		text += " [undecided]"
	}
	if f.Unconfirmed {
		text += " [" + UnconfirmedMark + "]"
	}
	return text
}

// RangeEnds words what ends a range.
var RangeEnds = map[string]string{
	"lever": "where the lever turns negative", "opening": "where the water reaches opening", "barrier": "where the water tops barrier",
	"limit": "at the limit of 60°", "founders": "where the ship sinks",
}

// LimitRemarks says on what terms a limit curve holds.
func LimitRemarks(c schema.LimitCurve) (remarks []string) {
	if len(c.Basis) > 0 {
		kgs := make([]string, len(c.Basis))
		for i, l := range c.Basis {
			kgs[i] = FixedOr(l.KG, 3, "none") + " m in " + l.Condition
		}
		remarks = append(remarks, "The curve holds once the index is submitted with a KG of "+Joined(", ", kgs...)+
			". Until then any other condition is also held to the GM line as submitted. Between points, interpolate GM and not KG.")
	}
	if len(c.Accepted) > 0 {
		decisions := make([]string, len(c.Accepted))
		for i := range c.Accepted {
			d := c.Accepted[i].Decision
			decisions[i] = d.Kind + " " + d.Reference + " of " + d.Authority + " on " + Clause(&c.Accepted[i])
			if d.Expires != "" {
				decisions[i] += " (until " + d.Expires + ")"
			}
		}
		remarks = append(remarks, "The limits rest on what the Administration has decided, and may be lower without it: "+Joined(", ", decisions...)+".")
	}
	if len(c.Unsettled) > 0 && slices.ContainsFunc(slices.Concat(c.Points, c.Conditions), func(l schema.Limit) bool { return l.KG != nil }) {
		clauses := make([]string, len(c.Unsettled))
		for i := range c.Unsettled {
			clauses[i] = Clause(&c.Unsettled[i])
			if c.Unsettled[i].Status == schema.Fail {
				clauses[i] += " (fails)"
			}
		}
		remarks = append(remarks, "The limits are provisional until check also passes "+Joined(", ", clauses...)+".")
	}
	return remarks
}
