import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { allureData, faultyScp, read } from '../reports/support.js';
import { bin, projectDir, scratch } from '../support/cli.js';
import { needsJava } from '../support/prerequisites.js';

const template = (name) => parse(read(projectDir, 'templates', name));

/** A job as both services run it: scripts, some also after a failure, and the paths that are kept and published. */
function githubJob() {
  const job = template('github-nightly.yml').jobs.conformance;
  const [matrix] = job.strategy.matrix.include;
  const filled = (text) => text.replace(/\$\{\{ matrix\.(\w+) \}\}/g, (_, name) => matrix[name]);
  const action = (name) => job.steps.find(({ uses }) => uses?.startsWith(`actions/${name}@`));
  const isAlways = (step) => /always\(\)|!cancelled\(\)/.test(step.if);
  assert.ok(isAlways(action('cache/save')) && isAlways(action('upload-artifact')));
  assert.equal(action('cache/restore').with.path, action('cache/save').with.path);
  assert.ok(action('cache/save').with.key.startsWith(action('cache/restore').with['restore-keys']));
  return {
    env: Object.fromEntries(Object.entries(job.env).map(([name, value]) => [name, filled(value)])),
    scripts: job.steps.filter(({ run }) => run).map((step) => ({ text: step.run, always: isAlways(step) })),
    kept: filled(action('cache/save').with.path),
    published: filled(action('upload-artifact').with.path.split('\n')[0]),
  };
}

function gitlabJob() {
  const job = template('gitlab-nightly.yml').conformance;
  const [env] = job.parallel.matrix;
  const filled = (text) => text.replace(/\$(\w+)/g, (_, name) => env[name]);
  assert.deepEqual([job.cache.when, job.artifacts.when], ['always', 'always']);
  return {
    env,
    scripts: [
      { text: [...job.before_script, ...job.script].join('\n') },
      { text: job.after_script.join('\n'), always: true },
    ],
    kept: filled(job.cache.paths[0]),
    published: filled(job.artifacts.paths[0]),
  };
}

/** A user's repository. Its sbi-conform is this build, behind a package that installs without a registry. */
function checkout(t, name, { url, nrfPort }) {
  const dependencies = { 'sbi-conform': 'file:suite' };
  const suite = { name: 'sbi-conform', version: '0.0.0', bin: { 'sbi-conform': 'main.mjs' } };
  const packages = { '': { dependencies }, 'node_modules/sbi-conform': { resolved: 'suite', link: true }, suite };
  return scratch(t, {
    'package.json': JSON.stringify({ dependencies }),
    'package-lock.json': JSON.stringify({ lockfileVersion: 3, packages }),
    '.npmrc': 'offline=true\naudit=false\nfund=false\nupdate-notifier=false\n',
    'suite/package.json': JSON.stringify(suite),
    'suite/main.mjs': `#!/usr/bin/env node\nimport '${pathToFileURL(bin)}';\n`,
    [`targets/${name}.yaml`]: `name: ${name}\nclaims: [correlation-echo]\nscp: { url: "${url}" }\nlab: { nrfPort: ${nrfPort} }\n`,
    [`baselines/${name}.yaml`]: 'known: []\n',
  });
}

async function night(t, job, cache, faults) {
  const scp = await faultyScp(t, faults);
  const cwd = checkout(t, job.env.TARGET, scp);
  cpSync(cache, join(cwd, job.kept), { recursive: true });
  const env = { PATH: process.env.PATH, HOME: cwd, ...job.env };
  let code = 0;
  let log = '';
  for (const { text, always } of job.scripts) {
    if (code !== 0 && !always) continue;
    const [error, ...output] = await new Promise((done) =>
      execFile('bash', ['-ec', text], { cwd, env }, (...all) => done(all)),
    );
    code ||= error?.code ?? 0;
    log += output.join('');
  }
  scp.child.kill();
  cpSync(join(cwd, job.kept), cache, { recursive: true });
  return { code, log, out: join(cwd, job.published) };
}

test("GitHub: no action needs Node 20, which GitHub's runners have dropped", () => {
  const firstOnNode24 = { checkout: 5, 'setup-node': 5, 'setup-java': 5, cache: 5, 'upload-artifact': 6 };
  const used = template('github-nightly.yml').jobs.conformance.steps.flatMap(({ uses }) => uses ?? []);
  const isCurrent = (action) => {
    const [, name, major] = /^actions\/([\w-]+).*@v(\d+)$/.exec(action);
    return Number(major) >= firstOnNode24[name];
  };
  assert.deepEqual(used.filter(isCurrent), used);
});

test('each job asks for a runner that the system can reach', () => {
  const { 'runs-on': labels, container } = template('github-nightly.yml').jobs.conformance;
  assert.deepEqual([labels.includes('self-hosted'), container], [true, undefined]);
  const [tag] = template('gitlab-nightly.yml').conformance.tags;
  assert.ok(read(projectDir, 'docs', 'nightly.md').includes(`The tag \`${tag}\``));
});

describe('the nightly templates', { concurrency: 2 }, () => {
  for (const [name, jobOf] of Object.entries({ GitHub: githubJob, GitLab: gitlabJob })) {
    test(`${name}: a fault on the second of three nights shows in the trend`, needsJava(), async (t) => {
      const cache = scratch(t);
      const nights = [];
      for (const faults of [[], ['no-correlation-echo'], []]) nights.push(await night(t, jobOf(), cache, faults));
      assert.deepEqual(
        nights.map(({ code }) => code),
        [0, 1, 0],
        nights.map(({ log }) => log).join('\n'),
      );
      assert.match(read(nights[1].out, 'comparison.md'), /### Broke[\s\S]*echoes-correlation/);
      assert.match(read(nights[2].out, 'comparison.md'), /### Mended[\s\S]*echoes-correlation/);
      assert.ok(existsSync(join(nights[1].out, 'junit.xml')));
      const data = allureData(nights[2].out);
      const trend = data.get('widgets/history-trend.json').map((run) => [run.buildOrder, run.data.failed > 0]);
      assert.deepEqual(trend, [
        [3, false],
        [2, true],
        [1, false],
      ]);
      const echo = [...data.values()].find(({ fullName }) => fullName === 'scp.correlation.echoed-on-own-error');
      assert.deepEqual(
        echo.extra.history.items.map(({ status }) => status),
        ['failed', 'passed'],
      );
    });
  }
});
