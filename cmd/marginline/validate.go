package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

func (a *app) validateCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "validate FILE|FOLDER...",
		Short:   "Check submissions for faults, and list each space's volume and centre",
		Example: "  marginline validate ferry.yaml\n  marginline validate ships/ --format json",
	}
	in := inputsOf(c)
	return a.action(c, func(ctx context.Context, args []string) error {
		paths, problems := in.find(args)
		valid, code := []schema.Validation{}, a.explain(problems.Err())
		for _, path := range paths {
			result, err := a.validate(ctx, path)
			if ctx.Err() != nil {
				return ctx.Err()
			}
			if code = graver(code, a.explain(err)); err == nil {
				valid = append(valid, result)
			}
		}
		var err error
		if a.format == "text" || in.several {
			err = show(a, valid, tables.Validations)
		} else if len(valid) == 1 {
			err = phrase.JSON(a.stdout, valid[0])
		}
		if err != nil {
			return err
		}
		return exitCode(code)
	})
}

func (a *app) validate(ctx context.Context, path string) (schema.Validation, error) {
	ship, err := (&pipeline.Pipeline{Warn: a.warn}).Open(ctx, path, engine.NeedLoading)
	if err != nil {
		return schema.Validation{}, err
	}
	return ship.Model.Validate()
}
