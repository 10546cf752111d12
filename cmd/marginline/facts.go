package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/rules"
)

func (a *app) factsCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "facts FILE",
		Short:   "Print, as JSON, the facts that the rules see as their input",
		Example: "  marginline facts ferry.yaml > facts.json",
		Args:    cobra.ExactArgs(1),
	}
	a.ruleFlags(c)
	return a.action(c, func(ctx context.Context, args []string) error {
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		_, facts, err := ship.Settle(ctx, (*rules.Set).Plan)
		if err != nil {
			return err
		}
		text, err := rules.Input(facts)
		if err == nil {
			_, err = a.stdout.Write(append(text, '\n'))
		}
		return err
	})
}
