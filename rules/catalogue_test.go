package rules

import (
	"cmp"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func TestFaultyAnnotationDoesNotLoad(t *testing.T) {
	const from = `#   from: "2000-01-01"`
	for _, c := range []struct{ name, old, new, want string }{
		{"no citation", "#   citation: Fleet manual\n", "", "no citation"},
		{"no title", "# title: Company rule\n", "", "needs a title"},
		{"no date", from + "\n", "", "not a date"},
		{"no such day", "2000-01-01", "2001-02-29", "not a date"},
		{"unquoted date", `"2000-01-01"`, "2000-01-01", "not a date"},
		{"ends before it starts", from, from + "\n#   until: \"1999-12-31\"", "on or after from"},
		{"unquoted clause", from, from + "\n#   clause: 7.10", "need quotes"},
		{"misspelt key", "basis:", "bases:", "bases"},
		{"unknown basis", "basis: read", "basis: guessed", "read or unconfirmed"},
		{"id without a clause", "acme/1", "acme", "instrument/clause"},
		{"no findings", "findings :=", "results :=", "defines no findings"},
		{"no annotation", "# METADATA", "# Notes", "no annotation"},
		{"scope without an answer", "id: acme/1", "instrument: acme", "applicability and edition"},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, err := Load(folderOf(t, strings.Replace(ownRule("1", passing), c.old, c.new, 1)))
			wantProblem(t, err, c.want)
		})
	}
}

func TestDuplicateIDDoesNotLoad(t *testing.T) {
	_, err := Load(folderOf(t, ownRule("1", passing), strings.Replace(ownRule("2", passing), "acme/2", "acme/1", 1)))
	wantProblem(t, err, "the id acme/1 is already that of")
}

func TestVersions(t *testing.T) {
	old := strings.Replace(ownRule("1@old", passing), "#   basis", "#   until: \"2009-12-31\"\n#   basis", 1)
	from := func(day string) string { return strings.Replace(ownRule("1@new", passing), "2000-01-01", day, 1) }

	_, err := Load(folderOf(t, old, from("2009-12-31")))
	wantProblem(t, err, "overlap")

	set, facts := mustLoad(t, old, from("2010-01-01")), trawler()
	for day, want := range map[string]string{"1999-12-31": "", "2000-01-01": "acme/1@old", "2009-12-31": "acme/1@old", "2010-01-01": "acme/1@new"} {
		facts.AsOf = day
		var ran []string
		for _, f := range findingsOf(mustJudge(t, set, facts), "acme", "1") {
			ran = append(ran, f.RuleID)
		}
		if got := strings.Join(ran, " "); got != want {
			t.Errorf("on %s %q ran, want %q", day, got, want)
		}
	}
}

func TestCompareClauses(t *testing.T) {
	ordered := []string{"2", "7", "7.9", "7.10", "8.2.3.1", "8.6", "8-1", "8-2", "10", "Art. 5", "Art. 10"}
	for i, a := range ordered {
		for j, b := range ordered {
			if got := compareClauses(a, b); got != cmp.Compare(i, j) {
				t.Errorf("compareClauses(%q, %q) = %d", a, b, got)
			}
		}
	}
}

func TestMatches(t *testing.T) {
	versioned := schema.Rule{ID: "solas90/8.2.3.1@1998", Instrument: "solas90", Clause: "8.2.3.1"}
	dashed := schema.Rule{ID: "solas90/8-2", Instrument: "solas90", Clause: "8-2"}
	article := schema.Rule{ID: "eu-2003-25/art-6@2023", Instrument: "eu-2003-25", Clause: "Art. 6"}
	for _, c := range []struct {
		selector string
		rule     schema.Rule
		want     bool
	}{
		{"SOLAS90", versioned, true},
		{"solas90/8", versioned, true},
		{"solas90/8.2.3.1", versioned, true},
		{" solas90/8.2.3.1@1998 ", versioned, true},
		{"solas90/8.2.3.1@1990", versioned, false},
		{"solas90/8.2.3.10", versioned, false},
		{"solas90/", versioned, false},
		{"solas9", versioned, false},
		{"stockholm/8", versioned, false},
		{"solas90/8", dashed, false},
		{"eu-2003-25/art-6", article, true},
		{"eu-2003-25/art. 6", article, true},
	} {
		if got := Matches(c.selector, c.rule); got != c.want {
			t.Errorf("Matches(%q, %s) = %v", c.selector, c.rule.ID, got)
		}
	}
}

func TestDigestFollowsContentNotPlace(t *testing.T) {
	plain, err := Digest()
	if loaded := combined(builtInSet(t).digests); err != nil || plain != loaded {
		t.Errorf("Digest() = %s, %v, but the loaded set has %s", plain, err, loaded)
	}
	rule := ownRule("1", passing)
	digest := func(text string) string { return combined(mustLoad(t, text).digests) }
	here, there, edited := digest(rule), digest(rule), digest(rule+"\n")
	if here != there || here == edited || here == plain {
		t.Errorf("digests: %s, moved %s, edited %s, built in %s", here, there, edited, plain)
	}
}
