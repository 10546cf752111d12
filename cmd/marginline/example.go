package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/marginline/marginline/fixtures"
	"github.com/marginline/marginline/internal/phrase"
)

// exampleArgs allows a folder, and none of the flags that describe a hull.
func exampleArgs(c *cobra.Command, args []string) error {
	err := cobra.MaximumNArgs(1)(c, args)
	c.Flags().Visit(func(f *pflag.Flag) {
		if !slices.Contains([]string{"example", "force", "format"}, f.Name) {
			err = fmt.Errorf("--example takes no --%s", f.Name)
		}
	})
	return err
}

// writeExample puts the example ferry into a folder, or none of it if a file is in the way.
func (a *app) writeExample(folder string, force bool) error {
	folder = cmp.Or(folder, ".")
	entries, err := fixtures.Ferry.ReadDir("ferry")
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if _, err := os.Lstat(filepath.Join(folder, entry.Name())); err == nil && !force {
			return usagef("%s exists; name another folder, or replace it with --force", filepath.Join(folder, entry.Name()))
		}
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return usageError{err}
	}
	for _, entry := range entries {
		text, err := fixtures.Ferry.ReadFile("ferry/" + entry.Name())
		if err == nil {
			err = create(filepath.Join(folder, entry.Name()), text, force)
		}
		if err != nil {
			return err
		}
	}
	ferry := filepath.Join(folder, "ferry.yaml")
	if a.format == "json" {
		return phrase.JSON(a.stdout, written{ferry})
	}
	_, err = fmt.Fprintf(a.stdout, "Wrote the example ferry, its hull, and a variant that fails. Run: marginline check %s\n", phrase.Plain(ferry))
	return err
}

// written is the JSON of init.
type written struct {
	File string `json:"file"`
}
