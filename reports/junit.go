package reports

import (
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string       `xml:"classname,attr"`
	Name    string       `xml:"name,attr"`
	File    string       `xml:"file,attr"`
	Line    int          `xml:"line,attr,omitempty"`
	Failure *junitRemark `xml:"failure"`
	Error   *junitRemark `xml:"error"`
	Skipped *junitRemark `xml:"skipped"`
	Out     string       `xml:"system-out,omitempty"`
}

type junitRemark struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Text    string `xml:",chardata"`
}

// JUnit writes a suite for each ship, with a test for its verdict and one for
// each clause and quantity. What is undecided is an error, never a skip.
func JUnit(w io.Writer, run Run) error {
	all := junitSuites{Name: "marginline"}
	add := func(file string, cases []junitCase) {
		suite := junitSuite{Name: phrase.Plain(file), Cases: cases}
		for i := range cases {
			cases[i].Class, cases[i].File = suite.Name, phrase.Plain(cases[i].File)
			suite.count(&cases[i])
			all.count(&cases[i])
		}
		all.Suites = append(all.Suites, suite)
	}
	for i := range run.Reports {
		add(run.Reports[i].File, junitCases(&run.Reports[i]))
	}
	for _, problems := range gather(run.Unchecked, func(p schema.Problem) string { return p.File }) {
		var lines []string
		for _, p := range problems {
			lines = append(lines, phrase.Plain(p.String()))
		}
		first := problems[0]
		add(first.File, []junitCase{{Name: "verdict", File: first.File, Line: first.Line, Error: &junitRemark{lines[0], notChecked, strings.Join(lines, "\n")}}})
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}

func (n *junitCounts) count(c *junitCase) {
	switch n.Tests++; {
	case c.Failure != nil:
		n.Failures++
	case c.Error != nil:
		n.Errors++
	case c.Skipped != nil:
		n.Skipped++
	}
}

func junitCases(r *schema.Report) []junitCase {
	verdict, lines := junitCase{Name: "verdict", File: r.File}, []string{verdictLine(r)}
	for _, n := range r.Notices {
		lines = append(lines, "Notice: "+noticeLine(n))
	}
	verdict.conclude(r.Verdict, lines)

	cases := []junitCase{verdict}
	for _, alike := range gather(groups(r), func(g group) [2]string { return [2]string{g.Worst.RuleID, g.Worst.Quantity} }) {
		worst := alike[0].Worst
		c := junitCase{Name: phrase.Plain(phrase.Joined(": ", phrase.Joined(" ", phrase.Clause(worst), worst.Quantity), alike[0].Title)), File: r.File}
		if worst.Source != nil {
			c.File, c.Line = worst.Source.File, worst.Source.Line
		}
		var lines []string
		for _, g := range alike {
			lines = append(lines, junitLines(g)...)
		}
		status := alike[0].Section()
		if status == phrase.SetAside && slices.ContainsFunc(alike, func(g group) bool { return g.Section() == schema.Pass }) {
			status = schema.Pass
		}
		c.conclude(status, lines)
		cases = append(cases, c)
	}
	return cases
}

// junitLines list the worst findings that are open, and the worst one of any others.
func junitLines(g group) []string {
	const most = 25
	lines := []string{g.Section() + ": " + phrase.Joined("; ", sentence(g.Worst, g.Message()), g.Tally())}
	if !g.open() {
		return lines
	}
	for _, f := range g.ranked()[1:min(most, len(g.Findings))] {
		lines = append(lines, g.Section()+": "+sentence(f, phrase.Message(f)))
	}
	if more := len(g.Findings) - most; more > 0 {
		lines = append(lines, fmt.Sprintf("%s: %d more, which the HTML, CSV and JSON reports list", g.Section(), more))
	}
	return lines
}

func (c *junitCase) conclude(status string, lines []string) {
	remark := &junitRemark{lines[0], status, strings.Join(lines, "\n")}
	switch status {
	case schema.Fail, schema.NonCompliant:
		c.Failure = remark
	case schema.Pass, schema.Accepted, schema.Compliant:
		c.Out = remark.Text
	case schema.NotApplicable, phrase.SetAside:
		c.Skipped = &junitRemark{Message: lines[0]}
	default:
		c.Error = remark
	}
}
