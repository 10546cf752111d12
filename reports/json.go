package reports

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// JSON writes one report as an object. Each finding takes one line, so that two
// reports can be compared with diff.
func JSON(w io.Writer, r schema.Report) error {
	out := bufio.NewWriterSize(w, 1<<16)
	findings := r.Findings
	r.Findings = []schema.Finding{}
	var head bytes.Buffer
	if err := phrase.JSON(&head, r); err != nil {
		return err
	}
	// The findings are the last field, so the head ends in their empty list.
	_, _ = out.Write(bytes.TrimSuffix(head.Bytes(), []byte("]\n}\n"))) // Flush reports the error

	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	for i := range findings {
		line.Reset()
		if i > 0 {
			line.WriteByte(',')
		}
		line.WriteString("\n    ")
		if err := encoder.Encode(&findings[i]); err != nil {
			return err
		}
		_, _ = out.Write(line.Bytes()[:line.Len()-1])
	}
	_, _ = out.WriteString("\n  ]\n}\n")
	return out.Flush()
}

// JSONList writes several reports as a list.
func JSONList(w io.Writer, reports ...schema.Report) error {
	separator := ""
	if _, err := io.WriteString(w, "[\n"); err != nil {
		return err
	}
	for _, r := range reports {
		if _, err := io.WriteString(w, separator); err != nil {
			return err
		}
		if err := JSON(w, r); err != nil {
			return err
		}
		separator = ",\n"
	}
	_, err := io.WriteString(w, "]\n")
	return err
}

// ReadJSON reads what JSON or JSONList wrote.
func ReadJSON(text []byte) ([]schema.Report, error) {
	if text = bytes.TrimSpace(text); !bytes.HasPrefix(text, []byte("[")) {
		text = append(append([]byte("["), text...), ']')
	}
	var reports []schema.Report
	if err := json.Unmarshal(text, &reports); err != nil {
		return nil, fmt.Errorf("it is not a JSON report: %w", err)
	}
	for _, r := range reports {
		switch {
		case r.Verdict == "" || r.Findings == nil:
			return nil, errors.New("it is not a report: it has no verdict or no findings")
		case r.Format != schema.FormatVersion:
			return nil, fmt.Errorf("its format is %d, and this version of Marginline reads format %d", r.Format, schema.FormatVersion)
		}
	}
	if len(reports) == 0 {
		return nil, errors.New("it holds no report")
	}
	return reports, nil
}
