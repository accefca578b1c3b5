/* eslint-disable @typescript-eslint/no-require-imports -- Most projects need neither, so each loads on first use. */

export function xmlParser(): typeof import('@rgrove/parse-xml') {
  return require('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml');
}

export function yamlParser(): typeof import('yaml') {
  return require('yaml') as typeof import('yaml');
}
