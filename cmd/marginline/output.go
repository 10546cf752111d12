package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/reports"
)

// reportFormats are those of check, each with its own ending.
var reportFormats = []struct{ name, ending string }{
	{"text", ".txt"}, {"json", ".json"}, {"html", ".html"}, {"sarif", ".sarif"}, {"junit", ".xml"}, {"markdown", ".md"}, {"csv", ".csv"},
}

func formatNames() (names []string) {
	for _, f := range reportFormats {
		names = append(names, f.name)
	}
	return names
}

func formatOf(path string) string {
	for _, f := range reportFormats {
		if strings.EqualFold(filepath.Ext(path), f.ending) {
			return f.name
		}
	}
	return ""
}

// output is one report to write; to standard output if it has no path.
type output struct{ format, path string }

// outputsOf reads --format, which is empty unless given, and --output. Standard output comes last.
func outputsOf(format string, files []string) ([]output, error) {
	names := strings.Join(formatNames(), ", ")
	if format != "" && !slices.Contains(formatNames(), format) {
		return nil, usagef("--format is %q; write one of %s", format, names)
	}
	var list []output
	for _, file := range files {
		o := output{formatOf(file), file}
		if name, path, named := strings.Cut(file, "="); named && slices.Contains(formatNames(), name) {
			o = output{name, path}
		} else if len(files) == 1 && format != "" && (o.format == "" || o.format == format || o.format == "json" && format == "sarif") {
			o.format, format = format, ""
		}
		switch {
		case o.path == "" || o.path == "-":
			return nil, usagef("--output needs a file; --format chooses what goes to standard output")
		case o.format == "":
			return nil, usagef("the ending of %s names no format; write --output FORMAT=%[1]s with one of %s", file, names)
		case slices.ContainsFunc(list, func(other output) bool { return sameFile(other.path, o.path) }):
			return nil, usagef("--output names %s twice", o.path)
		}
		if err := checkWritable(o.path); err != nil {
			return nil, err
		}
		list = append(list, o)
	}
	if format == "" {
		format = "text"
	}
	return append(list, output{format: format}), nil
}

// checkWritable finds the usual mistakes before the work is done.
func checkWritable(path string) error {
	if info, err := os.Stat(filepath.Dir(path)); err != nil || !info.IsDir() {
		return usagef("%s cannot be written: there is no folder %s", path, filepath.Dir(path))
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return usagef("%s is a folder; name a file", path)
	}
	if isSubmission(path) {
		return usagef("%s is a submission, and would be overwritten; name another file", path)
	}
	return nil
}

// writeFile puts a whole file in place, or leaves what was there.
func writeFile(ctx context.Context, path string, render func(io.Writer) error) error {
	unwritable := func(err error) error {
		if inner, ok := errors.AsType[*fs.PathError](err); ok {
			err = inner.Err
		}
		return usagef("%s cannot be written: %w", path, err)
	}
	target, mode := path, fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		// A device or a pipe cannot be replaced.
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return unwritable(err)
		}
		return errors.Join(render(file), file.Close())
	} else if err == nil {
		if target, err = filepath.EvalSymlinks(path); err != nil {
			return unwritable(err)
		}
		mode = info.Mode().Perm()
	}
	file, err := os.CreateTemp(filepath.Dir(target), ".marginline-*")
	if err != nil {
		return unwritable(err)
	}
	defer func() { _, _ = file.Close(), os.Remove(file.Name()) }() // after the rename there is nothing to undo
	buffer := bufio.NewWriter(file)
	err = render(buffer)
	if flushErr := buffer.Flush(); flushErr != nil {
		return unwritable(flushErr)
	}
	if err := errors.Join(err, ctx.Err()); err != nil {
		return err
	}
	_ = file.Chmod(mode) // some file systems keep no modes
	if err = errors.Join(file.Sync(), file.Close()); err == nil {
		err = os.Rename(file.Name(), target)
	}
	if err != nil {
		return unwritable(err)
	}
	return nil
}

// plotFile is the value of --plot. A wrong one is refused as the call is parsed.
type plotFile string

func plotFlag(c *cobra.Command, what string) *plotFile {
	p := new(plotFile)
	c.Flags().Var(p, "plot", "also draw "+what+" into this `file`, .svg or .png")
	cobra.CheckErr(c.MarkFlagFilename("plot", "svg", "png"))
	return p
}

func (p *plotFile) String() string { return string(*p) }
func (p *plotFile) Type() string   { return "file" }
func (p *plotFile) ending() string { return strings.ToLower(filepath.Ext(string(*p))) }

func (p *plotFile) Set(path string) error {
	if *p = plotFile(path); p.ending() != ".svg" && p.ending() != ".png" {
		return errors.New("name a file that ends in .svg or .png")
	}
	return checkWritable(path)
}

// write draws the figure, if one was asked for.
func (p *plotFile) write(ctx context.Context, figure func() reports.Figure) error {
	switch p.ending() {
	case ".svg":
		return writeFile(ctx, string(*p), figure().SVG)
	case ".png":
		return writeFile(ctx, string(*p), figure().PNG)
	default:
		return nil
	}
}
