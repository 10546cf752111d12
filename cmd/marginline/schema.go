package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/schema"
)

func (a *app) schemaCommand() *cobra.Command {
	c := &cobra.Command{
		Use:   "schema",
		Short: "Print the submission format as JSON Schema, for completion in an editor",
		Long: `Print the submission format as JSON Schema. Editors with the YAML language server
use it once a submission starts with the line

  # yaml-language-server: $schema=marginline.schema.json`,
		Example: "  marginline schema > marginline.schema.json",
		Args:    cobra.NoArgs,
	}
	return a.action(c, func(context.Context, []string) error {
		text, err := schema.JSONSchema()
		if err == nil {
			_, err = fmt.Fprintf(a.stdout, "%s\n", text)
		}
		return err
	})
}
