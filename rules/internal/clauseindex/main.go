// Command clauseindex writes the manual's index of clauses from the rules' annotations.
package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

func main() {
	set, err := rules.Load()
	if err == nil {
		err = os.WriteFile(os.Args[1], index(set), 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}

func index(set *rules.Set) []byte {
	var out bytes.Buffer
	out.WriteString(`# Clause index

Generated from the rules' annotations by ` + "`make generate`" + `. The summaries are ours, not the legal text.
A rule marked unconfirmed rests on a formula that has not been checked against the official text.
`)
	for _, instrument := range set.Instruments() {
		fmt.Fprintf(&out, "\n## %s: %s\n\n%s\n\n", instrument.Instrument, instrument.Title, instrument.Summary)
		out.WriteString("| Clause | Rule | In force | Requirement |\n|---|---|---|---|\n")
		readings := interpretations("Scope", instrument)
		for _, rule := range set.Rules() {
			if rule.Instrument != instrument.Instrument {
				continue
			}
			mark := ""
			if rule.Basis == "unconfirmed" {
				mark = " *Unconfirmed.*"
			}
			fmt.Fprintf(&out, "| %s | [%s](../../%s) | %s | **%s.** %s%s |\n", rule.Clause, rule.ID, rule.File, rule.Period(), rule.Title, rule.Summary, mark)
			readings += interpretations(rule.Clause, rule)
		}
		if readings != "" {
			out.WriteString("\nInterpretations:\n\n" + readings)
		}
	}
	return out.Bytes()
}

func interpretations(label string, rule schema.Rule) string {
	if len(rule.Interpretations) == 0 {
		return ""
	}
	return fmt.Sprintf("- **%s.** %s\n", label, strings.Join(rule.Interpretations, " "))
}
