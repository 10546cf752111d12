package parallel

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestTheLowestFailureIsReported(t *testing.T) {
	for range 50 {
		err := Each(t.Context(), 100, func(i int) error {
			if i >= 7 {
				return fmt.Errorf("job %d", i)
			}
			return nil
		})
		if err == nil || err.Error() != "job 7" {
			t.Fatalf("error %v, want job 7", err)
		}
	}
}

func TestAPanicIsAnError(t *testing.T) {
	if err := Each(t.Context(), 3, func(int) error { panic("broken") }); err == nil || !strings.Contains(err.Error(), "broken") {
		t.Errorf("error %v, want the panic", err)
	}
}

func TestCancellingIsAnError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := Each(ctx, 1000, func(int) error { cancel(); return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v, want cancellation", err)
	}
}
