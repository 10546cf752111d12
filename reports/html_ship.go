package reports

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// shipPage is one ship's part of the HTML report.
type shipPage struct {
	Anchor  string
	Report  *schema.Report
	Dossier *schema.Dossier

	Particulars []entry
	// Summary holds what fails, is undecided or is accepted, by section.
	Summary [][]pageGroup
	// Tightest holds the closest passes, and SetAside one group of each clause that would not pass if it applied.
	Tightest, SetAside []pageGroup
	Clauses            []pageClause
	// Idle are the clauses that do not apply.
	Idle []pageGroup
	// Findings is the packed list that the page's script shows.
	Findings string

	Interpreted, Unconfirmed []schema.Rule
	Decisions                []pageDecision
	pictures
}

type entry struct{ Name, Value string }

type pageClause struct {
	Anchor string
	Rule   schema.Rule
	Groups []pageGroup
}

// Sections counts the clause's findings, the gravest status first.
func (c pageClause) Sections() (list []entry) {
	for _, alike := range gather(c.Groups, pageGroup.Section) {
		var count int
		for _, g := range alike {
			count += len(g.Findings)
		}
		list = append(list, entry{alike[0].Section(), strconv.Itoa(count)})
	}
	return list
}

type pageGroup struct {
	group
	// Number is its place in the packed findings, and Anchor leads to its clause.
	Number int
	Anchor string
	// Printed are the findings that stand in the page itself.
	Printed []*schema.Finding
	Steps   []schema.Step
	// PrintSteps is set for an open finding whose workings no earlier one has.
	PrintSteps bool
}

// Unprinted counts the findings that only the script shows.
func (g pageGroup) Unprinted() int { return len(g.Findings) - len(g.Printed) }

type pageDecision struct {
	*schema.Decision
	Findings int
}

func newShipPage(anchor string, r *schema.Report, d *schema.Dossier) (shipPage, error) {
	p := shipPage{Anchor: anchor, Report: r, Dossier: d}
	all := groups(r)
	var steps map[string][]schema.Step
	var cases []schema.Case
	if d != nil {
		p.Particulars, p.pictures, cases, steps = particularsOf(d), picturesOf(r, d), d.Cases, map[string][]schema.Step{}
		for _, x := range d.Explanations {
			steps[x.Finding.Key()+x.Finding.Status] = x.Steps
		}
	}
	rules := slices.Clone(r.Rules)
	list := make([]pageGroup, len(all))
	for i, g := range all {
		at := slices.IndexFunc(rules, func(rule schema.Rule) bool { return rule.ID == g.Worst.RuleID })
		if f := g.Worst; at < 0 {
			at, rules = len(rules), append(rules, schema.Rule{ID: f.RuleID, Instrument: f.Instrument, Clause: f.Clause, Citation: f.Citation})
		}
		list[i] = pageGroup{g, i, fmt.Sprint(anchor, "-clause", at+1), printed(g), steps[g.Worst.Key()+g.Worst.Status], false}
		list[i].PrintSteps = g.open() && !slices.ContainsFunc(list[:i], func(earlier pageGroup) bool { return reflect.DeepEqual(earlier.Steps, list[i].Steps) })
	}
	for _, section := range gather(list, pageGroup.Section) {
		switch section[0].Section() {
		case schema.Pass:
			p.Tightest = tightest(section)
		case phrase.SetAside:
			for _, alike := range gather(section, func(g pageGroup) string { return g.Anchor }) {
				if worst := slices.MinFunc(alike, func(a, b pageGroup) int { return phrase.Severity(a.Worst, b.Worst) }); worst.Worst.WouldBe != schema.Pass {
					p.SetAside = append(p.SetAside, worst)
				}
			}
		case schema.NotApplicable:
		default:
			p.Summary = append(p.Summary, section)
		}
	}
	for i, rule := range rules {
		c := pageClause{Anchor: fmt.Sprint(anchor, "-clause", i+1), Rule: rule}
		c.Groups = slices.DeleteFunc(slices.Clone(list), func(g pageGroup) bool { return g.Anchor != c.Anchor })
		p.add(c)
	}
	accepted := slices.DeleteFunc(slices.Clone(r.Findings), func(f schema.Finding) bool { return f.Decision == nil })
	for _, alike := range gather(accepted, func(f schema.Finding) [3]string { return [3]string{f.Instrument, f.Clause, f.Decision.Reference} }) {
		p.Decisions = append(p.Decisions, pageDecision{alike[0].Decision, len(alike)})
	}
	var err error
	p.Findings, err = pack(r, all, cases)
	return p, err
}

func (p *shipPage) add(c pageClause) {
	if len(c.Groups) == 0 {
		return
	}
	if first := c.Groups[0]; len(c.Groups) == 1 && len(first.Findings) == 1 && first.Section() == schema.NotApplicable {
		p.Idle = append(p.Idle, first)
		return
	}
	p.Clauses = append(p.Clauses, c)
	if len(c.Rule.Interpretations) > 0 {
		p.Interpreted = append(p.Interpreted, c.Rule)
	}
	if slices.ContainsFunc(c.Groups, pageGroup.Unconfirmed) {
		p.Unconfirmed = append(p.Unconfirmed, c.Rule)
	}
}

// printed keeps a short list of items whole, and of damage cases the worst few.
func printed(g group) []*schema.Finding {
	const items, open, settled = 30, 5, 1
	most := settled
	switch {
	case g.Worst.Subject == nil || len(g.Worst.Subject.Flooded) == 0:
		most = items
	case g.open():
		most = open
	}
	return g.ranked()[:min(most, len(g.Findings))]
}

// tightest picks the damage cases and indices that pass by the smallest share of their limit.
func tightest(passes []pageGroup) []pageGroup {
	const most = 6
	list := slices.DeleteFunc(slices.Clone(passes), func(g pageGroup) bool {
		f := g.Worst
		return f.Margin == nil || f.Limit == nil || *f.Limit <= 0 || *f.Margin <= 0
	})
	slices.SortStableFunc(list, func(a, b pageGroup) int {
		return cmp.Compare(*a.Worst.Margin / *a.Worst.Limit, *b.Worst.Margin / *b.Worst.Limit)
	})
	return list[:min(most, len(list))]
}

func particularsOf(d *schema.Dossier) []entry {
	ship, p, service := d.Ship, d.Particulars, cmp.Or(d.Service, &schema.Service{})
	var persons, waves string
	if ship.Passengers != nil || ship.Crew != nil {
		persons = phrase.CountOr(ship.Passengers) + " / " + phrase.CountOr(ship.Crew)
	}
	if service.SignificantWaveHeight != nil {
		waves = metres(*service.SignificantWaveHeight)
	}
	return slices.DeleteFunc([]entry{
		{"Type", ship.Type}, {"IMO number", ship.IMO}, {"Flag", ship.Flag}, {"Keel laid", ship.KeelLaid}, {"Delivered", ship.Delivered},
		{"Gross tonnage", phrase.FixedOr(ship.GrossTonnage, 0, "")}, {"Passengers / crew", persons},
		{"Voyage", phrase.Joined(", class ", service.Voyage, service.Class)}, {"Regular service", strings.Join(service.RegularService, ", ")},
		{"Significant wave height", waves}, {"Subdivision length", metres(p.SubdivisionLength)}, {"Breadth", metres(p.Breadth)},
		{"Subdivision draught", metres(p.Draught)},
	}, func(e entry) bool { return e.Value == "" })
}
