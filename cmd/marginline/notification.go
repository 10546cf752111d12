package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
)

func (a *app) notificationCommand() *cobra.Command {
	c := &cobra.Command{
		Use:     "notification FILE",
		Short:   "Print the data of Annex III of Directive 2003/25/EC, which the flag sends to the Commission",
		Example: "  marginline notification ropax.yaml --format json",
		Args:    cobra.ExactArgs(1),
	}
	a.asOfFlag(c)
	return a.action(c, func(ctx context.Context, args []string) error {
		ship, err := a.open(ctx, args[0], engine.NeedArrangement)
		if err != nil {
			return err
		}
		notification, err := ship.Notification(ctx)
		if err != nil {
			return err
		}
		return show(a, notification, tables.Notification)
	})
}
