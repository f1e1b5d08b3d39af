import type { SourceDocument } from '../files/documents.js';
import type { Path } from '../files/schema-errors.js';

const REFERENCE = /\$(\$?)\{([A-Za-z_]\w*)\}/g;

/** Settings that say where something is. A report that hid them could not be read. */
const NO_SECRET =
  /^(name|url|fqdn|image|bind|advertise|apiRoot|nrfFqdn|openapi|folder|port|\w+Port|\w+Seconds|seconds|mcc|mnc|sst|sd|claims|ca|certificate)$/;

/** Replaces each `${NAME}` in a target file with that environment variable, and returns the values that are secrets. */
export function expandEnvironment(document: SourceDocument): string[] {
  const secrets = new Set<string>();
  const expand = (text: string, path: Path): string =>
    text.replace(REFERENCE, (whole, escaped: string, name: string) => {
      if (escaped) return whole.slice(1);
      const value = process.env[name];
      if (!value)
        throw document.error(
          path,
          `the environment variable ${name} is not set. Set it, or write $${whole} for that text itself.`,
        );
      const setting = String(path.findLast((part) => !/^\d+$/.test(String(part))));
      if (path.includes('env') || !NO_SECRET.test(setting)) secrets.add(value);
      return value;
    });
  const seen = new Set<object>();
  const visit = (holder: unknown, path: Path): void => {
    if (typeof holder !== 'object' || holder === null || seen.has(holder)) return;
    seen.add(holder);
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'string') Reflect.set(holder, key, expand(value, [...path, key]));
      else visit(value, [...path, key]);
    }
  };
  visit(document.raw, []);
  return [...secrets];
}
