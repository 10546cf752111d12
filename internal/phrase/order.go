package phrase

import (
	"cmp"
	"slices"

	"github.com/marginline/marginline/schema"
)

// SetAside is the section of findings that do not count, but have a result.
const SetAside = "set aside"

// Section is a finding's status, or SetAside.
func Section(f *schema.Finding) string {
	if f.Status == schema.NotApplicable && f.WouldBe != "" {
		return SetAside
	}
	return f.Status
}

// Sections is the order in which people read them.
var Sections = []string{schema.Fail, schema.Undecided, schema.Accepted, SetAside, schema.Pass, schema.NotApplicable}

// Severity orders findings worst first. One that fails with no figure, as a
// lost ship does, is worse than any margin.
func Severity(a, b *schema.Finding) int {
	rank := func(f *schema.Finding) int { return slices.Index(Sections, cmp.Or(f.WouldBe, f.Status)) }
	if c := cmp.Compare(rank(a), rank(b)); c != 0 {
		return c
	}
	switch {
	case a.Margin == nil && b.Margin == nil:
		return 0
	case a.Margin == nil:
		return -1
	case b.Margin == nil:
		return 1
	}
	// Of margins equal but for rounding, as a mirrored pair's are, the first stays worst.
	const rounding = 1e-7
	if d := *a.Margin - *b.Margin; d > rounding || d < -rounding {
		return cmp.Compare(d, 0)
	}
	return 0
}

// Worst returns the gravest of some findings, which must not be empty.
func Worst(findings []*schema.Finding) *schema.Finding {
	return slices.MinFunc(findings, func(a, b *schema.Finding) int {
		if c := slices.Index(Sections, Section(a)) - slices.Index(Sections, Section(b)); c != 0 {
			return c
		}
		return Severity(a, b)
	})
}
