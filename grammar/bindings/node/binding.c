#include <node_api.h>

typedef struct TSLanguage TSLanguage;
const TSLanguage *tree_sitter_vhdl(void);

// The tag by which the tree-sitter package recognises a language.
static const napi_type_tag LANGUAGE_TYPE_TAG = {0x8AF2E5212AD58ABF, 0xD5006CAD83ABBA16};

NAPI_MODULE_INIT() {
  napi_value language;
  if (napi_create_external(env, (void *)tree_sitter_vhdl(), NULL, NULL, &language) != napi_ok) return NULL;
  if (napi_type_tag_object(env, language, &LANGUAGE_TYPE_TAG) != napi_ok) return NULL;
  if (napi_set_named_property(env, exports, "language", language) != napi_ok) return NULL;
  return exports;
}
