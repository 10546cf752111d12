// Package tables writes the results of the commands other than check.
package tables

import (
	"io"

	"github.com/marginline/marginline/internal/terminal"
)

// sheet is a terminal that can write the parts which several results share.
type sheet struct{ *terminal.Terminal }

func newSheet(w io.Writer, style terminal.Style) sheet { return sheet{terminal.New(w, style)} }
