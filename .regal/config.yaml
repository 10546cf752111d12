features:
  remote:
    check-version: false
project:
  roots:
    - rules
# Our own built-ins are not declared: Regal drops the arguments of such a
# declaration, and then takes the first argument of each call for its result.
rules:
  idiomatic:
    # Files are named after their clause, in one folder per instrument.
    directory-package-mismatch:
      level: ignore
    # The evaluator finds the rules through their annotations.
    no-defined-entrypoint:
      level: ignore
  style:
    # A clause's functions read its limits, which stand once as rules of its package.
    external-reference:
      level: ignore
    # An else chain reads in the order of the regulation's cases, the last one included.
    default-over-else:
      level: ignore
  bugs:
    # workings(subject) is called with a subject also where a rule has only one.
    argument-always-wildcard:
      except-function-name-pattern: ^workings$
  imports:
    # The evaluator supplies the rules' dates as data.
    unresolved-reference:
      except-paths:
        - data.catalogue
        - data.catalogue.*
  performance:
    # Test files set their input in helper functions, which this check does not count as tests.
    with-outside-test-context:
      ignore:
        files:
          - "*_test.rego"
