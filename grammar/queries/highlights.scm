; Where patterns overlap, the later one wins.

(identifier) @variable

(comment) @comment
[(tool_directive) (protected_envelope)] @keyword.directive
(abstract_literal) @number
(bit_string_literal) @number
(character_literal) @character
(string_literal) @string
"null" @constant.builtin
(physical_literal (identifier) @constant)

(statement_label (identifier) @label)
(subtype_indication type: (identifier) @type)
(subtype_indication type: (applied_name prefix: (identifier) @type))
(qualified_expression type: (identifier) @type)
(selected_name suffix: (identifier) @variable.member)
(named_association formal: (identifier) @variable.parameter)
(procedure_call (identifier) @function.call)
(procedure_call (applied_name prefix: (identifier) @function.call))
(instantiation unit: (identifier) @module)

(library_clause (identifier) @module)
(entity_declaration name: (identifier) @module)
(architecture_body name: (identifier) @module)
(package_declaration name: (identifier) @module)
(package_body name: (identifier) @module)
(package_instantiation name: (identifier) @module)
(configuration_declaration name: (identifier) @module)
(context_declaration name: (identifier) @module)
(component_declaration name: (identifier) @module)
(architecture_body entity: (identifier) @module)
(type_declaration name: (identifier) @type.definition)
(subtype_declaration name: (identifier) @type.definition)
(constant_declaration name: (identifier) @constant)
(enumeration_definition (identifier) @constant)
(element_declaration name: (identifier) @variable.member)
(interface_object name: (identifier) @variable.parameter)
(function_specification name: (_) @function)
(procedure_specification name: (_) @function)

[
  "access" "after" "alias" "all" "architecture" "array" "assert" "assume" "assume_guarantee" "attribute" "begin"
  "block" "body" "buffer" "bus" "component" "configuration" "constant" "context" "cover" "default" "disconnect"
  "downto" "end" "entity" "fairness" "file" "force" "function" "generate" "generic" "group" "guarded" "impure"
  "in" "inertial" "inout" "is" "label" "library" "linkage" "literal" "map" "new" "of" "on" "open" "others" "out"
  "package" "parameter" "port" "postponed" "private" "procedure" "process" "property" "protected" "pure" "range"
  "record" "register" "reject" "release" "report" "restrict" "restrict_guarantee" "sequence" "severity" "shared"
  "signal" "strong" "subtype" "to" "transport" "type" "unaffected" "units" "until" "use" "variable" "view"
  "vmode" "vpkg" "vprop" "vunit" "wait" "always" "never" "eventually" "abort" "before" "within" "inherit"
] @keyword

[
  "if" "then" "elsif" "else" "case" "when" "with" "select"
] @keyword.conditional

[
  "for" "while" "loop" "next" "exit"
] @keyword.repeat

"return" @keyword.return

[
  "and" "or" "nand" "nor" "xor" "xnor" "not" "abs" "mod" "rem" "sll" "srl" "sla" "sra" "rol" "ror"
] @keyword.operator

[
  ":=" "<=" "=>" "=" "/=" "<" ">" ">=" "?=" "?/=" "?<" "?<=" "?>" "?>=" "??" "+" "-" "&" "*" "/" "**" "->" "<->"
  "|->" "|=>"
] @operator

[
  "(" ")" "[" "]" "{" "}" "<<" ">>"
] @punctuation.bracket

[
  "," ";" ":" "." "|" "'"
] @punctuation.delimiter

(attribute_name attribute: _ @attribute)
