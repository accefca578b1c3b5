export { assetPath, bundlePath, readAsset, tablesPath } from './assets';
export { now, sleep } from './clock';
export { disk } from './disk';
export {
  FileError,
  type DirectoryEntry,
  type FileHandle,
  type FileInfo,
  type FileSystem,
  type OpenMode,
} from './file-system';
export { heapUsage } from './heap';
export { Journal } from './journal';
export { MemoryFileSystem } from './memory';
export { BufferedOutput, LiveOutput, type Output } from './output';
export * as paths from './paths';
export * from './process';
export { standardError, standardInput, standardOutput } from './standard-streams';
export { resetTuning, tuneForAnalysis } from './tuning';
export * from './workers';
