package tables

import (
	"io"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// SampledIndex writes an index, and then what random breaches give, if any were drawn.
func SampledIndex(w io.Writer, style terminal.Style, x schema.Index) error {
	if err := Index(w, style, x); err != nil || x.Sampled == nil {
		return err
	}
	t, s := newSheet(w, style), x.Sampled
	var partials []string
	for _, p := range s.Partials {
		partials = append(partials, p.Condition+" "+phrase.Fixed(p.Attained, 4))
	}
	t.Blank()
	t.Line(0, terminal.Bold, "A = %s ± %s (standard error) from %d random breaches, seed %d", phrase.Fixed(s.Attained, 4), phrase.Fixed(s.StandardError, 4), s.Breaches, s.Seed)
	t.Line(0, terminal.Normal, "Partial indices: %s", strings.Join(partials, ", "))
	// Three standard errors leave chance about one time in 370.
	switch gain, chance := s.Attained-x.Attained, 3*s.StandardError; {
	case gain > chance:
		t.Line(0, terminal.Normal, "That is %s over the zones' index, which finer subdivision.zones may gain.", phrase.Fixed(gain, 4))
	case gain < -chance:
		t.Line(0, terminal.Yellow, "That is %s under the zones' index, which puts one plane in place of a tapering wing bulkhead.", phrase.Fixed(-gain, 4))
	default:
		t.Line(0, terminal.Normal, "That is the zones' index, within three standard errors.")
	}
	if s.Approximate {
		t.Line(0, terminal.Yellow, "These rules fit no exact distribution of breaches, so the two may differ by some 0.02 more.")
	}
	t.Line(0, terminal.Faint, "The verdict rests on the zones' index alone.")
	return t.Flush()
}
