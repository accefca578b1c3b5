import assert from 'node:assert/strict';
import { Client } from './client';

const PACKAGE = 'package p is constant c : integer := 1; end;';
const USER = 'library lib; use lib.p.all; package u is constant d : bit := c; end;';

describe('a project on a Windows drive', () => {
  for (const pattern of [String.raw`'D:\My IP\*.vhd'`, String.raw`"d:/My IP"`, String.raw`'D:\**\p.vhd'`]) {
    it(`finds ${pattern}, whichever way the client spells a URI`, async () => {
      const client = await Client.start(
        {
          'c:/é/dvhdl.toml': `[libraries]\nlib.files = [${pattern}]\nwork.files = ['.\\src\\*.VHD']`,
          'c:/é/src/u.vhd': USER,
          'd:/My IP/p.vhd': PACKAGE,
        },
        { folders: ['file:///C:/%C3%A9'] },
      );
      const uri = 'file:///c%3A/%C3%A9/src/u.vhd';
      client.type(uri, USER);
      assert.deepEqual(await client.problems(), [`${uri}:1 type-mismatch`]);
      assert.equal((await client.ask('definition', uri, 'c; '))[0].uri, 'file:///d%3A/My%20IP/p.vhd');
    });
  }
});
