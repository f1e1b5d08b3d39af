import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { UsageError } from '../errors.js';
import { runTool } from './tools.js';

export interface Merged {
  file: string;
  /** Why a file was not taken whole. */
  complaint?: string;
  remove(): void;
}

/** mergecap stops at the first damage. Then each file is copied as far as it can be read, and the copies are merged. */
function mergeInto(file: string, sources: string[], folder: string): string | undefined {
  const merge = (all: string[]): string | undefined => runTool('mergecap', ['-F', 'pcapng', '-w', file, ...all]);
  const complaint = merge(sources);
  if (!complaint) return undefined;
  const copies = sources.map((source, index) => {
    const copy = join(folder, `${index}.pcapng`);
    const refusal = runTool('editcap', ['-F', 'pcapng', source, copy]);
    if (!existsSync(copy)) throw new UsageError(`${refusal} Name pcap or pcapng files that Wireshark opens.`);
    return copy;
  });
  return merge(copies) ?? complaint;
}

/** Several files as one, by time, since a connection may go on in the next. It lies in a folder that only the user can read. */
export function merged(files: string[]): Merged {
  const [only] = files;
  if (only !== undefined && files.length === 1) return { file: only, remove: () => undefined };
  const folder = mkdtempSync(join(tmpdir(), 'sbi-capture-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  process.once('exit', remove);
  const file = join(folder, 'merged.pcapng');
  return {
    file,
    remove,
    complaint: mergeInto(
      file,
      files.map((one) => resolve(one)),
      folder,
    ),
  };
}
