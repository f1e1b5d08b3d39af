// RFC 6902, which says more than TS 29.571's PatchItem does.
import { checkSchema } from './index.js';
import { quote } from './wording.js';

const NEEDED_MEMBER = new Map([
  ['add', 'value'],
  ['replace', 'value'],
  ['test', 'value'],
  ['move', 'from'],
  ['copy', 'from'],
  ['remove', 'path'],
]);

/** One sentence for each way in which a value is no JSON Patch. */
export function checkPatch(content: unknown): string[] {
  const problems = checkSchema('PatchItems', content);
  if (problems.length > 0) return problems;
  return (content as { op: string; path: string }[]).flatMap((item) => {
    const needed = NEEDED_MEMBER.get(item.op);
    if (!needed) return `${quote(item.op)} is no operation of JSON Patch.`;
    if (!(needed in item)) return `The operation ${quote(item.op)} lacks its ${needed}.`;
    return /^(\/|$)/.test(item.path) ? [] : `The path ${quote(item.path)} does not start with a slash.`;
  });
}
