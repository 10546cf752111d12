package rules

import (
	"cmp"
	"context"
	"slices"

	"github.com/marginline/marginline/schema"
)

// claims lists the inputs that were taken on trust and eased a rule, in the order of their lines.
func (e *evaluation) claims(ctx context.Context, document *schema.Document) ([]schema.Claim, error) {
	claims, err := ask[[]schema.Claim](ctx, e, "data.submission.claims.listed")
	if err != nil || len(claims) == 0 {
		return nil, err
	}
	for i := range claims {
		claims[i].Source = document.Locate(claims[i].Field)
	}
	slices.SortStableFunc(claims, func(a, b schema.Claim) int { return cmp.Compare(a.Source.Line, b.Source.Line) })
	return claims, nil
}
