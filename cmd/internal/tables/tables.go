// Package tables writes the results of the commands other than check.
package tables

import (
	"io"

	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// sheet is a terminal that can write the parts which several results share.
type sheet struct{ *terminal.Terminal }

func newSheet(w io.Writer, style terminal.Style) sheet { return sheet{terminal.New(w, style)} }

// notHeld names the standards that bind the ship and that a result takes no account of.
func (t sheet) notHeld(findings []schema.Finding) {
	for i := range findings {
		t.Line(0, terminal.Yellow, "Not assessed: %s.", findings[i].Message)
	}
}
