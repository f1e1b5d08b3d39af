import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { test } from 'node:test';
import { projectDir } from './support/cli.js';

/** Each layer may import those after it. */
const LAYERS = ['cli', 'reports', 'harness', 'mocks', 'sbi'];
const MAY_IMPORT = {
  ...Object.fromEntries(LAYERS.map((layer, index) => [layer, LAYERS.slice(index)])),
  suites: ['api', ...LAYERS],
  api: LAYERS,
};

function filesIn(folders, ending) {
  return folders.flatMap((folder) =>
    readdirSync(join(projectDir, folder), { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => ({ path: join(folder, name), text: readFileSync(join(projectDir, folder, name), 'utf8') })),
  );
}

const sources = filesIn(Object.keys(MAY_IMPORT), '.ts');
const layerOf = (path) => path.split(/[\\/]/)[0];

const imports = sources.flatMap(({ path, text }) =>
  [...text.matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(([, target]) => [
    path,
    `${relative('.', join(dirname(path), target))}.ts`,
  ]),
);

test('imports go one way', () => {
  assert.ok(imports.length > 100);
  const isAllowed = ([from, to]) => layerOf(from) === layerOf(to) || MAY_IMPORT[layerOf(from)].includes(layerOf(to));
  assert.deepEqual(
    imports.filter((one) => !isAllowed(one)),
    [],
  );
});

test('no file is in an import circle, types included', () => {
  // Taking away what imports nothing that is left, and what nothing left imports, leaves only circles.
  let [left, before] = [imports, Infinity];
  while (left.length < before) {
    before = left.length;
    const [importing, imported] = [0, 1].map((side) => new Set(left.map((one) => one[side])));
    left = left.filter(([from, to]) => importing.has(to) && imported.has(from));
  }
  assert.deepEqual(left, []);
});

test('no role imports another, and the lab and the judge import none', () => {
  const roleOf = (path) => /^harness.roles.(\w+)[\\/]/.exec(path)?.[1];
  const crossing = imports.filter(
    ([from, to]) =>
      roleOf(to) && (roleOf(from) ? roleOf(from) !== roleOf(to) : /^harness.(lab|judge|vectors)/.test(from)),
  );
  assert.deepEqual(crossing, []);
});

test('every role has the same files, and harness/ has at most six loose ones', () => {
  for (const role of ['scp', 'producer', 'consumer', 'nrf']) {
    const files = readdirSync(join(projectDir, 'harness/roles', role));
    for (const name of ['schema.ts', 'peers.ts', 'actions.ts', 'setup.ts'])
      assert.ok(files.includes(name), `${role} lacks ${name}`);
  }
  assert.ok(readdirSync(join(projectDir, 'harness')).filter((name) => name.endsWith('.ts')).length <= 6);
});

test('no exported value is dead', () => {
  const everything = [...sources, ...filesIn(['tests', 'scripts', 'bench'], '.js')];
  const dead = sources
    .filter(({ path }) => layerOf(path) !== 'api')
    .flatMap(({ path, text }) =>
      [...text.matchAll(/^export (?:async )?(?:const|function\*?|class) (\w+)/gm)]
        .filter(
          ([, name]) =>
            !everything.some((other) => other.path !== path && new RegExp(`\\b${name}\\b`).test(other.text)),
        )
        .map(([, name]) => `${path}: ${name}`),
    );
  assert.deepEqual(dead, []);
});

test('each dependency is used at run time, and whatever is used then is a dependency', () => {
  const { dependencies } = JSON.parse(readFileSync(join(projectDir, 'package.json'), 'utf8'));
  // What tsc has left has no imports of types.
  const built = sources.map(({ path }) => readFileSync(join(projectDir, 'dist', path.replace(/ts$/, 'js')), 'utf8'));
  const loading =
    /(?:^(?:import|export) (?:[^'\n]* from )?|import\(|(?:url\)|require)(?:\.resolve)?\()'((?:@[\w-]+\/)?[\w-]+)['/]/gm;
  const used = new Set(built.flatMap((text) => [...text.matchAll(loading)].map(([, name]) => name)));
  assert.deepEqual([...used].sort(), Object.keys(dependencies).sort());
});
