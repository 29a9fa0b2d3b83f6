version: "2"

linters:
  default: standard
  enable:
    - bodyclose
    - containedctx
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - lll
    - misspell
    - nilerr
    - nilnil
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    errcheck:
      check-type-assertions: true
      exclude-functions:
        # Closing what was only read.
        - (*os.File).Close
        - (io.Closer).Close
        - (io/fs.File).Close
        - (*github.com/transferbeam/transferbeam/scenarios.Grid).Close
    gocognit:
      min-complexity: 30
    lll:
      line-length: 120
      tab-width: 1
    misspell:
      mode: restricted # comments only: the strings hold Portuguese
    nolintlint:
      require-explanation: true
      require-specific: true
    depguard: # data flows one way; see docs/architecture.md
      rules:
        beam:
          list-mode: strict
          files: ["**/beam/*.go", "!$test"]
          allow: [cmp$, errors$, fmt$, math$]
        serviceability:
          list-mode: strict
          files: ["**/serviceability/*.go", "!$test"]
          allow: [math$, github.com/transferbeam/transferbeam/beam$]
        scenarios:
          list-mode: lax
          files: ["**/scenarios/*.go", "!$test"]
          deny: &project
            - pkg: github.com/transferbeam/transferbeam
              desc: this import goes against the flow of data
          allow:
            - github.com/transferbeam/transferbeam/beam$
            - github.com/transferbeam/transferbeam/serviceability$
            - github.com/transferbeam/transferbeam/internal/i18n$
            - github.com/transferbeam/transferbeam/internal/number$
            - github.com/transferbeam/transferbeam/internal/spreadsheet$
            - github.com/transferbeam/transferbeam/internal/schedule$
            - github.com/transferbeam/transferbeam/internal/list$
            - github.com/transferbeam/transferbeam/internal/lone$
            - github.com/transferbeam/transferbeam/internal/columns$
            - github.com/transferbeam/transferbeam/internal/spelling$
        study:
          list-mode: lax
          files: ["**/study/*.go", "!**/cmd/study/*.go", "!$test"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/beam$
            - github.com/transferbeam/transferbeam/serviceability$
            - github.com/transferbeam/transferbeam/scenarios$
        fit:
          list-mode: lax
          files: ["**/fit/*.go", "!$test"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/scenarios$
            - github.com/transferbeam/transferbeam/study$
            - github.com/transferbeam/transferbeam/internal/i18n$
            - github.com/transferbeam/transferbeam/internal/number$
        results:
          list-mode: lax
          files: ["**/results/*.go", "!$test"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/beam$
            - github.com/transferbeam/transferbeam/scenarios$
            - github.com/transferbeam/transferbeam/study$
            - github.com/transferbeam/transferbeam/internal/i18n$
            - github.com/transferbeam/transferbeam/internal/number$
            - github.com/transferbeam/transferbeam/internal/orderedjson$
            - github.com/transferbeam/transferbeam/internal/glossary$
            - github.com/transferbeam/transferbeam/internal/spelling$
        plots:
          list-mode: lax
          files: ["**/plots/*.go", "!$test"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/study$
            - github.com/transferbeam/transferbeam/results$
            - github.com/transferbeam/transferbeam/plots/internal/charts$
            - github.com/transferbeam/transferbeam/plots/internal/drawings$
            - github.com/transferbeam/transferbeam/internal/i18n$
        charts:
          list-mode: lax
          files: ["**/plots/internal/charts/*.go", "!$test"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/study$
            - github.com/transferbeam/transferbeam/results$
            - github.com/transferbeam/transferbeam/internal/axis$
            - github.com/transferbeam/transferbeam/internal/glossary$
            - github.com/transferbeam/transferbeam/internal/i18n$
            - github.com/transferbeam/transferbeam/internal/number$
        drawings: # the page holds these, so they do without gonum
          list-mode: strict
          files: ["**/plots/internal/drawings/*.go", "!$test"]
          allow:
            - $gostd
            - github.com/transferbeam/transferbeam/beam$
            - github.com/transferbeam/transferbeam/study$
            - github.com/transferbeam/transferbeam/internal/glossary$
            - github.com/transferbeam/transferbeam/internal/i18n$
        glossary:
          list-mode: lax
          files: ["**/internal/glossary/*.go", "!$test"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/beam$
            - github.com/transferbeam/transferbeam/scenarios$
            - github.com/transferbeam/transferbeam/study$
            - github.com/transferbeam/transferbeam/internal/i18n$
        list:
          list-mode: lax
          files: ["**/internal/list/*.go"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/internal/i18n$
            - github.com/transferbeam/transferbeam/internal/number$
            - github.com/transferbeam/transferbeam/internal/schedule$
            - github.com/transferbeam/transferbeam/internal/spelling$
            - github.com/transferbeam/transferbeam/internal/spreadsheet$
        leaves:
          list-mode: lax
          files: ["**/internal/{axis,columns,i18n,number,orderedjson,schedule,spelling,spreadsheet}/*.go"]
          deny: *project
          allow:
            - github.com/transferbeam/transferbeam/internal/i18n$
            - github.com/transferbeam/transferbeam/internal/number$
            - github.com/transferbeam/transferbeam/internal/spelling$
        main:
          list-mode: strict
          files: ["**/cmd/study/*.go"]
          allow: [os$, github.com/transferbeam/transferbeam/cmd/internal/cli$]
        onefile:
          list-mode: strict
          files: ["**/onefile/*.go"]
          allow: [$gostd]
        worker:
          list-mode: strict
          files: ["**/onefile/worker/*.go"]
          allow: [$gostd, github.com/transferbeam/transferbeam/cmd/internal/page$]
  exclusions:
    rules:
      - linters: [lll]
        source: '`csv:"' # a struct tag cannot be broken

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
