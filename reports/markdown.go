package reports

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// commentLimit is a little under the 65,536 characters of a comment on GitHub.
const commentLimit = 60_000

// detail is how much a Markdown report says.
type detail int

const (
	everything detail = iota
	withoutPasses
	clausesOnly
	verdictsOnly
)

// Markdown writes a comment for a pull request: the worst finding of each
// clause. To fit, it leaves out the passes, then the figures, then the clauses,
// and says so. No verdict is ever left out.
func Markdown(w io.Writer, run Run) error {
	for level := everything; ; level++ {
		m := markdown{detail: level}
		if m.run(run); m.Len() <= commentLimit || level == verdictsOnly {
			_, err := io.WriteString(w, strings.TrimRight(m.String(), "\n")+"\n")
			return err
		}
	}
}

type markdown struct {
	strings.Builder
	detail detail
}

// markdownText escapes markup, and breaks what would become a link, a mention or a reference.
var markdownText = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`, "~", `\~`, "$", `\$`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "@", "@&#8203;", "#", `\#&#8203;`, "://", ":&#8203;//", "www.", "www&#8203;.",
)

// printf takes markup as its format, and text as its arguments.
func (m *markdown) printf(format string, texts ...string) {
	args := make([]any, len(texts))
	for i, text := range texts {
		args[i] = markdownText.Replace(phrase.Plain(text))
	}
	fmt.Fprintf(&m.Builder, format, args...)
}

func (m *markdown) run(run Run) {
	for _, problems := range gather(run.Unchecked, func(p schema.Problem) string { return p.File }) {
		const most = 10
		m.printf("## %s: NOT CHECKED\n\n", problems[0].File)
		for i, p := range problems {
			if i == most || m.detail == verdictsOnly {
				m.printf("- %s more faults\n", strconv.Itoa(len(problems)-i))
				break
			}
			m.printf("- Fault at %s\n", p.String())
		}
		m.WriteString("\n")
	}
	for i := range run.Reports {
		m.report(&run.Reports[i])
	}
	if len(run.Reports)+len(run.Unchecked) == 0 {
		m.WriteString("No submission was checked.\n")
	}
	if m.detail > everything {
		m.WriteString("*Shortened to fit a comment. The HTML report has every finding.*\n")
	}
}

func (m *markdown) report(r *schema.Report) {
	m.printf("## %s: %s\n\n", r.Ship, strings.ToUpper(r.Verdict))
	m.printf("File %s, under the law as of %s: %s.\n\n", r.File, r.AsOf, counts(r))
	for _, caveat := range phrase.Caveats(r) {
		m.printf("> **%s**\n\n", caveat)
	}
	if m.detail == verdictsOnly {
		if len(r.Notices) > 0 {
			m.printf("Notices: %s.\n\n", strconv.Itoa(len(r.Notices)))
		}
		return
	}
	m.printf("Instruments: %s.\n\n", applied(r))
	var passes []group
	for _, section := range gather(groups(r), group.Section) {
		switch name := section[0].Section(); name {
		case schema.NotApplicable:
		case schema.Pass:
			passes = section
		default:
			m.printf("### %s\n\n", strings.ToUpper(name[:1])+name[1:])
			m.table(section)
		}
	}
	if len(r.KGLimits) > 0 {
		m.WriteString("### KG that would pass, free surfaces included\n\n")
		for _, limit := range r.KGLimits {
			m.printf("- Condition %s\n", suggestion(limit))
		}
		m.WriteString("\n")
	}
	if m.detail < clausesOnly {
		m.claims(r)
	}
	if len(r.Notices) > 0 {
		m.WriteString("### Notices\n\n")
		for _, n := range r.Notices {
			m.printf("- Notice: %s\n", noticeLine(n))
		}
		m.WriteString("\n")
	}
	if m.detail == everything && passes != nil {
		m.WriteString("<details><summary>Passes, with their least margins</summary>\n\n")
		m.table(passes)
		m.WriteString("</details>\n\n")
	}
	m.printf("<sub>Marginline %s, rules %s</sub>\n\n", r.Tool, shortened(r.RulesDigest, 13))
}

func (m *markdown) table(list []group) {
	if m.detail == clausesOnly {
		for _, g := range list {
			var mark string
			if g.Unconfirmed() {
				mark = phrase.UnconfirmedMark
			}
			m.printf("- %s\n", phrase.Joined(", ", phrase.Joined(" ", phrase.Clause(g.Worst), g.Worst.Quantity), fmt.Sprintf("%d of %d", len(g.Findings), g.Of), mark))
		}
		m.WriteString("\n")
		return
	}
	m.WriteString("| Clause | Finding | Margin | Where |\n|---|---|--:|---|\n")
	for _, g := range list {
		// Spaces let a long list of flooded spaces wrap.
		subject := strings.ReplaceAll(g.Worst.Subject.String(), "+", " + ")
		m.printf("| **%s** %s | %s | %s | %s |\n", phrase.Clause(g.Worst), g.Title, g.Message(), phrase.Margin(g.Worst), phrase.Joined("; ", subject, g.Tally(), phrase.Place(g.Worst.Source)))
	}
	m.WriteString("\n")
}
