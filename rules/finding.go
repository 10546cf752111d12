package rules

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// reader turns the objects that one rule returns into findings.
type reader struct {
	*task
	dormant     *dormancy
	unconfirmed bool
	subjects    map[ast.Object]*schema.Subject
	lines       *locator
	quantities  map[ast.Value]quantity
}

type quantity struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	Unit  string `json:"unit"`
}

// draft is a finding with the parts that only shape its message.
type draft struct {
	schema.Finding
	label, note, field string
	dormant            *dormancy
}

func (r *reader) blank() schema.Finding {
	return schema.Finding{
		Instrument: r.Instrument, Edition: r.edition, Clause: r.Clause, Citation: r.Citation, RequiredBy: r.requiredBy,
		RuleID: r.ID, Rule: schema.Location{File: r.File, Line: r.Line}, Unconfirmed: r.unconfirmed || r.Basis == "unconfirmed",
	}
}

func (r *reader) worded(message string) string {
	if r.caveat != "" {
		return r.caveat + ": " + message
	}
	return message
}

var ruleStatuses = []string{schema.Pass, schema.Fail, schema.Undecided, schema.NotApplicable}

func (r *reader) finding(term *ast.Term) (schema.Finding, error) {
	d := draft{Finding: r.blank(), dormant: r.dormant}
	if err := r.fill(&d, term); err != nil {
		return d.Finding, err
	}
	if d.Actual != nil && d.Limit != nil {
		if d.Margin = new(*d.Actual - *d.Limit); d.Bound == schema.AtMost {
			*d.Margin = *d.Limit - *d.Actual
		}
		if d.Message == "" {
			d.Message = d.comparison()
		}
	}
	if d.Actual != nil && d.Message == "" {
		d.Message = d.label + " " + phrase.Figure(*d.Actual, d.Unit)
	}
	switch {
	case !slices.Contains(ruleStatuses, d.Status):
		return d.Finding, fmt.Errorf("a finding's status must be one of %v, not %q", ruleStatuses, d.Status)
	case d.Status == schema.Pass && d.Margin != nil && *d.Margin < -rounding:
		return d.Finding, fmt.Errorf("a finding cannot pass with %v against a limit of %v", *d.Actual, *d.Limit)
	case d.Message == "":
		return d.Finding, errors.New("a finding needs a message, or an actual value and a limit")
	case d.note != "":
		d.Message += "; " + d.note
	}
	if d.dormant != nil && d.Status != schema.NotApplicable {
		d.setAside()
	}
	d.Message, d.Source = r.worded(d.Message), r.lines.find(d.field, d.Subject)
	return d.Finding, nil
}

func (r *reader) fill(d *draft, term *ast.Term) error {
	object, ok := term.Value.(ast.Object)
	if !ok {
		return fmt.Errorf("a finding must be an object, not %v", term)
	}
	return object.Iter(func(key, value *ast.Term) error { return r.read(d, key, value) })
}

func (r *reader) read(d *draft, key, value *ast.Term) (err error) {
	text := func(into *string) {
		s, ok := value.Value.(ast.String)
		if *into = string(s); !ok {
			err = fmt.Errorf("a finding's %v must be text, not %v", key, value)
		}
	}
	number := func() *float64 {
		x := floatOf(value)
		if math.IsNaN(x) {
			err = fmt.Errorf("a finding's %v must be a number, not %v", key, value)
		}
		return &x
	}
	switch name, _ := key.Value.(ast.String); name {
	case "status":
		text(&d.Status)
	case "message":
		text(&d.Message)
	case "note":
		text(&d.note)
	case "field":
		text(&d.field)
	case "missing":
		text(&d.Missing)
	case "due":
		text(&d.Due)
	case "actual":
		d.Actual = number()
	case "at_least":
		d.Limit, d.Bound = number(), schema.AtLeast
	case "at_most":
		d.Limit, d.Bound = number(), schema.AtMost
	case "subject":
		d.Subject, err = r.subject(value)
	case "quantity":
		var q quantity
		q, err = r.quantity(value)
		d.Quantity, d.label, d.Unit = q.Name, q.Label, q.Unit
	case "unconfirmed":
		d.Unconfirmed = d.Unconfirmed || value.Value == ast.Boolean(true)
	case "dormant":
		if d.dormant == nil {
			d.dormant, err = decode[*dormancy](value)
		}
	default:
		err = fmt.Errorf("a finding has no key %v", key)
	}
	return err
}

func (r *reader) subject(value *ast.Term) (*schema.Subject, error) {
	if object, ok := value.Value.(ast.Object); ok {
		if subject, known := r.subjects[object]; known || object.Len() == 0 {
			return subject, nil
		}
	}
	subject, err := decode[*schema.Subject](value)
	if err != nil {
		return nil, fmt.Errorf(`a finding's subject must be a case's own, or an object such as {"condition": "ds"} or {"id": "door"}, not %v`, value)
	}
	return subject, nil
}

func (r *reader) quantity(value *ast.Term) (q quantity, err error) {
	q, known := r.quantities[value.Value]
	if known {
		return q, nil
	}
	if r.quantities == nil {
		r.quantities = map[ast.Value]quantity{}
	}
	if q, err = decode[quantity](value); err != nil {
		return q, fmt.Errorf("a finding's quantity must be one of lib.quantity, or quantity.new(name, label, unit), not %v", value)
	}
	r.quantities[value.Value] = q
	return q, nil
}

// comparison words a measured finding.
func (d *draft) comparison() string {
	actual, limit := phrase.Figures(*d.Actual, *d.Limit, d.Unit)
	relation := ", at least "
	switch short := *d.Margin < 0 && d.Status != schema.Pass; {
	case d.Bound == schema.AtMost && short:
		relation = ", over the limit of "
	case d.Bound == schema.AtMost:
		relation = ", at most "
	case short:
		relation = ", under the required "
	}
	return d.label + " " + actual + relation + limit
}

func (d *draft) setAside() {
	d.WouldBe, d.Status, d.Due = d.Status, schema.NotApplicable, d.dormant.Due
	var text strings.Builder
	if d.Due != "" {
		text.WriteString("not due until " + d.Due + ": ")
	}
	outcome := d.WouldBe
	if outcome == schema.Undecided {
		outcome = "be " + outcome
	}
	text.WriteString(d.dormant.Reason + "; it would " + outcome + ": " + d.Message)
	d.Message = text.String()
}

// locator finds the submission's line for a finding.
type locator struct {
	document   *schema.Document
	conditions map[string]*schema.Location
}

func newLocator(d *schema.Document) *locator {
	l := &locator{d, map[string]*schema.Location{}}
	for i, c := range d.Conditions {
		l.conditions[c.ID] = new(d.Locate(fmt.Sprintf("conditions[%d]", i)))
	}
	return l
}

// find takes the field that the rule names, else the subject's item, else its condition.
func (l *locator) find(field string, subject *schema.Subject) *schema.Location {
	if field == "" && subject != nil && subject.ID != "" {
		field = l.document.Field(subject.ID)
	}
	switch {
	case field != "":
		return new(l.document.Locate(field))
	case subject != nil:
		return l.conditions[subject.Condition]
	default:
		return nil
	}
}
