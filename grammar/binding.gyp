{
  "targets": [
    {
      "target_name": "tree_sitter_vhdl_binding",
      "include_dirs": ["src"],
      "sources": ["bindings/node/binding.c", "src/parser.c"],
      "defines": ["NAPI_VERSION=8"]
    }
  ]
}
