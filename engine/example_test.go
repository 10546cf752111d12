package engine_test

import (
	"context"
	"fmt"
	"reflect"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

func check(ctx context.Context, path, asOf string) (schema.Report, error) {
	document, err := schema.Load(path)
	if err != nil {
		return schema.Report{}, err
	}
	model, err := engine.New(ctx, document, engine.NeedArrangement)
	if err != nil {
		return schema.Report{}, err
	}
	set, err := rules.Load()
	if err != nil {
		return schema.Report{}, err
	}
	model.ShortOf = func(ctx context.Context, instrument string, facts schema.Facts) ([]schema.Subject, error) {
		facts.AsOf = asOf
		return set.ShortOf(ctx, instrument, facts)
	}

	// The rules ask for facts until the facts no longer change what they ask for.
	for plan := (schema.Plan{}); ; {
		facts, err := model.Facts(ctx, plan)
		if err != nil {
			return schema.Report{}, err
		}
		facts.AsOf = asOf
		next, err := set.Plan(ctx, facts)
		if err != nil {
			return schema.Report{}, err
		}
		if reflect.DeepEqual(next, plan) {
			return set.Judge(ctx, document, facts)
		}
		plan = next
	}
}

func Example() {
	report, err := check(context.Background(), "../fixtures/barges/plain-barge.yaml", "2012-06-01")
	fmt.Println(report.Verdict, err)
	for _, f := range report.Findings {
		if f.Instrument == "stockholm" && f.Quantity == "gz_max" && f.Status == schema.Fail {
			fmt.Println(f.Clause, f.Subject.Side, f.Message)
		}
	}
	// Output:
	// non-compliant <nil>
	// 1.1 starboard greatest lever 0.043 m, under the required 0.100 m
	// 1.1 port greatest lever 0.043 m, under the required 0.100 m
}
