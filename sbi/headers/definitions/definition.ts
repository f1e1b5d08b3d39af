import { BLANKS, COMMA, element } from '../syntax/common.js';
import type { Field } from '../syntax/match.js';
import { type Pattern, separated } from '../syntax/pattern.js';

export type Parameter = [name: string, value: string];

/** A wider syntax that the standard's own text or examples use, although its grammar file does not. */
export interface Dispute {
  pattern: Pattern;
  reason: string;
}

export interface HeaderSyntax {
  pattern: Pattern;
  isList: boolean;
  dispute?: Dispute;
}

export interface Definition<T> extends HeaderSyntax {
  read(elements: Field[][]): T;
  write(value: T): string;
}

interface Member<T> {
  pattern: Pattern;
  dispute?: Dispute;
  read(fields: Field[]): T;
  write(value: T): string;
}

export const padded = (pattern: Pattern): Pattern => [BLANKS, pattern, BLANKS];

export function single<T>({ pattern, dispute, read, write }: Member<T>): Definition<T> {
  return {
    pattern: padded(pattern),
    isList: false,
    dispute: dispute && { ...dispute, pattern: padded(dispute.pattern) },
    read: ([fields = []]) => read(fields),
    write,
  };
}

export function commaList<T>({ pattern, dispute, read, write }: Member<T>): Definition<T[]> {
  const listOf = (member: Pattern): Pattern => padded(separated(element(member), COMMA));
  return {
    pattern: listOf(pattern),
    isList: true,
    dispute: dispute && { ...dispute, pattern: listOf(dispute.pattern) },
    read: (elements) => elements.map(read),
    write: (members) => members.map(write).join(', '),
  };
}

export function valuesOf(fields: Field[], name: string): string[] {
  return fields.filter((field) => field.name === name).map((field) => field.value);
}

/** For a field that the pattern makes mandatory. */
export const textOf = (fields: Field[], name: string): string => valuesOf(fields, name)[0] ?? '';
export const numberOf = (fields: Field[], name: string): number => Number(textOf(fields, name));

/** Those of the named fields that are present, as members of an object. */
export function present<Name extends string>(fields: Field[], ...names: Name[]): Partial<Record<Name, string>> {
  const wanted = fields.filter((field) => names.some((name) => name === field.name));
  return Object.fromEntries(parametersOf(wanted)) as Partial<Record<Name, string>>;
}

export const parametersOf = (fields: Field[]): Parameter[] => fields.map(({ name, value }) => [name, value]);

/** Joins the parameters that have a value, putting the named ones in quotes. */
export function writeParameters(parameters: [string, string | undefined][], quotedNames: string[] = []): string {
  return parameters
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => (quotedNames.includes(name) ? `${name}="${value}"` : `${name}=${value}`))
    .join('; ');
}
