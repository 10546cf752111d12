package reports

import (
	"errors"
	"strings"
	"testing"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

func TestEveryFormatQualifiesItsVerdict(t *testing.T) {
	for format := range formats {
		t.Run(format, func(t *testing.T) {
			r := sample()
			r.Findings[2].Unconfirmed = true
			wantAll(t, render(t, format, one(r)), "Partial run", phrase.UnconfirmedCaveat, phrase.UnconfirmedMark, "a draft and not law", "Draft, not law",
				"accepted by a recorded decision", "EX-7", "decision EX-8 is unused", "range 9.00°")
		})
	}
}

func TestAnUnconfirmedFindingShowsBehindAWorseOne(t *testing.T) {
	r := sample()
	r.Findings[4].Unconfirmed, r.Findings[1].Unconfirmed = false, true
	for format := range formats {
		t.Run(format, func(t *testing.T) { wantAll(t, render(t, format, one(r)), phrase.UnconfirmedMark) })
	}
}

func TestNoFormatPassesOnControlCharacters(t *testing.T) {
	for format := range formats {
		t.Run(format, func(t *testing.T) {
			text := render(t, format, poisoned())
			wantAll(t, text, "forged")
			wantNone(t, text, "\x1b", "\x00", "\u202e")
			if format != "html" { // where a line break is only a space
				wantNone(t, text, "\nforged")
			}
		})
	}
}

func TestAFileThatWasNotCheckedIsNamed(t *testing.T) {
	run := Run{Unchecked: schema.Problems{{File: "bad.yaml", Line: 3, Message: "the hull is missing"}}}
	for _, format := range []string{"html", "sarif", "junit", "markdown", "csv"} {
		wantAll(t, strings.ToLower(render(t, format, run)), "not checked", "bad.yaml:3: the hull is missing")
	}
}

func TestALargeShipStaysUsableAndRepeatable(t *testing.T) {
	run := one(large())
	for format, most := range map[string]int{"html": 5 << 20, "markdown": 65_536, "sarif": 1 << 20, "junit": 1 << 20} {
		text := render(t, format, run)
		if len(text) > most {
			t.Errorf("%s takes %d bytes, over %d", format, len(text), most)
		}
		wantAll(t, text, "solas90 9.0", "solas90 9.39")
		if render(t, format, run) != text {
			t.Errorf("%s differs from run to run", format)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.ErrUnsupported }

func TestEveryFormatReportsAFailedWrite(t *testing.T) {
	for format, write := range formats {
		if err := write(fullDisk{}, one(sample())); !errors.Is(err, errors.ErrUnsupported) {
			t.Errorf("%s: got %v", format, err)
		}
	}
}

func TestALostShipGovernsOverAnyMargin(t *testing.T) {
	r := sample()
	r.Findings[3].Margin = nil
	if worst := Governing(&r)[0]; worst != &r.Findings[3] {
		t.Errorf("the worst is %+v", worst)
	}
}
