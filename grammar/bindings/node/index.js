const { language } = require('../../build/Release/tree_sitter_vhdl_binding.node');

module.exports = { name: 'vhdl', language, nodeTypeInfo: require('../../src/node-types.json') };
