version: "2"
linters:
  default: standard
  enable: [revive, misspell, unconvert]
  settings:
    misspell:
      ignore-rules: [colour, colours, behaviour, centre, licence]
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
