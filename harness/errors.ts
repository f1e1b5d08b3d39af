import { distance } from 'fastest-levenshtein';

/** Wrong usage or configuration. The message names the cause and the fix, and is all that the user sees. */
export class UsageError extends Error {}

/** No valid name is longer. */
const MAX_COMPARED = 200;

/** A sentence that offers the nearest valid name, or all of them when there are few. */
export function suggest(given: string, valid: readonly string[]): string {
  const start = given.slice(0, MAX_COMPARED).toLowerCase();
  const gaps = valid.map((name) => distance(start, name.toLowerCase()));
  const gap = Math.min(...gaps);
  const nearest = valid[gaps.indexOf(gap)];
  if (nearest === undefined) return '';
  if (gap <= Math.max(2, start.length / 2)) return `Did you mean "${nearest}"?`;
  return valid.length <= 14 ? `Use one of: ${valid.join(', ')}.` : `The nearest valid name is "${nearest}".`;
}

export function requireKnown<Name extends string>(kind: string, given: string, valid: readonly Name[]): Name {
  const known = valid.find((name) => name === given);
  if (known === undefined) throw new UsageError(`Unknown ${kind} "${given}". ${suggest(given, valid)}`);
  return known;
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file',
  EEXIST: 'a file has that name',
  ENOSPC: 'the disk is full',
  EADDRINUSE: 'it is in use',
  EADDRNOTAVAIL: 'this host has no such address',
  ECONNREFUSED: 'the connection was refused',
  ENOTFOUND: 'the host name does not resolve',
  EAI_AGAIN: 'the host name does not resolve',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function causeOf(error: unknown): string {
  return SYSTEM_ERRORS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}
