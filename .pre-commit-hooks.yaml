# The hooks are installed through pip, which builds with the versions of Cargo.lock. `language: rust` would not.
- id: partcode
  name: partcode lint
  description: Checks the order codes in part lists and drawings.
  entry: partcode lint --only-lists
  language: python
  files: &lists (?i)\.(csv|tsv|tab|txt|md|markdown|html?|xml|xls[xmb]?|f?ods|dxf|dwg|pdf|step|stpz?|p21)$
  exclude: &lock_files (^|/)~\$
  require_serial: true # it uses every core by itself
- id: partcode-fix
  name: partcode lint --fix
  description: Checks the order codes in part lists and drawings, and corrects look-alike characters in text files.
  entry: partcode lint --only-lists --fix
  language: python
  files: *lists
  exclude: *lock_files
  require_serial: true
