export { CompiledDesign, OutdatedSource, type Dialect } from './compiled-design';
export { ghdlLeniencies } from './ghdl-leniencies';
export { Library, type CompiledSource, type CompiledUnit } from './library';
export { LibraryError, LibraryFile } from './library-file';
