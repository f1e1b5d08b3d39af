import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../package.js';

const FOLDER = packagePath('dist/snapshots');

const readFromSource = new Map<string, unknown>();
let digest: string | undefined;

/** Named after the content of `vectors/`, so that an edit there is never hidden by an older build. */
function snapshotFile(name: string): string {
  digest ??= readdirSync(packagePath('vectors'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(ya?ml|json)$/i.test(file))
    .sort()
    .reduce(
      (hash, file) => hash.update(file).update(readFileSync(packagePath(`vectors/${file}`))),
      createHash('sha256'),
    )
    .digest('hex');
  return join(FOLDER, `${name}-${digest.slice(0, 16)}.json`);
}

/** Built-in data as the build parsed and checked it, which spares each run a second. Without that, `read` does it now. */
export function fromSnapshot<Data>(name: string, read: () => Data): Data {
  try {
    return JSON.parse(readFileSync(snapshotFile(name), 'utf8'));
  } catch {
    const data = read();
    readFromSource.set(name, data);
    return data;
  }
}

/** For the build: replaces the snapshots with all that `load` reads. */
export function writeSnapshots(load: () => unknown): void {
  rmSync(FOLDER, { recursive: true, force: true });
  load();
  mkdirSync(FOLDER);
  for (const [name, data] of readFromSource) writeFileSync(snapshotFile(name), JSON.stringify(data));
}
