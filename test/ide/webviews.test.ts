import assert from 'node:assert/strict';
import { pageOf } from '../../client/src/state-diagram-page';
import { viewerPage } from '../../client/src/waves/page';

const policyOf = (page: string) => /http-equiv="Content-Security-Policy" content="([^"]*)"/.exec(page)?.[1];

describe('the content security policy of a webview', () => {
  it('lets the wave viewer load only from the extension', () => {
    const page = viewerPage('ours:/view.js', 'ours:/view.css', 'ours:');
    assert.equal(policyOf(page), "default-src 'none'; script-src ours:; style-src ours:");
  });

  it('lets the state diagram run only its own script, by a nonce that is new each time', () => {
    const diagram = { name: 'state', complete: true, svg: '<svg><script>planted()</script></svg>' };
    const page = pageOf(diagram);
    const [, nonce] = /<script nonce="([\w-]{32,})">/.exec(page) ?? assert.fail(page);
    assert.equal(policyOf(page), `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`);
    assert.equal(page.split('<script nonce=').length, 2);
    assert.ok(!pageOf(diagram).includes(nonce));
  });
});
