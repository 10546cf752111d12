package reports

import (
	"cmp"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// pictures are the drawings of one ship, with what stands beside them.
type pictures struct {
	Arrangement, Floodable, Limits *Figure
	Cases                          []casePicture
	Indices                        []indexPicture
}

type casePicture struct {
	*schema.CaseDrawing
	// Findings are those on this case, the worst first.
	Findings []caseFinding
	// Later are the spaces that flood after the damage itself.
	Later           []string
	Ship, Stability Figure
}

// caseFinding stands for the clauses that say the same of a case.
type caseFinding struct {
	*schema.Finding
	Clauses string
}

type indexPicture struct {
	*schema.Index
	Summary string
	Figure  Figure
	Losses  []phrase.ZoneGroup
}

func picturesOf(r *schema.Report, d *schema.Dossier) (p pictures) {
	if len(d.Arrangement.Profile.Hull) > 0 {
		p.Arrangement = new(arrangementFigure(&d.Arrangement))
	}
	if d.Floodable != nil {
		p.Floodable = new(floodableFigure(d.Floodable, r.Findings))
	}
	if d.Limits != nil {
		p.Limits = new(limitsFigure(d.Limits))
	}
	for i := range d.Drawings {
		p.Cases = append(p.Cases, newCasePicture(r, d, &d.Drawings[i]))
	}
	for i := range d.Indices {
		x := &d.Indices[i]
		losses := phrase.GreatestLosses(x.Cases)
		p.Indices = append(p.Indices, indexPicture{x, indexSummary(x), indexFigure(x), losses[:min(5, len(losses))]})
	}
	return p
}

func sameSubject(a, b *schema.Subject) bool {
	return a != nil && a.Condition == b.Condition && slices.Equal(a.Flooded, b.Flooded) && a.String() == b.String()
}

func newCasePicture(r *schema.Report, d *schema.Dossier, drawing *schema.CaseDrawing) casePicture {
	c := casePicture{CaseDrawing: drawing, Ship: floodedFigure(&d.Arrangement, drawing)}
	marks := leverMarks{noArea: true}
	var findings []*schema.Finding
	for i := range r.Findings {
		f := &r.Findings[i]
		if !sameSubject(f.Subject, &drawing.Subject) || phrase.Section(f) == schema.NotApplicable {
			continue
		}
		findings, marks.noArea = append(findings, f), marks.noArea && f.Quantity != "area"
		if f.Quantity == "gz_max" && f.Limit != nil && *f.Limit > *cmp.Or(marks.required, new(0.0)) {
			marks.required = f.Limit
		}
	}
	slices.SortStableFunc(findings, func(a, b *schema.Finding) int {
		return slices.Index(phrase.Sections, phrase.Section(a)) - slices.Index(phrase.Sections, phrase.Section(b))
	})
	for _, alike := range gather(findings, func(f *schema.Finding) string { return f.Status + phrase.Message(f) }) {
		var clauses []string
		for _, f := range alike {
			clauses = append(clauses, phrase.Clause(f))
		}
		c.Findings = append(c.Findings, caseFinding{alike[0], strings.Join(clauses, ", ")})
	}
	if i := slices.IndexFunc(d.Cases, func(known schema.Case) bool { return sameSubject(&known.Subject, &drawing.Subject) }); i >= 0 {
		marks.wideArea = d.Cases[i].Compartments > 1
	}
	c.Later = slices.DeleteFunc(slices.Clone(drawing.Dry.Flooded), func(id string) bool { return slices.Contains(drawing.Subject.Flooded, id) })
	const section = 200
	height := vg.Length(125 + 35*len(drawing.Sections))
	c.Stability = beside(sectionsFigure(drawing, section, height), leverFigure(drawing.Dry, drawing.Wet, marks, pageWidth-section-12, height))
	return c
}
