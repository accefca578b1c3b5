import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const SCRIPT = `
local id = vim.lsp.start_client({ name = 'dvhdl', cmd = { vim.env.NODE, vim.env.CLI, 'lsp', '--stdio' }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, id)
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local position = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 1, character = 25 } }
local definition = vim.lsp.buf_request_sync(0, 'textDocument/definition', position, 60000)[id].result[1]
io.stdout:write(vim.fn.json_encode({ message = vim.diagnostic.get(0)[1].message, uri = definition.uri }))
`;

describe('Neovim', () => {
  it('gets diagnostics and a definition', function () {
    if (spawnSync('nvim', ['--version']).error) this.skip();
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'dvhdl-nvim-'));
    try {
      fs.writeFileSync(path.join(cwd, 'p.vhd'), 'package p is constant c : integer := 1; end;');
      fs.writeFileSync(path.join(cwd, 'u.vhd'), 'use work.p.all;\nentity u is begin assert c = oops; end;');
      fs.writeFileSync(path.join(cwd, 'check.lua'), SCRIPT);
      const env = { PATH: process.env.PATH, HOME: cwd, NODE: process.execPath, CLI: path.resolve('dist/cli.js') };
      const run = spawnSync('nvim', ['--headless', '--clean', 'u.vhd', '+luafile check.lua', '+qall!'], {
        cwd,
        env,
        encoding: 'utf8',
      });
      assert.ok(run.stdout, run.stderr);
      const { message, uri } = JSON.parse(run.stdout);
      assert.match(message, /oops/);
      assert.match(uri, /\/p\.vhd$/);
    } finally {
      fs.rmSync(cwd, { recursive: true, force: true });
    }
  });
});
