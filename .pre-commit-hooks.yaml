- id: partcode
  name: partcode lint
  description: Checks the order codes in part lists and drawings.
  entry: partcode lint
  language: rust
  files: (?i)\.(csv|tsv|xlsx|xlsm|xlsb|xls|ods|dxf|dwg|pdf|step|stp)$
  require_serial: true # it uses every core by itself
- id: partcode-fix
  name: partcode lint --fix
  description: Checks the order codes in part lists and drawings, and corrects look-alike characters in text files.
  entry: partcode lint --fix
  language: rust
  files: (?i)\.(csv|tsv|xlsx|xlsm|xlsb|xls|ods|dxf|dwg|pdf|step|stp)$
  require_serial: true
