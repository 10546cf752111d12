package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema"
)

// applyDecisions turns the findings that a decision of the Administration covers
// to accepted. It returns a notice for each decision that had no effect.
func applyDecisions(document *schema.Document, r *schema.Report) []schema.Notice {
	notices := []schema.Notice{}
	for i := range document.Decisions {
		d := &document.Decisions[i]
		var remark string
		switch quantities := limitable(d, r.Findings); {
		case d.Expires != "" && d.Expires < r.AsOf:
			remark = "expired on " + d.Expires + ", and no longer counts"
		case d.Issued > r.AsOf:
			remark = "does not count until " + d.Issued
		case len(quantities) > 1:
			remark = "does not count: its limit could be that of " + strings.Join(quantities, " or ") + "; add quantity"
		case !accept(d, r.Findings) && !r.Partial:
			remark = "is unused: no finding there is open, or none that it covers"
			if i := slices.IndexFunc(r.Findings, func(f schema.Finding) bool { return concerns(d, &f) && f.Status == schema.Undecided && f.Missing != "" }); i >= 0 {
				remark += "; to do without evidence, it must say without: " + r.Findings[i].Missing
			}
		default:
			continue
		}
		notices = append(notices, schema.Notice{
			Message: fmt.Sprintf("decision %s on %s %s %s", d.Reference, d.Instrument, d.Clause, remark),
			Source:  new(document.Locate(fmt.Sprintf("decisions[%d]", i))),
		})
	}
	return notices
}

// limitable lists the quantities that a limit without a quantity could be meant for.
// Passes count too: a limit in seconds must not fall to a heel because the time is in order.
func limitable(d *schema.Decision, findings []schema.Finding) (quantities []string) {
	for i := 0; i < len(findings) && d.Limit != nil && d.Quantity == ""; i++ {
		if f := &findings[i]; concerns(d, f) && (f.Unit != "" || f.Bound != "") && !slices.Contains(quantities, f.Quantity) {
			quantities = append(quantities, f.Quantity)
		}
	}
	slices.Sort(quantities)
	return quantities
}

func accept(d *schema.Decision, findings []schema.Finding) (used bool) {
	for i := range findings {
		if f := &findings[i]; concerns(d, f) && covers(d, f) {
			f.WouldBe, f.Status, f.Decision, used = f.Status, schema.Accepted, d, true
			f.Message = fmt.Sprintf("accepted by %s (%s, %s); otherwise: %s", d.Authority, d.Kind, d.Reference, f.Message)
		}
	}
	return used
}

func concerns(d *schema.Decision, f *schema.Finding) bool {
	return strings.EqualFold(d.Instrument, f.Instrument) && strings.EqualFold(d.Clause, f.Clause)
}

// covers says whether a decision on a finding's clause reaches that finding. The rules call it too.
func covers(d *schema.Decision, f *schema.Finding) bool {
	open := f.Status == schema.Undecided || f.Status == schema.Fail && d.Kind != "permission"
	if !open || d.Without != f.Missing {
		return false
	}
	if d.Quantity != "" && d.Quantity != f.Quantity {
		return false
	}
	if d.Subject != "" && (f.Subject == nil || d.Subject != f.Subject.ID && d.Subject != f.Subject.Condition) {
		return false
	}
	switch {
	case d.Limit == nil:
		return true
	case f.Actual == nil:
		return false
	case f.Bound == schema.AtMost:
		return *f.Actual <= *d.Limit
	default:
		return f.Bound == schema.AtLeast && *f.Actual >= *d.Limit
	}
}
