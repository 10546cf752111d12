package rules

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema"
)

// digestsOf hashes each rule file. A user's file is named from its folder, so
// the digests do not depend on where that is.
func digestsOf(files map[string]file) []schema.Digest {
	var digests []schema.Digest
	for name, f := range files {
		if isTest(name) {
			continue
		}
		if f.folder != "" {
			relative, _ := filepath.Rel(f.folder, filepath.FromSlash(name)) // name was joined from folder
			name = path.Join("own", filepath.ToSlash(relative))
		}
		sum := sha256.Sum256([]byte(f.text))
		digests = append(digests, schema.Digest{File: name, SHA256: hex.EncodeToString(sum[:])})
	}
	slices.SortFunc(digests, func(a, b schema.Digest) int { return strings.Compare(a.File+" "+a.SHA256, b.File+" "+b.SHA256) })
	return digests
}

// combined hashes the list as sha256sum would print it.
func combined(digests []schema.Digest) string {
	var list []byte
	for _, d := range digests {
		list = fmt.Appendf(list, "%s  %s\n", d.SHA256, d.File)
	}
	sum := sha256.Sum256(list)
	return hex.EncodeToString(sum[:])
}

// Digest is the SHA-256 of the built-in rules, without compiling them.
func Digest() (string, error) {
	files, err := builtInFiles()
	return combined(digestsOf(files)), err
}
