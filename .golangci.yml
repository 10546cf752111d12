version: "2"
run:
  tests: true
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - errorlint
    - gocritic
    - gocyclo
    - intrange
    - misspell
    - nolintlint
    - perfsprint
    - revive
    - thelper
    - unconvert
    - unparam
    - usetesting
    - wastedassign
  settings:
    gocyclo:
      min-complexity: 22
    misspell:
      locale: UK
      mode: restricted
      ignore-rules:
        - equalization # the regulations' spelling
        - equalized
        - equalize
        - equalizes
        - equalizing
    nolintlint:
      require-explanation: true
      require-specific: true
    perfsprint:
      string-format: false
      concat-loop: false # only short texts are built so
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes:
        - github.com/marginline/marginline
