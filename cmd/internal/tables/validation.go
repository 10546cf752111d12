package tables

import (
	"io"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Validations lists the spaces of valid submissions.
func Validations(w io.Writer, style terminal.Style, list []schema.Validation) error {
	t := newSheet(w, style)
	for i, v := range list {
		if i > 0 {
			t.Blank()
		}
		t.Line(0, terminal.Bold, "%s: valid", v.File)
		t.Line(0, terminal.Normal, "%s, with a hull of %s m³", v.Ship, phrase.Fixed(v.HullVolume, 2))
		if !v.Complete {
			t.Line(0, terminal.Yellow, "Damage cases also need spaces and conditions.")
		}
		if len(v.Spaces) == 0 {
			continue
		}
		t.Blank()
		table := [][]string{{"space", "use", "volume m³", "x m", "y m", "z m"}}
		for _, s := range v.Spaces {
			table = append(table, []string{s.ID, s.Use, phrase.Fixed(s.Volume, 2), phrase.Fixed(s.Centre[0], 3), phrase.Fixed(s.Centre[1], 3), phrase.Fixed(s.Centre[2], 3)})
		}
		t.Table("llrrrr", table)
	}
	return t.Flush()
}
