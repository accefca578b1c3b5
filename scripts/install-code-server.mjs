// Installs the VS Code that the browser tests drive: node scripts/install-code-server.mjs [FOLDER]
// It needs only the npm registry, a C++ compiler, make and ripgrep. Install scripts are skipped, since several of them
// download binaries; the native modules that the tests need are compiled instead.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import process from 'node:process';

const VERSION = '4.100.3';

const root = path.resolve(process.argv[2] ?? process.env.CODE_SERVER_DIR ?? '.cache/code-server');
const workbench = path.join(root, 'lib', 'vscode');
const stamp = path.join(root, `installed-${VERSION}`);

function run(folder, command, ...args) {
  const env = { ...process.env, npm_config_build_from_source: 'true' };
  return execFileSync(command, args, { cwd: folder, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function link(target, name) {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.rmSync(name, { force: true });
  fs.symlinkSync(target, name);
}

function install() {
  const ripgrep = process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, 'rg'))
    .find((file) => fs.existsSync(file));
  if (!ripgrep) throw new Error('rg is not on PATH: install ripgrep');

  fs.mkdirSync(root, { recursive: true });
  const archive = run(root, 'npm', 'pack', '--silent', `code-server@${VERSION}`).trim();
  run(root, 'tar', '--extract', '--strip-components=1', '--file', archive);
  fs.rmSync(path.join(root, archive));

  for (const folder of [root, workbench, path.join(workbench, 'extensions')]) {
    run(folder, 'npm', 'install', '--omit=dev', '--ignore-scripts');
  }
  run(root, 'npm', 'rebuild', 'argon2');
  run(workbench, 'npm', 'rebuild', '@vscode/spdlog', 'native-watchdog');
  run(workbench, 'npm', 'explore', 'node-pty', '--', 'node-gyp', 'rebuild', '--loglevel=error');
  link('node_modules', path.join(workbench, 'node_modules.asar'));
  link(ripgrep, path.join(workbench, 'node_modules', '@vscode', 'ripgrep', 'bin', 'rg'));
  fs.writeFileSync(stamp, '');
}

if (!fs.existsSync(stamp)) install();
process.stdout.write(`code-server ${VERSION} is in ${root}\n`);
