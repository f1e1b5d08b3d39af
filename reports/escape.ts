import { printable } from '../sbi/headers/index.js';

/** For text and attributes in HTML, SVG and XML. XML 1.0 forbids the last characters even as references. */
export function markup(text: string): string {
  return printable(text)
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** For text inside a line. It also defuses what GitHub and GitLab would turn into a link or a mention. */
export function markdown(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]|~$#!@]|:(?=\/\/)|(?<=www)\.|^\s*[-+=]|(?<=^\s*\d+)[.)](?!\S)/gi, (found) => `\\${found.trim()}`)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** For a key or a value of a Java properties file. */
export function property(text: string): string {
  return printable(text)
    .replace(/[\\=:#! ]/g, '\\$&')
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** For a line of a terminal. CI runners take `::` at its start, and `##[` anywhere, for a command. */
export function terminalText(text: string): string {
  return printable(text)
    .replace(/^(\s*):(?=:)/, '$1\\u003a')
    .replaceAll('##[', '#\\u0023[');
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
