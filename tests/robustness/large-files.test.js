// Each file is read under a small heap. The time limit only ends a run that is quadratic: it is no measure of speed.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseDocuments } from '../../dist/harness/files/documents.js';
import { YAML_LIMITS } from '../../dist/harness/files/yaml.js';
import { cli, scratch } from '../support/cli.js';

const { entries, depth, anchors, documents } = YAML_LIMITS;
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
const keys = (count) => times(count, (index) => `k${index}: 1\n`);
const nearlyFullDocument = (item) => times(7, (index) => `k${index}: [${item.repeat(entries - 1)}]\n`);

const FILES = {
  'as many keys as are allowed': [keys(entries), /"k0" is not known/],
  'as many tokens as are allowed': [nearlyFullDocument('1,'), /"k0" is not known/],
  'an error in each token': [times(14, (index) => `k${index}: [${','.repeat(entries - 1)}]\n`), /is not valid YAML/],
  'documents that would not fit in memory together': [
    times(6, () => `---\n${nearlyFullDocument('1,')}`),
    /a second document/,
  ],
  '60,000 keys': [keys(60_000), /:1000\d: more than 10,000 entries/],
  'a list of 3.8 MB': ['- 1\n'.repeat(950_000), /more than 10,000 entries/],
  'too many tokens': ['\n'.repeat(4_000_000), /more than 150,000 words, signs and lines/],
  'a text of too many lines': [`a: |\n${' c\n'.repeat(1_000_000)}`, /more than 150,000 words, signs and lines/],
  'too many bytes': [`#${'a'.repeat(2 ** 22)}`, /larger than 4 MiB/],
};

for (const [name, [content, message]] of Object.entries(FILES)) {
  test(`a file with ${name} gets its answer under a cap`, async (t) => {
    const file = join(scratch(t, { 'target.yaml': content }), 'target.yaml');
    const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=192' };
    const { code, output } = await cli(['doctor', '--target', file], { env, timeout: 120_000 });
    assert.match(output.slice(0, 500), message);
    assert.equal(code, 2);
  });
}

test('nesting, anchors and documents have limits too', () => {
  const refuses = (text, message) => assert.throws(() => parseDocuments('f', text), message);
  refuses('['.repeat(depth + 1), /f:1: more than 100 levels/);
  refuses('- &a 1\n'.repeat(anchors + 1), /more than 5,000 anchors/);
  refuses('---\n'.repeat(documents + 2), /more than 20,000 documents/);
});

test('a repeated key is refused, and a later document still points at its own lines', () => {
  assert.throws(() => parseDocuments('f', 'a:\n  b: 1\n  b: 2\nc: {}\n'), /f:3: .*keys must be unique/);
  const [, second, third] = parseDocuments('f', '# one\na: 1\n# between\n---\n\nb:\n  c: 1\n...\n# three\nd: 1\n');
  assert.deepEqual([second.error(['b', 'c'], 'x').message, third.error(['d'], 'x').message], ['f:7: x', 'f:10: x']);
});

test('an endless file is refused at the limit', { skip: process.platform === 'win32' }, async () => {
  assert.match((await cli(['doctor', '--target', '/dev/zero'])).output, /larger than 4 MiB/);
});
