package main

import (
	"bytes"
	"cmp"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"text/template"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

//go:embed init.yaml.tmpl
var starterText string

func (a *app) initCommand() *cobra.Command {
	var (
		output         string
		force, example bool
	)
	c := &cobra.Command{
		Use:   "init HULL | --example [FOLDER]",
		Short: "Write a commented submission for a hull file, with dimensions measured from it, or the example ferry",
		Example: "  marginline init hull.stl\n  marginline init hull.obj --units mm --up +y --output ferry.yaml\n" +
			"  marginline init offsets.csv --station-spacing 6.5\n  marginline init --example ferry",
		Args: func(c *cobra.Command, args []string) error {
			if example {
				return exampleArgs(c, args)
			}
			return cobra.ExactArgs(1)(c, args)
		},
	}
	c.Flags().StringVarP(&output, "output", "o", "", "the `file` to write, or - for standard output (default the hull's name with .yaml)")
	c.Flags().BoolVar(&force, "force", false, "replace that file if it exists")
	c.Flags().BoolVar(&example, "example", false, "write the example ferry into FOLDER, or into this one")
	settings := addHullFlags(c)

	return a.action(c, func(ctx context.Context, args []string) error {
		if example {
			return a.writeExample(cmp.Or(args...), force)
		}
		hull, err := settings.hull(args[0])
		if err != nil {
			return err
		}
		name := strings.TrimSuffix(filepath.Base(strings.ReplaceAll(hull.File, `\`, "/")), ".gz")
		name = cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), "ship")
		output = cmp.Or(output, name+".yaml")
		text, err := a.starter(hull, name, filepath.Dir(output))
		if err != nil {
			return err
		}
		if output == "-" {
			_, err := a.stdout.Write(text)
			return err
		}
		if err := create(output, text, force); err != nil {
			return err
		}
		// Opening it tells what was repaired in the hull, and what is odd about it.
		if _, err := (&pipeline.Pipeline{Warn: a.warn}).Open(ctx, output, engine.NeedLoading); err != nil {
			return err
		}
		if a.format == "json" {
			return phrase.JSON(a.stdout, written{output})
		}
		_, err = fmt.Fprintf(a.stdout, "Wrote %[1]s. Complete the lines marked EDIT, then run: marginline validate %[1]s\n", phrase.Plain(output))
		return err
	})
}

// starter measures a hull and writes the submission for a file in folder.
func (a *app) starter(hull schema.Hull, name, folder string) ([]byte, error) {
	s, err := engine.Measure(hull)
	if err != nil {
		return nil, err
	}
	if s.Ship.KeelLaid, err = a.day(); err != nil {
		return nil, err
	}
	s.Ship.Name, s.Conditions[0].KG = name, *s.Conditions[0].Draught
	from, fromErr := filepath.Abs(folder)
	to, toErr := filepath.Abs(hull.File)
	if err := errors.Join(fromErr, toErr); err != nil {
		return nil, err
	}
	if relative, err := filepath.Rel(from, to); err == nil && !filepath.IsAbs(hull.File) {
		to = relative
	}
	s.Hull.File = filepath.ToSlash(to)

	layout, err := template.New("init").Funcs(template.FuncMap{"quote": strconv.Quote}).Parse(starterText)
	if err != nil {
		return nil, err
	}
	var text bytes.Buffer
	err = layout.Execute(&text, struct {
		schema.Submission
		Settings []string
	}{s, hullLines(s.Hull, hull.Origin == nil)})
	return text.Bytes(), err
}

// create writes a file, and replaces one only by force.
func create(path string, text []byte, force bool) error {
	mode := os.O_EXCL
	if force {
		mode = os.O_TRUNC
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|mode, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return usagef("%s exists; name another file with --output, or replace it with --force", path)
	} else if err != nil {
		return usageError{err}
	}
	_, err = file.Write(text)
	return errors.Join(err, file.Close())
}
