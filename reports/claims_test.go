package reports

import (
	"testing"

	"github.com/marginline/marginline/schema"
)

func claiming(value string) Run {
	r := sample()
	r.Claims = []schema.Claim{
		{Field: "ship.passengers", Value: "399", Eased: "the standard of subdivision", Source: schema.Location{File: r.File, Line: 3}},
		{Field: "openings", Value: value, Eased: "the range of stability", Source: schema.Location{File: "ships/openings.csv", Line: 2}},
		{Field: "ship.crew", Value: "0", Eased: "the standard of subdivision", Source: schema.Location{File: r.File, Line: 4}},
	}
	return one(r)
}

func TestClaimsThatEasedTheSameThingShareARow(t *testing.T) {
	run := claiming("none")
	wantAll(t, styled(t, Style{}, run.Reports[0]), `
CLAIMS TAKEN ON TRUST, BY WHAT THEY EASED
  the standard of subdivision
    ship.passengers: 399 (line 3); ship.crew: 0 (line 4)
  the range of stability
    openings: none (ships/openings.csv:2)
`)
	wantAll(t, styled(t, Style{Width: 50}, run.Reports[0]), "(line 3)\n    ship.crew: 0 (line 4)\n")
	wantAll(t, render(t, "markdown", run), "| the standard of subdivision | ship.passengers: 399 (line 3); ship.crew: 0 (line 4) |\n")
	wantAll(t, pageOf(t, run, "C2"), "Claims taken on trust", "<code>ship.crew</code> 0 <i>line\u00a04</i>", "ships/openings.csv:2")
}

func TestNoClaimsNoTable(t *testing.T) {
	wantNone(t, styled(t, Style{}, sample())+render(t, "markdown", one(sample()))+pageOf(t, one(sample()), "C2"), "on trust", "ON TRUST")
}

func TestClaimsStayText(t *testing.T) {
	run := claiming(hostile)
	wantNone(t, styled(t, Style{}, run.Reports[0]), "\x1b", "\u202e", "\nforged")
	wantNone(t, render(t, "markdown", run), "<script", " *b*", " [l]", "@all", "cmd|")
	wantNone(t, pageOf(t, run, "C2"), "<script>alert", "<img", "\u202e")
}
