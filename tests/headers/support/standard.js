import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { specDir } from '../../support/prerequisites.js';
import { readGrammar } from './abnf.js';

/** 3GPP's rules, and for each header name a rule of that name for its value alone. */
export function loadGrammar(file = 'TS29500_CustomHeaders.abnf') {
  const rules = readGrammar(readFileSync(join(specDir, file), 'utf8'));
  const headers = [];
  for (const [, { all }] of [...rules].filter(([name]) => name.endsWith('-header'))) {
    const name = all[0].literal.slice(0, -1);
    rules.set(name.toLowerCase(), { all: all.slice(1) });
    headers.push(name);
  }
  return { rules, headers };
}

/** Every header line that a clause or a change request shows, located by its source and its count there. */
export function loadExamples() {
  return ['ts29500', 'ts29510', 'change-requests'].flatMap((folder) =>
    readdirSync(join(specDir, folder)).flatMap((file) => {
      const source = folder === 'change-requests' ? file.replace('.txt', '') : file.split('-')[0];
      const text = readFileSync(join(specDir, folder, file), 'utf8');
      return [...text.matchAll(/(?<!")(3gpp-Sbi-[\w-]+): *(.+)/gi)].map(([, name, value], index) => ({
        location: `${source} #${index + 1}`,
        name: name.toLowerCase(),
        value: withoutTypesetting(value),
      }));
    }),
  );
}

/** Undoes Markdown's escapes and links, a following example's caption, and the sentence's full stop. */
function withoutTypesetting(value) {
  return value
    .replace(/ EXAMPLE \d+:.*/, '')
    .replace(/\\([*_])/g, '$1')
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replace(/^<(.+)>$/, '$1')
    .trimEnd()
    .replace(/\.$/, '');
}
