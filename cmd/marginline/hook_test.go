package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// repository runs commands in a scratch git repository.
type repository struct {
	*testing.T
	folder string
	env    []string
}

func (r repository) try(name string, args ...string) (string, error) {
	c := exec.CommandContext(r.Context(), name, args...)
	c.Dir, c.Env = r.folder, r.env
	out, err := c.CombinedOutput()
	return string(out), err
}

func (r repository) run(name string, args ...string) string {
	r.Helper()
	out, err := r.try(name, args...)
	if err != nil {
		r.Fatalf("%s %q: %v\n%s", name, args, err, out)
	}
	return out
}

func (r repository) write(name, text string) {
	r.Helper()
	path := filepath.Join(r.folder, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(text), 0o644)); err != nil {
		r.Fatal(err)
	}
}

// commit requires that the hooks pass or block, and say some things. A blocked change is undone.
func (r repository) commit(passes bool, message string, says ...string) string {
	r.Helper()
	r.run("git", "add", "--all")
	out, err := r.try("git", "commit", "--message", message)
	if (err == nil) != passes {
		r.Fatalf("%s: passed is %v\n%s", message, err == nil, out)
	}
	for _, words := range says {
		if !strings.Contains(out, words) {
			r.Errorf("%s: %q is missing from\n%s", message, words, out)
		}
	}
	r.run("git", "reset", "--hard")
	return out
}

func newRepository(t *testing.T, env []string) repository {
	t.Helper()
	r := repository{t, t.TempDir(), env}
	r.run("git", "init")
	return r
}

// offline builds from the caches that this test was built from, and keeps the user's git settings out.
func offline(t *testing.T) []string {
	t.Helper()
	for _, name := range []string{"pre-commit", "git", "go"} {
		if _, err := exec.LookPath(name); err != nil && os.Getenv("CI") == "true" {
			t.Fatalf("%s is not on PATH", name)
		} else if err != nil {
			t.Skipf("%s is not on PATH; install it to run this test", name)
		}
	}
	var env []string
	for _, setting := range os.Environ() {
		if !strings.HasPrefix(setting, "GIT_") {
			env = append(env, setting)
		}
	}
	cache := strings.TrimSpace(repository{t, ".", env}.run("go", "env", "GOMODCACHE"))
	return append(env, "GOMODCACHE="+cache, "GOPROXY=off", "PRE_COMMIT_HOME="+t.TempDir(), "GIT_CONFIG_GLOBAL="+os.DevNull, "GIT_CONFIG_NOSYSTEM=1",
		"GIT_AUTHOR_NAME=test", "GIT_AUTHOR_EMAIL=test@example.invalid", "GIT_COMMITTER_NAME=test", "GIT_COMMITTER_EMAIL=test@example.invalid")
}

// box gives a barge's hull as an OBJ mesh.
func box(depth float64) string {
	var text strings.Builder
	for _, z := range []float64{0, depth} {
		fmt.Fprintf(&text, "v 0 -10 %[1]g\nv 120 -10 %[1]g\nv 120 10 %[1]g\nv 0 10 %[1]g\n", z)
	}
	return text.String() + "f 1 4 3 2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n"
}

func TestPreCommitHooks(t *testing.T) {
	env := offline(t)
	source, err := filepath.Abs("../..")
	if err != nil {
		t.Fatal(err)
	}
	// The hooks are installed from a commit of the files as they are now.
	tool := newRepository(t, env)
	tool.run("git", "--work-tree", source, "add", "--all")
	tool.run("git", "commit", "--message", "The tool")

	barge, err := os.ReadFile("testdata/barge.yaml")
	if err != nil {
		t.Fatal(err)
	}
	design := strings.Replace(string(barge), "{box: {length: 120, breadth: 20, depth: 12.4}}", "{file: ../hulls/barge.obj}", 1)
	config := fmt.Sprintf("repos:\n- repo: file://%s\n  rev: %s  hooks:\n  - id: marginline-validate\n  - id: marginline-check\n    verbose: true\n",
		filepath.ToSlash(tool.folder), tool.run("git", "rev-parse", "HEAD"))
	yard := newRepository(t, env)
	yard.write(".pre-commit-config.yaml", config+"    args: [--as-of, '2020-01-01']\n")
	yard.run("pre-commit", "install")

	yard.write("ships/barge.yaml", design)
	yard.write("hulls/barge.obj", box(12.4))
	yard.commit(true, "A good design", "Test barge: COMPLIANT")

	yard.write("deploy.yaml", "format: 1\ndimensions: [wide\n")
	if out := yard.commit(true, "Unrelated YAML"); strings.Contains(out, "Test barge") {
		t.Errorf("the barge was checked again:\n%s", out)
	}

	yard.write("ships/barge.yaml", strings.Replace(design, "kg: 7.5", "kg: 9.9", 1))
	yard.commit(false, "A raised KG", "NON-COMPLIANT", "solas90 8.2.3.1")

	yard.write("hulls/barge.obj", strings.ReplaceAll(box(12.4), "10 ", "12 "))
	yard.commit(false, "Only the hull, wider than stated", "ships/barge.yaml", "breadth")

	yard.run("git", "rm", "hulls/barge.obj")
	yard.commit(false, "The hull deleted", "barge.obj")

	// What was installed needs nothing from a checkout.
	installed, err := filepath.Glob(filepath.Join(strings.TrimSpace(yard.run("printenv", "PRE_COMMIT_HOME")), "repo*", "golangenv-*", "bin", "marginline"))
	if err != nil || len(installed) != 1 {
		t.Fatalf("installed: %q, %v", installed, err)
	}
	elsewhere := repository{t, t.TempDir(), env}
	elsewhere.run(installed[0], "init", "--example")
	if out := elsewhere.run(installed[0], "check", "ferry.yaml"); !strings.Contains(out, ": COMPLIANT") {
		t.Errorf("the example ferry:\n%s", out)
	}
}
