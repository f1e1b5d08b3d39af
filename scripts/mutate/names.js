import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const DECLARATION = /^(?:export )?(?:async )?(?:function|const|class) (\w+)|^ {2}(?:async )?(\w+)\(.*\{$/gm;

function shortened(code) {
  const line = code.replace(/\s+/g, ' ');
  return line.length > 90 ? `${line.slice(0, 50)}…${line.slice(-30)}` : line;
}

/** A name that outlives edits elsewhere: the file, the function, the text and its replacement. Positions count from 0. */
export function nameOf({ fileName, location, replacement }, source = readFileSync(fileName, 'utf8')) {
  const lines = source.split('\n');
  const offsetOf = ({ line, column }) => lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, column);
  const [start, end] = [location.start, location.end].map(offsetOf);
  const owner = [...source.matchAll(DECLARATION)].findLast(({ index }) => index <= start);
  const text = source.slice(start, end);
  const nth = source.slice(owner.index, start).split(text).length;
  const where = `${basename(fileName, '.js')} ${owner[1] ?? owner[2]}`;
  return `${where}: ${shortened(text)}${nth > 1 ? ` (${nth})` : ''} → ${shortened(replacement)}`;
}
