package engine

import (
	"context"
	"slices"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Notification gathers the data of Annex III of Directive 2003/25/EC: Part II
// if the plan has an index, and Part III if it has water on deck.
func (m *Model) Notification(ctx context.Context, plan schema.Plan) (schema.Notification, error) {
	facts, err := m.Facts(ctx, plan)
	if err != nil {
		return schema.Notification{}, err
	}
	d := m.vessel.Document
	n := schema.Notification{Ship: d.Ship, Particulars: facts.Particulars, LongLowerHold: m.hasLongLowerHold()}
	if d.Service != nil {
		n.Option = d.Service.EUOption
	}
	if d.Ship.Passengers != nil && d.Ship.Crew != nil {
		n.Persons = new(*d.Ship.Passengers + *d.Ship.Crew)
	}
	for field, given := range map[string]bool{
		"service.eu_option": n.Option != "", "ship.imo": d.Ship.IMO != "", "ship.call_sign": d.Ship.CallSign != "",
		"ship.passengers and ship.crew": n.Persons != nil, "ship.gross_tonnage": d.Ship.GrossTonnage != nil, "ship.double_ended": d.Ship.DoubleEnded != nil,
	} {
		if !given {
			n.Missing = append(n.Missing, field)
		}
	}
	slices.Sort(n.Missing)
	n.Missing = append(n.Missing, "the general arrangement plan")

	if plan.Damage != nil && plan.Damage.WaterOnDeck != nil {
		water, least := plan.Damage.WaterOnDeck, facts.Damage.LeastResidualFreeboard
		n.SectionA = &schema.SectionA{
			Method: "calculation", SignificantWaveHeight: water.SignificantWaveHeight, WaterAvoided: least != nil && *least >= water.HighFreeboard,
		}
		if plan.TestedWaveHeight != nil {
			n.SectionA.Method, n.SectionA.SignificantWaveHeight = "model test", *plan.TestedWaveHeight
		}
	}
	if len(plan.Indices) > 0 {
		result, err := m.Index(ctx, plan, plan.Indices[0])
		if err != nil {
			return n, err
		}
		n.Index, n.Missing = &result, append(n.Missing, "the watertight integrity plan")
		summarise(&n)
	}
	return n, nil
}

// hasLongLowerHold looks for a ro-ro space under the deck that crosses a listed bulkhead.
func (m *Model) hasLongLowerHold() bool {
	return slices.ContainsFunc(m.vessel.Spaces, func(s *vessel.Space) bool {
		return s.Given.Use == "ro-ro" && s.UnderDeck.Volume > 0 && slices.ContainsFunc(m.vessel.Document.Bulkheads, func(x float64) bool {
			return s.UnderDeckX[0] < x-vessel.Contact && x+vessel.Contact < s.UnderDeckX[1]
		})
	})
}

// summarise adds the sums of Part II. Every damage is investigated, so that share is zero.
func summarise(n *schema.Notification) {
	n.Shares = []schema.Shares{{Of: "all spaces"}, {Of: "ro-ro spaces"}}
	for i, c := range n.Index.Cases {
		zones, chance := c.Zones[1]-c.Zones[0]+1, c.Contribution+c.Loss
		for len(n.Zones) < zones {
			n.Zones = append(n.Zones, schema.ZoneIndex{Zones: len(n.Zones) + 1})
		}
		n.Zones[zones-1].Attainable += chance
		n.Zones[zones-1].Attained += c.Contribution
		if n.LongLowerHold && c.S == 0 && chance > 0 {
			n.LostCases = append(n.LostCases, i)
		}
		for k := 0; zones <= 2 && (k == 0 || k == 1 && c.RoRo); k++ {
			switch shares := &n.Shares[k]; c.S {
			case 0:
				shares.SZero += chance
			case 1:
				shares.SOne += chance
			default:
				shares.SBetween += chance
			}
		}
	}
	for k := range n.Shares {
		if s := &n.Shares[k]; s.SZero+s.SBetween+s.SOne > 0 {
			total := s.SZero + s.SBetween + s.SOne
			s.SZero, s.SBetween, s.SOne = s.SZero/total, s.SBetween/total, s.SOne/total
		}
	}
}
