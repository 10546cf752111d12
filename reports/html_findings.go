package reports

import (
	"cmp"
	"compress/gzip"
	"encoding/base64"
	"encoding/json"
	"errors"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// packed holds every finding for the page's script, worded and in order. Tens
// of thousands of them would be too much as markup.
type packed struct {
	Groups   []packedGroup   `json:"groups"`
	Subjects []packedSubject `json:"subjects"`
}

// packedGroup has a list for each column.
type packedGroup struct {
	Messages []string `json:"messages"`
	Margins  []string `json:"margins"`
	Places   []string `json:"places"`
	// Subjects are places in the list of subjects.
	Subjects []int `json:"subjects"`
}

type packedSubject struct {
	Name  string      `json:"name"`
	Facts [][2]string `json:"facts,omitempty"`
}

// pack gives gzipped JSON in base 64.
func pack(r *schema.Report, list []group, cases []schema.Case) (string, error) {
	facts := map[string]*schema.Case{}
	for i := range cases {
		facts[wrappable(&cases[i].Subject)] = &cases[i]
	}
	var all packed
	places := map[string]int{}
	for _, g := range list {
		var rows packedGroup
		for _, f := range g.ranked() {
			name := wrappable(f.Subject)
			if _, known := places[name]; !known {
				places[name], all.Subjects = len(all.Subjects), append(all.Subjects, packedSubject{phrase.Plain(name), caseFacts(facts[name])})
			}
			rows.Messages, rows.Margins = append(rows.Messages, phrase.Plain(phrase.Message(f))), append(rows.Margins, phrase.Plain(phrase.Margin(f)))
			rows.Places, rows.Subjects = append(rows.Places, phrase.Plain(lineOf(r, f.Source))), append(rows.Subjects, places[name])
		}
		all.Groups = append(all.Groups, rows)
	}
	var text strings.Builder
	coder := base64.NewEncoder(base64.RawURLEncoding, &text)
	packer := gzip.NewWriter(coder)
	err := errors.Join(json.NewEncoder(packer).Encode(all), packer.Close(), coder.Close())
	return text.String(), err
}

// caseFacts words what the engine found in one damage case.
func caseFacts(c *schema.Case) (facts [][2]string) {
	if c == nil {
		return nil
	}
	add := func(name, value string) {
		if value != "" {
			facts = append(facts, [2]string{phrase.Plain(name), phrase.Plain(value)})
		}
	}
	add("main compartments flooded", phrase.CountOr(&c.Compartments))
	add("floods later", strings.Join(c.Spread, ", "))
	add("GM upright", figureOr(c.GM, "m"))
	add("margin line over the water", figureOr(c.MarginLine, "m"))
	if e := c.Equalization; e != nil {
		add("equalization", "from a heel of "+phrase.Figure(e.HeelBefore, "deg")+", in "+cmp.Or(figureOr(e.Time, "s"), "a time that is not known"))
	}
	for _, s := range c.Stages {
		add("stage: "+s.Name, residualWords(&schema.Residual{Heel: s.Heel, Range: s.Range, GZMax: s.GZMax}, "at least "))
	}
	add("final stage", residualWords(&c.Residual, ""))
	if w := c.WaterOnDeck; w != nil {
		add("residual freeboard fr", figureOr(w.ResidualFreeboard, "m"))
		add("water on deck hw", phrase.Figure(w.Height, "m"))
		add("with that water", residualWords(&w.Residual, ""))
		if w.InWayOfDamage != nil {
			add("with it measured in way of the damage", residualWords(w.InWayOfDamage, ""))
		}
	}
	return facts
}

func figureOr(value *float64, unit string) string {
	if value == nil {
		return ""
	}
	return phrase.Figure(*value, unit)
}

func residualWords(r *schema.Residual, bound string) string {
	if r.Heel == nil {
		return "the ship is lost"
	}
	text := "heel " + figureOr(r.Heel, "deg") + ", GZ " + bound + phrase.Figure(r.GZMax, "m") + ", range " + bound + phrase.Figure(r.Range, "deg")
	if r.End == "" {
		return text
	}
	return text + ", ending " + phrase.Joined(" ", phrase.RangeEnds[r.End], r.EndAt) +
		"; area " + phrase.Figure(r.AreaTo22, "m·rad") + " to 22° and " + phrase.Figure(r.AreaTo27, "m·rad") + " to 27°"
}
