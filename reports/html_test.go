package reports

import (
	"io"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func pageOf(t *testing.T, run Run, name string) string {
	t.Helper()
	return written(t, func(w io.Writer) error { return HTML(w, run, []schema.Dossier{dossier(name)}) })
}

func TestHTMLRunsFromTheVerdictToTheDigests(t *testing.T) {
	text := pageOf(t, one(sample()), "C2")
	wantNone(t, text, "ZgotmplZ", " src=", `href="http`, "<link", "url(")
	_, rest, _ := strings.Cut(text, "<body>")
	for _, part := range []string{
		"Test ferry", "2020-01-01", "non-compliant", "Instruments applied", "Failures", "-6.00°", "Undecided", "7.250 m or less", "Notices",
		"Findings by clause", "B / 5", "Arrangement as modelled", "Damage case", "Floodable length", "raised for the long lower hold", "Limit curves",
		"Subdivision index", "The range ends at an opening.", "Unconfirmed formulas", "solas90 8.5", "Accepted decisions", "EX-7", "cdcdcd", "Reviewed by",
	} {
		var found bool
		if _, rest, found = strings.Cut(rest, part); !found {
			t.Fatalf("%q is missing, or out of order", part)
		}
	}
}

func TestHTMLKeepsTextAsText(t *testing.T) {
	run := poisoned()
	run.Unchecked = nil // so that the ship's name is in the title and the footer
	text := pageOf(t, run, hostile)
	wantNone(t, text, "<script>alert", "<img", "]]></style>", "\x1b", "\u202e", "ZgotmplZ")
	wantAll(t, text, "&lt;script&gt;alert(1)")
}
