version: 2
project_name: despacho

before:
  hooks:
    - bash .ci/package-files

builds:
  - env: [CGO_ENABLED=0]
    goos: [linux, windows, darwin]
    goarch: [amd64, arm64]
    flags: [-trimpath]
    ldflags: ["-s -w -X main.version={{ .Version }}"]
    mod_timestamp: "{{ .CommitTimestamp }}"

archives:
  - formats: [tar.gz]
    format_overrides:
      - goos: windows
        formats: [zip]
    files:
      - LICENSE
      - README.md
      - docs
      - src: .build/THIRD-PARTY-NOTICES.txt
        strip_parent: true
      - src: .build/completions/*
        dst: completions
        strip_parent: true

nfpms:
  - formats: [deb]
    description: Plans a depot's deliveries from the day's spreadsheet
    maintainer: The despacho authors
    license: MIT
    section: utils
    suggests: [coinor-cbc]
    contents:
      - src: LICENSE
        dst: /usr/share/doc/despacho/copyright
      - src: .build/THIRD-PARTY-NOTICES.txt
        dst: /usr/share/doc/despacho/THIRD-PARTY-NOTICES.txt
      - src: README.md
        dst: /usr/share/doc/despacho/README.md
      - src: docs
        dst: /usr/share/doc/despacho/docs
        type: tree
      - src: .build/completions/despacho.bash
        dst: /usr/share/bash-completion/completions/despacho
      - src: .build/completions/_despacho
        dst: /usr/share/zsh/vendor-completions/_despacho
      - src: .build/completions/despacho.fish
        dst: /usr/share/fish/vendor_completions.d/despacho.fish

changelog:
  disable: true

# The archives are built here; publishing them is up to whoever releases.
release:
  disable: true
