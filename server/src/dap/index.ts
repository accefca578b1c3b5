export { serveDebugAdapter } from './adapter';
