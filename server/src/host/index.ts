export { assetPath, bundlePath, readAsset, tablesPath } from './assets';
export { nextTurn, now, sleep } from './clock';
export { disk, lastChange } from './disk';
export { editorConfig } from './editorconfig';
export * from './encoding';
export {
  FileError,
  type DirectoryEntry,
  type FileHandle,
  type FileInfo,
  type FileSystem,
  type OpenMode,
} from './file-system';
export { git, gitBytes, GitError } from './git';
export { fnv1a, hash } from './hash';
export { heapUsage, residentMemory } from './heap';
export * from './interrupts';
export { whileLocked } from './lock';
export { MemoryFileSystem } from './memory-file-system';
export { withFiles } from './overlay';
export { BufferedOutput, gzipped, LiveOutput, type Output } from './output';
export { xmlParser, yamlParser } from './parsers';
export * as paths from './paths';
export * from './process';
export { outputOf, searchPath } from './programs';
export { writeProgram, removeProgram, programData } from './program-file';
export { standardInputReader, superviseRun } from './run-thread';
export { Script, scriptSeconds, type ScriptReply } from './script';
export { sha256 } from './sha256';
export { inputLines, protocolStreams, standardError, standardOutput } from './standard-streams';
export { tunedForAnalysis, tuneForAnalysis, tuneForEditing, tuneForSimulation } from './v8-flags';
export { startWorkerProcess } from './worker-process';
export * from './workers';
