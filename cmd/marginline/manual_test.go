package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func manualPages(t *testing.T) map[string]string {
	t.Helper()
	names, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]string{}
	for _, name := range append(names, "../../README.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		pages[name] = string(text)
	}
	return pages
}

// TestManualCommands runs each page's commands in order, beside a copy of the
// fixtures. They must exit 0, unless they end in a comment such as "# exit 1".
func TestManualCommands(t *testing.T) {
	if testing.Short() {
		t.Skip("it checks whole ships")
	}
	command := regexp.MustCompile(`(?m)^(marginline [^#>\n]*)(?:> (\S+) *)?(?:# exit (\d))?`)
	scripts := t.TempDir()
	for name, text := range manualPages(t) {
		var script []byte
		for _, block := range regexp.MustCompile("(?s)```sh\n.*?```").FindAllString(text, -1) {
			for _, line := range command.FindAllStringSubmatch(block, -1) {
				if script = fmt.Appendln(script, "exits", cmp.Or(line[3], "0"), line[1]); line[2] != "" {
					script = fmt.Appendln(script, "cp stdout", line[2])
				}
			}
		}
		if script == nil {
			continue
		}
		if err := os.WriteFile(filepath.Join(scripts, filepath.Base(name)+".txtar"), script, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	testscript.Run(t, testscript.Params{Dir: scripts, Cmds: scriptCommands, Setup: func(env *testscript.Env) error {
		return os.CopyFS(filepath.Join(env.WorkDir, "fixtures"), os.DirFS("../../fixtures"))
	}})
}

func TestManualRule(t *testing.T) {
	folder := t.TempDir()
	rule := regexp.MustCompile("(?s)```rego\n(.*?)```").FindStringSubmatch(manualPages(t)["../../docs/writing-rules.md"])
	if err := os.WriteFile(filepath.Join(folder, "gm.rego"), []byte(rule[1]), 0o600); err != nil {
		t.Fatal(err)
	}
	// The barge has a GM of 4.1/2 + 20²/(12 × 4.1) − 8.15 m.
	var out strings.Builder
	code := run(t.Context(), []string{"check", "../../fixtures/barges/plain-barge.yaml", "--rules", folder, "--only", "owner"}, &out, &out)
	if code != exitUndecided || !strings.Contains(out.String(), "GM 2.030 m, at least 2.000 m") {
		t.Errorf("exit code %d:\n%s", code, &out)
	}
}

func TestManualIsWhole(t *testing.T) {
	pages := manualPages(t)
	for name, text := range pages {
		for _, link := range regexp.MustCompile(`\]\(([^):#]+)[#)]`).FindAllStringSubmatch(text, -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(name), link[1])); err != nil {
				t.Errorf("%s: %v", name, err)
			}
		}
	}
	for _, c := range (&app{}).root().Commands() {
		if !strings.Contains(pages["../../docs/commands.md"], "`"+c.Name()) {
			t.Errorf("docs/commands.md leaves out %s", c.Name())
		}
	}
}
