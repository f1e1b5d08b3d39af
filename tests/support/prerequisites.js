import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** 3GPP's files cannot be shipped, so they live beside the checkout. */
export const specDir = process.env.SBI_SPEC_DIR ?? fileURLToPath(new URL('../../../shared/spec', import.meta.url));

/** Test options that skip with a reason. CI forbids skips, so there the test runs and fails. */
function needs(present, reason) {
  return { skip: present || process.env.SBI_NO_SKIPS ? false : reason };
}

export const needsSpec = needs(existsSync(specDir), "3GPP's files are missing: set SBI_SPEC_DIR");
export const needsJava = () => needs(spawnSync('java', ['-version']).status === 0, 'Java is not installed');
export const needsCommand = (name) => needs(!spawnSync(name, ['--version']).error, `${name} is not installed`);
export const needsNamespaces = () =>
  needs(
    process.getuid?.() === 0 && spawnSync('ip', ['netns']).status === 0,
    'network namespaces need root and iproute2',
  );

export const chromiumPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find(existsSync);
export const needsBrowser = () => (chromiumPath ? needsJava() : needs(false, 'Chromium is not on PATH'));
