package main

import (
	"fmt"
	"runtime/debug"

	"github.com/marginline/marginline/rules"
)

// version is set by the Makefile.
var version string

func toolVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

func versionLine() string {
	digest, err := rules.Digest()
	if err != nil {
		digest = err.Error()
	}
	return fmt.Sprintf("marginline %s\nrules sha256:%s", toolVersion(), digest)
}
