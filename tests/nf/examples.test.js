import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { freePort, projectDir, run, scratch, serve } from '../support/cli.js';
import { explained, withVerdict } from '../support/examine.js';

for (const role of ['producer', 'consumer', 'nrf']) {
  test(`the example target passes every case against "reference ${role}", run after run`, async (t) => {
    const nrfPort = await freePort();
    const { url } = await serve(t, ['reference', role, '--port', 0, '--nrf', `http://127.0.0.1:${nrfPort}`]);
    const example = readFileSync(join(projectDir, `examples/reference-${role}.yaml`), 'utf8');
    const folder = scratch(t, {
      't.yaml': example.replace('Port: 7800', `Port: ${nrfPort}`).replace(/http:\/\/127\.0\.0\.1:780\d/g, url),
    });
    for (const filter of [[], ['--grep', `${role}.tokens.`]]) {
      const { code, output, results } = await run(t, ['--target', join(folder, 't.yaml'), ...filter]);
      assert.deepEqual(explained(withVerdict(results, 'fail', 'warn', 'inconclusive')), []);
      // The reference producer has a new instance id at each start, which no file can give.
      const lacking = results.cases.filter(
        ({ reason }) => /\bAdd /.test(reason) && !/takeOver|nfInstanceId/.test(reason),
      );
      assert.deepEqual(explained(lacking), []);
      assert.deepEqual(results.target.systems, [{ role, address: url, builtIn: false }]);
      assert.doesNotMatch(output, /Leftover/);
      assert.equal(code, 0);
    }
  });
}
