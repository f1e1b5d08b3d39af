import { type ApiRoot, parseApiRoot } from '../../sbi/api-root.js';
import { UsageError } from '../errors.js';
import type { Path } from '../files/schema-errors.js';

/** Makes the error for a wrong setting, with the file and line where there is one. */
export type Blame = (path: Path, message: string) => UsageError;

export function checkedApiRoot(
  url: string,
  fail: (message: string) => Error = (text) => new UsageError(text),
): ApiRoot {
  const root = parseApiRoot(url.trim());
  if (!root) throw fail(`"${url}" is not an http or https URL. Write it like http://127.0.0.1:7777.`);
  const { username, search, hash } = new URL(url.trim());
  if (username || search || hash) throw fail('An apiRoot has no user name, query or fragment. Remove that part.');
  return root;
}
