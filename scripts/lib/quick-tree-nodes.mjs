// Two details of web-tree-sitter's JavaScript make up a third of the cost of walking a tree.
import { readFileSync } from 'node:fs';
import { replaceOnce } from './replace-once.mjs';

const PATCHES = [
  // A node keeps its handle under the key 0, which gives each one a store of elements and a slow constructor.
  ['never read\n  [0] = 0;', 'never read\n  handle = 0;'],
  ['this[0] = other;', 'this.handle = other;'],
  ['node[0]', 'node.handle'],
  // Each of a node's five numbers is passed through a function that first parses the name of its type.
  [
    'function getValue(ptr, type = "i8") {',
    'function getValue(ptr, type = "i8") { return type === "i32" ? HEAP_DATA_VIEW.getInt32(ptr, true) : getAnyValue(ptr, type); } function getAnyValue(ptr, type) {',
  ],
  [
    'function setValue(ptr, value, type = "i8") {',
    'function setValue(ptr, value, type = "i8") { if (type === "i32") HEAP_DATA_VIEW.setInt32(ptr, value, true); else setAnyValue(ptr, value, type); } function setAnyValue(ptr, value, type) {',
  ],
];

export const quickTreeNodes = {
  name: 'quick-tree-nodes',
  setup(plugin) {
    plugin.onLoad({ filter: /web-tree-sitter[\\/]web-tree-sitter\.js$/ }, ({ path }) => ({
      contents: replaceOnce(readFileSync(path, 'utf8'), PATCHES, 'web-tree-sitter'),
    }));
  },
};
