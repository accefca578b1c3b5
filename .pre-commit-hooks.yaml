# A change to one file can break another, so check and lint look at the whole project.
- id: dvhdl-check
  name: Check VHDL
  entry: dvhdl check
  language: node
  files: (?i)\.(vhdl?|vho|vht)$
  pass_filenames: false
- id: dvhdl-lint
  name: Lint VHDL
  entry: dvhdl lint
  language: node
  files: (?i)\.(vhdl?|vho|vht)$
  pass_filenames: false
- id: dvhdl-fmt
  name: Format VHDL
  entry: dvhdl fmt
  require_serial: true
  language: node
  files: (?i)\.(vhdl?|vho|vht)$
