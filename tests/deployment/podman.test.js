import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { projectDir, run, scratch } from '../support/cli.js';
import { EVERY_HOP, targetFile } from '../support/targets.js';
import { BASE_IMAGE, REGISTRY, serveImages, startPodman } from './podman.js';

// Nothing listens there in Podman's namespace.
const NO_REGISTRY = '127.0.0.1:9';

test('with Podman', async (t) => {
  const { lack, podman, prefix, env } = await startPodman(t);
  if (lack) return t.skip(lack);
  const cache = execFileSync('npm', ['config', 'get', 'cache'], { encoding: 'utf8' }).trim();
  await podman(
    ...['build', '--network=host', '--layers=false', `--build-arg=BASE=${BASE_IMAGE}`],
    ...[`--volume=${cache}:/root/.npm:O`, '--target=reference-scp', '--tag=sbi-conform-scp', projectDir],
  );
  const runInside = async (t, args, more = { TESTCONTAINERS_RYUK_DISABLED: 'true' }) => {
    const outcome = await run(t, [...args, ...EVERY_HOP], { prefix, env: { ...env, ...more } });
    assert.equal(await podman('ps', '--all', '--quiet'), '', 'a container is left');
    return outcome;
  };

  await t.test('the example passes on the image of the Dockerfile, also with no clean-up image', async (t) => {
    const example = join(projectDir, 'examples/reference-scp-container.yaml');
    const { code, output, results } = await runInside(t, ['--target', example], {
      RYUK_CONTAINER_IMAGE: `${NO_REGISTRY}/ryuk:1`,
    });
    assert.equal(code, 0, output);
    assert.match(output, /warning: The clean-up container of testcontainers did not start/);
    const id = await podman('inspect', '--format={{.Id}}', 'sbi-conform-scp');
    assert.match(results.target.systems[0].log, new RegExp(`${id}[^]*is listening`));
  });

  await t.test('on a bridge, the SCP reaches the mocks by name', async (t) => {
    const noBridge = await podman('run', '--rm', BASE_IMAGE, 'sh', '-c', ':').catch((error) => error.stderr);
    if (noBridge) return t.skip(`Podman makes no bridge here: ${noBridge}`);
    execFileSync(prefix[0], [prefix[1], 'ip', 'address', 'add', '192.0.2.1/32', 'dev', 'lo']);
    const container = {
      image: 'sbi-conform-scp',
      port: 7777,
      network: 'bridge',
      arguments: ['--port', '7777', '--bind', '0.0.0.0', '--nrf', '<nrf.apiRoot>'],
    };
    for (const bind of ['0.0.0.0', '192.0.2.1']) {
      const { code, output } = await runInside(t, targetFile(t, { scp: { container }, lab: { bind } }));
      assert.equal(code, 0, output);
      assert.doesNotMatch(output, /warning:/);
    }
  });

  await t.test("tonight's latest replaces last night's", async (t) => {
    const served = scratch(t);
    await serveImages(t, prefix, served);
    for (const night of ['first', 'second']) {
      const context = scratch(t, { Dockerfile: `FROM ${BASE_IMAGE}\nCMD ["sh", "-c", "echo the ${night} build"]\n` });
      await podman('build', `--tag=${night}`, context);
      await podman('push', '--format=oci', night, `dir:${served}`);
      await podman('rmi', night);
      const { output } = await runInside(
        t,
        targetFile(t, { scp: { container: { image: `${REGISTRY}/scp`, port: 7777 } } }),
      );
      assert.match(output, new RegExp(`Its log ends:\\nthe ${night} build`));
    }
  });

  await t.test('an image that cannot be pulled, does not start or ends early is exit 2, with the cause', async (t) => {
    for (const [container, message] of [
      [{ image: `${NO_REGISTRY}/scp:1` }, /its pull failed \(.*connection refused/],
      [{ image: BASE_IMAGE, arguments: ['no-such-program'] }, /did not start: .*no-such-program/],
      [{ image: BASE_IMAGE, arguments: ['sh', '-c', 'echo bad config; exit 4'] }, /Its log ends:\nbad config/],
    ]) {
      const { code, output } = await runInside(t, targetFile(t, { scp: { container: { ...container, port: 7777 } } }));
      assert.match(output, message);
      assert.equal(code, 2);
    }
  });
});
