# Each hook is given every changed file, and picks the submissions that are among them
# or use one of them. always_run is for commits that only delete a hull or a table.
- id: marginline-validate
  name: marginline validate
  description: Find faults in ship submissions, and in the hulls and tables that they name.
  entry: marginline validate --changed
  language: golang
  always_run: true
  require_serial: true
- id: marginline-check
  name: marginline check
  description: Check ship submissions against the damage-stability rules.
  entry: marginline check --changed
  language: golang
  always_run: true
  require_serial: true
