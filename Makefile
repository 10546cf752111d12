# Needs only Go and make. The linters are pinned in .ci/tools and built on first use.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
BUILD   := CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=$(VERSION)"
tool     = go tool -modfile=.ci/tools/$(1)/go.mod $(1)

.PHONY: build install dist example test proof mutate race bench lint fmt generate compare acceptance clean

build:
	$(BUILD) -o bin/marginline ./cmd/marginline

PREFIX ?= $(HOME)/.local
install: build
	install -d "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/marginline "$(DESTDIR)$(PREFIX)/bin/marginline"

# Needs tar and zip. The first build for each target takes some minutes.
TARGETS ?= linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64
dist:
	rm -rf dist
	set -e; for target in $(TARGETS); do \
		name=marginline-$(VERSION)-$$target; \
		mkdir -p dist/$$name; \
		GOOS=$${target%-*} GOARCH=$${target#*-} $(BUILD) -o dist/$$name/ ./cmd/marginline; \
		cp -R $(wildcard README.md LICENSE) docs dist/$$name/; \
		case $$target in \
		windows-*) (cd dist && zip -qr $$name.zip $$name) ;; \
		*) tar -C dist -czf dist/$$name.tar.gz $$name ;; \
		esac; \
		rm -r dist/$$name; \
	done
	cd dist && $$(command -v sha256sum || echo shasum -a 256) marginline-* > SHA256SUMS

example: build
	bin/marginline check fixtures/ferry/ferry.yaml

test:
	GOGC=300 go test -timeout 30m ./...

# The long checks of docs/verification.md.
SHIPS ?= 2000
proof:
	GOGC=300 go test ./cmd/internal/proof -timeout 0 -ships $(SHIPS) -variants 10

mutate:
	GOGC=300 go test ./rules -timeout 0 -run TestShiftedLimits -v -mutate .

race:
	go test -race -timeout 0 ./...

# Needs Debian's python3-vtk9 and python3-numpy, and the reference material.
bench: build
	go run ./engine/internal/bench bin/marginline ../shared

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

# Needs python3 and the acceptance cases. Each is a way in which an unsafe ship could pass.
ACCEPTANCE ?= ../shared/acceptance
acceptance: build
	$(ACCEPTANCE)/run bin/marginline breach sample claims water flood

clean:
	rm -rf bin dist
