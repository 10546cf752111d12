package reports

import (
	"io"

	"github.com/marginline/marginline/schema"
)

// Validations lists the spaces of valid submissions.
func Validations(w io.Writer, style Style, list []schema.Validation) error {
	t := newTerminal(w, style)
	for i, v := range list {
		if i > 0 {
			t.blank()
		}
		t.line(0, bold, "%s: valid", v.File)
		t.line(0, plain, "%s, with a hull of %s m³", v.Ship, fixed(v.HullVolume, 2))
		if !v.Complete {
			t.line(0, yellow, "Damage cases also need spaces and conditions.")
		}
		if len(v.Spaces) == 0 {
			continue
		}
		t.blank()
		table := [][]string{{"space", "use", "volume m³", "x m", "y m", "z m"}}
		for _, s := range v.Spaces {
			table = append(table, []string{s.ID, s.Use, fixed(s.Volume, 2), fixed(s.Centre[0], 3), fixed(s.Centre[1], 3), fixed(s.Centre[2], 3)})
		}
		t.table("llrrrr", table)
	}
	return t.flush()
}
