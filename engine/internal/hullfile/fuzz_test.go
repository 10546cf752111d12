package hullfile

import (
	"errors"
	"testing"

	"github.com/marginline/marginline/schema"
)

// fuzz requires of any content either a closed solid or a fault with a remedy.
func fuzz(f *testing.F, file string, seeds ...[]byte) {
	f.Helper()
	for _, seed := range seeds {
		f.Add(seed, false)
		f.Add(seed[:len(seed)/2], true)
	}
	f.Fuzz(func(t *testing.T, data []byte, half bool) {
		hull, err := Read(data, named(file, schema.Hull{Half: &half}))
		if err == nil {
			requireClosed(t, hull.Solid)
		} else if fault, ok := errors.AsType[*Error](err); !ok || fault.Message == "" || fault.Remedy == "" {
			t.Fatalf("the error is %#v", err)
		}
	})
}

func FuzzSTL(f *testing.F) {
	fuzz(f, "a.stl", asText(barge()), asBinary(without(barge(), isDeck)), asBinary(tub()), packed(asBinary(barge())))
}

func FuzzOBJ(f *testing.F) { fuzz(f, "a.obj", []byte(prismOBJ)) }

func FuzzGHS(f *testing.F) {
	fuzz(f, "a.gf", []byte(pontoon("0", "1", "-2")), []byte(pontoon("1", "-1", "3")))
}

func FuzzOffsets(f *testing.F) {
	fuzz(f, "a.csv", []byte(wedgeGrid), []byte(wedgePoints), []byte(prism("0,0", "1,1", "0,2,b", "0,3,b", "2,5")),
		[]byte("Station;x (m);WL 0 m;WL 1,5 m\nAP;0;5;5\nFP;40;-;1\n"), []byte(prism("3,0", "5,0", "-5,4", "3,0")))
}
