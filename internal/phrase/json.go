package phrase

import (
	"encoding/json"
	"io"
)

// JSON writes any result as indented JSON, with its text unescaped.
func JSON[T any](w io.Writer, result T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(result)
}
