package reports

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func program(t *testing.T, name string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil && os.Getenv("CI") == "true" {
		t.Fatalf("%s is not on PATH", name)
	} else if err != nil {
		t.Skipf("%s is not on PATH; install it to run this test", name)
	}
	return path
}

func chromium(ctx context.Context, t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	path := program(t, "chromium")
	// The browser's children outlive it by a moment, which t.TempDir would take for a failure.
	profile, err := os.MkdirTemp("", "chromium")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(profile) })
	flags := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox")
	}
	browser := exec.CommandContext(ctx, path, append(flags, args...)...)
	browser.Cancel, browser.WaitDelay = func() error { return browser.Process.Signal(os.Interrupt) }, 10*time.Second
	return browser
}

// patience allows for a busy machine.
const patience = 3 * time.Minute

func TestAReviewerCanFilterAndOpenFindings(t *testing.T) {
	r := large()
	r.Ship, r.Findings[6].Message = hostile, hostile
	report := pageOf(t, one(r), hostile)

	type sights struct {
		Error, All, Worst, Facts, Searched, Undecided, Hostile string
		Figures, Clauses, Injected                             int
		Overflows                                              bool
	}
	posted := make(chan sights, 1)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		switch request.URL.Path {
		case "/":
			http.ServeFile(w, request, "testdata/driver.html")
		case "/report":
			_, _ = io.WriteString(w, report) // the browser then posts nothing
		case "/seen":
			var seen sights
			if err := json.NewDecoder(request.Body).Decode(&seen); err != nil {
				seen.Error = err.Error()
			}
			posted <- seen
		default:
			t.Errorf("the page asked for %s", request.URL)
		}
	}))
	defer server.Close()

	ctx, stop := context.WithTimeout(t.Context(), patience)
	defer stop()
	browser := chromium(ctx, t, server.URL)
	if err := browser.Start(); err != nil {
		t.Fatal(err)
	}
	var seen sights
	select {
	case seen = <-posted:
	case <-ctx.Done():
		seen.Error = "the page did not come to life"
	}
	stop()
	_ = browser.Wait() // it was told to stop
	if seen.Error != "" {
		t.Fatal(seen.Error)
	}

	wantAll(t, seen.Worst, "range 9.00°", "ds, C2 + C3, port", "-6.00°")
	wantAll(t, seen.Facts, "margin line over the water", "0.432 m")
	wantAll(t, seen.Hostile, "<script>alert(1)</script>", `\u202e`)
	seen.Worst, seen.Facts, seen.Hostile = "", "", ""
	want := sights{All: "All 40008 findings", Searched: "2 of 40008 findings", Undecided: "1 of 40008 findings", Figures: 6, Clauses: 1}
	if seen != want {
		t.Errorf("saw %+v, want %+v", seen, want)
	}
}

func TestThePrintedReport(t *testing.T) {
	pdftotext, folder := program(t, "pdftotext"), t.TempDir()
	html, pdf := filepath.Join(folder, "report.html"), filepath.Join(folder, "report.pdf")
	if err := os.WriteFile(html, []byte(pageOf(t, one(sample()), "C2")), 0o644); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithTimeout(t.Context(), patience)
	defer stop()
	if out, err := chromium(ctx, t, "--no-pdf-header-footer", "--print-to-pdf="+pdf, html).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	text, err := exec.CommandContext(ctx, pdftotext, "-layout", pdf, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	first, rest, _ := strings.Cut(string(text), "\f")
	wantAll(t, first, "Test ferry", "NON-COMPLIANT", "2020-01-01", "SOLAS 90", "-6.00°", "the openings are missing", "Partial run", "Page 1 of")
	// What is folded on the screen is on the paper.
	wantAll(t, rest, "range 12.00°", "4.000 m", "no bulkhead has a recess", "Test ferry: non-compliant as of 2020-01-01", "Reviewed by")
	boxes, err := exec.CommandContext(ctx, pdftotext, "-bbox", "-l", "1", pdf, "-").Output()
	if err != nil {
		t.Fatal(err)
	}
	wantAll(t, string(boxes), `<page width="59`, `height="84`) // A4 is 595 by 842 points
}
