import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeWhole } from '../harness/files/write-file.js';
import type { Results } from '../harness/results/model.js';
import { markdownPage } from './document/markdown.js';
import { FINDINGS_FOLDER, findingViews } from './findings.js';
import { isForeign, requireReplaceable } from './output-folder.js';
import { findingCapture } from './pcap/traffic.js';
import { ticket } from './ticket.js';

/** A copy that the user saved under a name of another form is theirs, though it has the suite's mark. */
const GENERATED_NAME = /^[a-z]+\.[\w-]+\.(md|pcapng)$/;

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

export function requireFindingsFolder(out: string): void {
  if (!isFolder(join(out, FINDINGS_FOLDER))) requireReplaceable(out, [FINDINGS_FOLDER]);
}

export function removeFindingFiles(out: string): void {
  const folder = join(out, FINDINGS_FOLDER);
  const names = isFolder(folder) ? readdirSync(folder).filter((name) => GENERATED_NAME.test(name)) : [];
  for (const file of names.map((name) => join(folder, name))) if (!isForeign(file)) rmSync(file, { force: true });
}

/** Writes each finding's ticket and capture, and returns the lines that say so. */
export function writeFindingFiles(results: Results, out: string): string[] {
  const kept: string[] = [];
  const write = (name: string, content: string | Buffer): void => {
    const file = join(out, name);
    if (isForeign(file)) kept.push(`${file} is not the suite's own, and was left as it is.`);
    else writeWhole(file, content);
  };
  for (const view of findingViews(results)) {
    write(`${view.stem}.md`, markdownPage(ticket(view, results)));
    if (view.exchange.messages.length > 0) write(`${view.stem}.pcapng`, findingCapture(view, results));
  }
  return results.findings.length > 0
    ? [...kept, `A ticket and a capture for each finding: ${join(out, FINDINGS_FOLDER)}`]
    : [];
}
