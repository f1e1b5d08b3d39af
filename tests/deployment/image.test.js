import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getContainerRuntimeClient } from 'testcontainers';
import { provideImage } from '../../dist/harness/target/launch/image.js';
import { startEngine } from './engine-stand-in.js';

const PULLED = { Id: 'old', RepoDigests: ['acme/scp@sha256:1'] };
const BUILT = { Id: 'old', RepoDigests: [] };
const BUILT_BY_PODMAN = { Id: 'old', RepoDigests: ['localhost/acme/scp@sha256:1'] };

test('which copy of an image is tested', async (t) => {
  const engine = await startEngine(t);
  Object.assign(process.env, engine.env);
  const client = await getContainerRuntimeClient();
  for (const [tag, pull, local, reachable, expected, warning] of [
    ['latest', undefined, PULLED, true, 'new'],
    ['latest', undefined, PULLED, false, 'old', /could not be refreshed \(no route to the registry\)/],
    ['latest', undefined, BUILT, true, 'old'],
    ['latest', undefined, BUILT_BY_PODMAN, true, 'old'],
    ['latest', 'missing', PULLED, true, 'old'],
    ['latest', 'never', PULLED, true, 'old'],
    ['latest', 'never', undefined, true, /does not have it, and "pull" is "never"/],
    ['9.1', undefined, PULLED, true, 'old'],
    ['9.1', undefined, undefined, true, 'new'],
    ['9.1', undefined, undefined, false, /its pull failed \(no route to the registry\)/],
    ['9.1', 'always', PULLED, true, 'new'],
    ['9.1', 'always', PULLED, false, /its pull failed \(no route to the registry\)/],
  ]) {
    const image = `acme/scp:${tag}`;
    const row = JSON.stringify({ image, pull, local, reachable });
    engine.images = { [image]: local };
    engine.registry = reachable ? { [image]: { ...PULLED, Id: 'new' } } : {};
    const warnings = [];
    const id = provideImage(client, { image, pull }, { warn: (text) => warnings.push(text) });
    if (expected instanceof RegExp) await assert.rejects(id, expected, row);
    else assert.equal(await id, expected, row);
    assert.match(warnings.join(), warning ?? /^$/, row);
  }
});
