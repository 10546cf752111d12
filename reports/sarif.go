package reports

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// SARIF writes SARIF 2.1.0. Code scanning makes an alert of every result, so
// passes are left out, and one result stands for all the damage cases of a
// clause, quantity and loading condition.
func SARIF(w io.Writer, run Run) error {
	s := sarifRun{sarif.NewRun()}
	s.Tool = sarif.NewTool().WithDriver(sarif.NewToolComponent().WithName("Marginline"))
	for i := range run.Reports {
		s.report(&run.Reports[i])
	}
	for _, p := range run.Unchecked {
		rule := schema.Rule{ID: "not-checked", Title: "A submission could not be checked", Summary: "It is invalid, or the tool met a fault. It has no verdict."}
		s.add(rule, "error", notChecked+": "+p.String(), schema.Location{File: p.File, Line: p.Line}, p.File, p.Field, p.Message)
	}
	s.AddInvocation(sarif.NewInvocation().WithExecutionSuccessful(len(run.Unchecked) == 0))
	return phrase.JSON(w, sarif.NewReport().AddRun(s.Run))
}

type sarifRun struct{ *sarif.Run }

var sarifLevels = map[string]string{
	schema.Fail: "error", schema.NonCompliant: "error", schema.Undecided: "warning", schema.Accepted: "note", phrase.SetAside: "note", schema.Compliant: "note",
}

func (s sarifRun) report(r *schema.Report) {
	s.Tool.Driver.WithVersion(r.Tool)
	top := schema.Location{File: r.File}
	if r.Verdict != schema.Compliant || len(phrase.Caveats(r)) > 0 {
		rule := schema.Rule{ID: "verdict", Title: "The verdict on a ship", Summary: "Given unless the ship is compliant without a caveat."}
		s.add(rule, sarifLevels[r.Verdict], verdictLine(r), top, r.File)
	}
	for _, g := range groups(r) {
		if g.Section() == schema.Pass || g.Section() == schema.NotApplicable || g.Section() == phrase.SetAside && g.Worst.WouldBe == schema.Pass {
			continue
		}
		rule := schema.Rule{ID: g.Worst.RuleID, Title: g.Worst.Citation, Summary: g.Worst.Citation, Citation: g.Worst.Citation}
		if i := slices.IndexFunc(r.Rules, func(known schema.Rule) bool { return known.ID == rule.ID }); i >= 0 {
			rule = r.Rules[i]
		}
		for _, alike := range gather(g.ranked(), itemOf) {
			f, part := alike[0], group{Worst: alike[0], Findings: alike}
			text := phrase.Clause(f) + ", " + g.Section() + ": " + sentence(f, part.Message())
			if len(alike) > 1 {
				text += fmt.Sprintf("; worst of %d", len(alike))
			}
			result := s.add(rule, sarifLevels[g.Section()], text, *cmp.Or(f.Source, &top), r.File, f.Quantity, g.Section(), itemOf(f))
			result.WithOccurrenceCount(len(alike))
			if d := f.Decision; d != nil {
				result.AddSuppression(sarif.NewSuppression().WithKind("external").WithStatus("accepted").
					WithJustification(phrase.Plain(phrase.Joined(", ", d.Authority, d.Kind, d.Reference))))
			}
		}
	}
	for _, n := range r.Notices {
		rule := schema.Rule{ID: "notice", Title: "A remark on the submission", Summary: "It changes no verdict."}
		s.add(rule, "note", n.Message, *cmp.Or(n.Source, &top), r.File, n.Message)
	}
}

// itemOf names the condition or item of a finding, whatever the damage.
func itemOf(f *schema.Finding) string {
	s := cmp.Or(f.Subject, &schema.Subject{})
	return s.Condition + "\x00" + s.ID
}

// sarifText keeps brackets from being read as a link.
var sarifText = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`)

// add gives a result a fingerprint from its rule and identity, so that it holds
// when lines move and figures change.
func (s sarifRun) add(rule schema.Rule, level, text string, at schema.Location, file string, identity ...string) *sarif.Result {
	driver := s.Tool.Driver
	index := slices.IndexFunc(driver.Rules, func(d *sarif.ReportingDescriptor) bool { return *d.ID == rule.ID })
	if index < 0 {
		words := func(text string) *sarif.MultiformatMessageString {
			return sarif.NewMultiformatMessageString().WithText(phrase.Plain(text))
		}
		index = len(driver.Rules)
		driver.Rules = append(driver.Rules, sarif.NewReportingDescriptor().WithID(rule.ID).WithShortDescription(words(rule.Title)).
			WithFullDescription(words(rule.Summary)).WithHelp(words(phrase.Joined(" ", rule.Summary, rule.Citation))))
	}
	sum := sha256.Sum256([]byte(strings.Join(append([]string{uriOf(file), rule.ID}, identity...), "\x00")))
	result := sarif.NewResult().WithRuleID(rule.ID).WithRuleIndex(index).WithLevel(level).
		WithMessage(sarif.NewMessage().WithText(sarifText.Replace(phrase.Plain(text)))).
		AddLocation(sarif.NewLocation().WithPhysicalLocation(sarif.NewPhysicalLocation().
			WithArtifactLocation(sarif.NewArtifactLocation().WithURI(uriOf(at.File))).WithRegion(sarif.NewRegion().WithStartLine(max(1, at.Line)))))
	result.PartialFingerprints = map[string]string{"marginline/v1": hex.EncodeToString(sum[:])}
	s.Results = append(s.Results, result)
	return result
}

func uriOf(file string) string {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(file))}
	if filepath.IsAbs(file) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
