package tables

import (
	"strings"
	"testing"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

func TestComparison(t *testing.T) {
	measured := func(status string, margin float64) *schema.Finding {
		return &schema.Finding{Instrument: "solas90", Clause: "8.2.3.1", Quantity: "range", Unit: "deg", Status: status, Margin: &margin}
	}
	moved := schema.Change{Old: measured(schema.Pass, 4), New: measured(schema.Pass, 3)}
	moved.New.Unconfirmed = true
	c := schema.Comparison{New: schema.Outcome{Caveats: []string{"Partial run"}}, Moved: []schema.Change{moved}, Flipped: []schema.Change{
		{Old: measured(schema.Pass, 5), New: measured(schema.Fail, -1)},
		{Old: &schema.Finding{Instrument: "solas90", Clause: "7.4", Status: schema.NotApplicable}},
	}}
	for _, all := range []bool{false, true} {
		var out strings.Builder
		if err := Comparison(&out, terminal.Style{All: all}, c); err != nil {
			t.Fatal(err)
		}
		for text, want := range map[string]bool{
			"range: pass → fail": true, "margin 5.00° → -1.00°": true, "margin 4.00° → 3.00° [" + phrase.UnconfirmedMark + "]": true,
			"New: Partial run": true, "--all also lists the 1": !all, "solas90 7.4: not-applicable → absent": all,
		} {
			if strings.Contains(out.String(), text) != want {
				t.Errorf("with all %v, holding %q should be %v:\n%s", all, text, want, &out)
			}
		}
	}
}
