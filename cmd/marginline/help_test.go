package main

import (
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

func TestEveryCommandHasAnExampleThatParses(t *testing.T) {
	root := func() *cobra.Command { return (&app{stdout: io.Discard}).root() }
	call := regexp.MustCompile(`marginline ([^|>)\n]*)`)
	var visit func(*cobra.Command)
	visit = func(c *cobra.Command) {
		var help strings.Builder
		path := strings.Fields(c.CommandPath())[1:]
		if code := run(t.Context(), append(path, "--help"), &help, io.Discard); code != 0 || !strings.Contains(help.String(), "Examples:\n") || !strings.Contains(c.Example, c.CommandPath()) {
			t.Errorf("%s --help exits %d, or has no example:\n%s", c.CommandPath(), code, help.String())
		}
		for _, example := range call.FindAllStringSubmatch(c.Example, -1) {
			named, args, err := root().Find(strings.Fields(example[1]))
			if err == nil {
				err = named.ParseFlags(args)
			}
			if err == nil {
				err = named.ValidateArgs(named.Flags().Args())
			}
			if err != nil {
				t.Errorf("%s: %v", example[0], err)
			}
		}
		c.Flags().VisitAll(func(f *pflag.Flag) {
			if f.Usage == "" {
				t.Errorf("%s --%s has no help", c.CommandPath(), f.Name)
			}
		})
		for _, child := range c.Commands() {
			visit(child)
		}
	}
	visit(root())
}
