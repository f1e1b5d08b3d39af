import { createRequire } from 'node:module';
import type { Ajv, ErrorObject } from 'ajv';
import { isJsonObject } from '../json.js';
import type { Members, Schema } from './build.js';
import { explain, locate, onlyRequired, typeNames } from './explain.js';
import { count, quote, series } from './wording.js';

const MOST_PROBLEMS = 20;

/** An error and, for `anyOf` and `oneOf`, the errors of each alternative that was tried. */
interface Finding {
  error: ErrorObject;
  alternatives?: ErrorObject[][];
}

/** Some of 3GPP's patterns hold escapes, such as `\@`, that Unicode mode refuses. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}

/** Loaded on first use: most commands never validate a body. */
function createAjv(): Ajv {
  const require = createRequire(import.meta.url);
  const { Ajv } = require('ajv') as typeof import('ajv');
  const addFormats = require('ajv-formats') as (ajv: Ajv) => void;
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    meta: false,
    validateSchema: false,
    inlineRefs: false,
    code: {
      optimize: false,
      regExp: Object.assign((pattern: string) => compilePattern(pattern), { code: 'compilePattern' }),
    },
  });
  addFormats(ajv);
  return ajv;
}

/** Compiling all of an NFProfile takes a fifth of a second, and a real one has few of its members. */
const MOST_MEMBERS_AT_ONCE = 20;

interface Parts {
  frame: Schema;
  members: [name: string, schema: Schema][];
}

const knownParts = new WeakMap<Schema, Parts>();

/** A large object type as its members and the rest, where the rest does not depend on them. */
function partsOf(schema: Schema): Parts {
  const known = knownParts.get(schema);
  if (known) return known;
  const { properties = {}, ...frame } = schema;
  const members = Object.entries(properties as Members);
  const divides = members.length > MOST_MEMBERS_AT_ONCE && !('additionalProperties' in frame);
  const parts = divides ? { frame, members } : { frame: schema, members: [] };
  knownParts.set(schema, parts);
  return parts;
}

/** Validates with ajv, compiling each schema when it is first used, and words the result. */
export class Validator {
  #instance: Ajv | undefined;

  get #ajv(): Ajv {
    this.#instance ??= createAjv();
    return this.#instance;
  }

  /** Makes `{ $ref: id }` usable. */
  define(id: string, schema: Schema): void {
    this.#ajv.addSchema(schema, id);
  }

  check(schema: Schema, value: unknown, subject: string): string[] {
    try {
      const findings = this.#findings(this.#errors(schema, value));
      const sentences = findings.slice(0, MOST_PROBLEMS).flatMap((finding) => this.#word(finding, subject, ''));
      const rest = findings.length - MOST_PROBLEMS;
      return [...new Set(sentences), ...(rest > 0 ? [`${subject} has ${count(rest, 'further problem')}.`] : [])];
    } catch (error) {
      // The stack ran out, or a member such as "valueOf" upset ajv. Silence would pass the value unseen.
      return [
        `${subject} could not be checked (${error instanceof Error ? error.message : error}); it is ${quote(value)}.`,
      ];
    }
  }

  accepts(schema: Schema, value: unknown): boolean {
    try {
      return this.#errors(schema, value).length === 0;
    } catch {
      return false;
    }
  }

  #errors(schema: Schema, value: unknown): ErrorObject[] {
    const { frame, members } = partsOf(schema);
    const validate = this.#ajv.compile(frame);
    const own = validate(value) ? [] : (validate.errors ?? []);
    if (!isJsonObject(value)) return own;
    const inMember = ([name, member]: [string, Schema]): ErrorObject[] =>
      value[name] === undefined
        ? []
        : this.#errors(member, value[name]).map((error) => ({
            ...error,
            instancePath: `/${name}${error.instancePath}`,
          }));
    return [...own, ...members.flatMap(inMember)];
  }

  /**
   * ajv lists the errors of every failed alternative just before the error of the choice itself. Alone they
   * would mislead ("lacks fqdn", when an address would do), so they are counted and folded into it.
   */
  #findings(errors: ErrorObject[]): Finding[] {
    const findings: Finding[] = [];
    for (let index = errors.length - 1; index >= 0; index--) {
      const error = errors[index] as ErrorObject;
      if (error.keyword === 'anyOf' || error.keyword === 'oneOf') {
        const tried = (error.schema as Schema[]).slice(0, error.params.passingSchemas?.[1]);
        const alternatives = tried.map((schema) => this.#errors(schema, error.data));
        index -= alternatives.flat().length;
        findings.push({ error, alternatives });
      } else if (error.keyword !== 'if') {
        findings.push({ error });
      }
    }
    // Rules about members mean nothing for a value of the wrong type.
    const mistyped = new Set(
      findings.filter(({ error }) => error.keyword === 'type').map(({ error }) => error.instancePath),
    );
    return findings.filter(({ error }) => error.keyword === 'type' || !mistyped.has(error.instancePath)).reverse();
  }

  #word({ error, alternatives }: Finding, subject: string, base: string): string[] {
    const pointer = base + error.instancePath;
    const place = locate(subject, pointer);
    if (!alternatives) return [explain(error, place)];
    const memberChoice = explainMemberChoice(error, place);
    if (memberChoice) return [memberChoice];
    if (error.params.passingSchemas) return [explain(error, place)];

    const forms = alternatives.map((errors) => this.#findings(errors));
    const atTop = (form: Finding[], keyword: string): Finding | undefined =>
      form.find(({ error }) => error.keyword === keyword && error.instancePath === '');
    const rightType = forms.filter((form) => !atTop(form, 'type'));
    if (rightType.length === 0) {
      const types = forms.map((form) => atTop(form, 'type')?.error.schema);
      return [`${place} must be ${typeNames(types)}, but is ${quote(error.data)}.`];
    }
    // "not A, or B" is how OpenAPI 3.0 writes "if A then B": B is the part worth telling.
    const consequences = rightType.filter((form) => !atTop(form, 'not'));
    const candidates = consequences.length > 0 ? consequences : rightType;
    // A form whose mandatory members are all there is likely the one that was meant.
    const distance = (form: Finding[]): number => form.length + (atTop(form, 'required') ? MOST_PROBLEMS : 0);
    const [closest = []] = candidates.toSorted((one, other) => distance(one) - distance(other));
    const reasons = closest
      .slice(0, candidates.length === 1 ? MOST_PROBLEMS : 1)
      .flatMap((finding) => this.#word(finding, subject, pointer));
    if (candidates.length === 1 || reasons[0]?.includes(' allowed forms; ')) return reasons;
    return [`${place} takes none of its ${forms.length} allowed forms; for the closest, ${reasons[0]}`];
  }
}

function explainMemberChoice({ keyword, schema, data }: ErrorObject, place: string): string | undefined {
  const groups = (schema as Schema[]).map(onlyRequired);
  if (!isJsonObject(data) || !groups.every((group) => group !== undefined)) return undefined;
  const names = (chosen: string[][]): string[] => chosen.map((group) => group.join(' with '));
  const present = names(groups.filter((group) => group.every((name) => data[name] !== undefined)));
  const amount = keyword === 'oneOf' ? 'exactly' : 'at least';
  return `${place} must have ${amount} one of ${series(names(groups), 'or')}, but has ${series(present, 'and') || 'none'}.`;
}
