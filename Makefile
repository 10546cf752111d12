# Needs only Go and make. The linters are pinned in .ci/tools and built on first use.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
BUILD   := CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
tool     = go tool -modfile=.ci/tools/$(1)/go.mod $(1)

.PHONY: build example test lint fmt generate compare clean

build:
	$(BUILD) -o bin/marginline ./cmd/marginline

example: build
	bin/marginline check fixtures/ferry/ferry.yaml

test:
	go test ./...

lint:
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "not formatted: $$unformatted"; exit 1; }
	go mod tidy -diff
	go vet ./...
	$(call tool,golangci-lint) run
	$(call tool,cue) fmt --check --files schema
	$(call tool,regal) lint rules

fmt:
	gofmt -w .
	$(call tool,cue) fmt --files schema
	$(call tool,regal) fix --force rules

# The schema comes first, since the other generators are built from its types.
generate:
	go generate ./schema
	go generate $$(go list ./... | grep -v /schema)

# Needs python3 and the reference cases.
CASES ?= ../shared/cases
compare: build
	$(CASES)/compare bin/marginline

clean:
	rm -rf bin dist
