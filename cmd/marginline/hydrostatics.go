package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/schema"
)

func (a *app) hydrostaticsCommand() *cobra.Command {
	var draught string
	c := &cobra.Command{
		Use:     "hydrostatics FILE --draught T[,T...]",
		Short:   "Print the hydrostatics of the hull, upright and on level keel",
		Example: "  marginline hydrostatics ferry.yaml --draught 5,5.5\n  marginline hydrostatics ferry.yaml --draught 4:6:0.25 --format json",
		Args:    cobra.ExactArgs(1),
	}
	c.Flags().StringVar(&draught, "draught", "", "`draughts` in metres, as a list or FROM:TO:STEP")
	required(c, "draught")

	type table struct {
		Ship string                `json:"ship"`
		Rows []schema.Hydrostatics `json:"rows"`
	}
	return a.action(c, func(ctx context.Context, args []string) error {
		draughts, err := numbers("draught", draught)
		if err != nil {
			return err
		}
		ship, err := (&pipeline.Pipeline{Warn: a.warn}).Open(ctx, args[0], engine.NeedHull)
		if err != nil {
			return err
		}
		rows, err := ship.Model.Hydrostatics(draughts)
		if err != nil {
			return err
		}
		return show(a, table{ship.Document.Ship.Name, rows}, func(w io.Writer, style reports.Style, t table) error {
			return tables.Hydrostatics(w, style, t.Rows)
		})
	})
}
