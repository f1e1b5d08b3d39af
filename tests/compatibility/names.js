import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Every member's path in a JSON schema. */
function members(schema, root = schema, path = []) {
  if (typeof schema !== 'object') return [];
  if (schema.$ref)
    return members(
      schema.$ref
        .split('/')
        .slice(1)
        .reduce((part, key) => part[key], root),
      root,
      path,
    );
  const { properties = {}, anyOf = [], oneOf = [], allOf = [], items = [] } = schema;
  return [
    ...Object.entries(properties).flatMap(([name, part]) => [
      [...path, name].join('.'),
      ...members(part, root, [...path, name]),
    ]),
    ...[anyOf, oneOf, allOf, items].flat().flatMap((part) => members(part, root, path)),
  ];
}

/** A command's flags, and the choices of its flags and arguments. */
function flagsIn(help) {
  return help.split(/\n(?= {2}\S)/).flatMap((entry) => {
    const [, name] = /^ {2}(?:-\w, )?(\S+)/.exec(entry) ?? [];
    const [, choices = ''] = /\(choices:((?:\s+"[^"]+",?)+)/.exec(entry) ?? [];
    const words = [...choices.matchAll(/"([^"]+)"/g)].map(([, choice]) => choice);
    return name?.startsWith('--') ? [name, ...words.map((word) => `${name} ${word}`)] : words;
  });
}

/** The names that a built copy of the project shows its users, read only through its public surface. */
export async function publicNames(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { bin, exports } = JSON.parse(read('package.json'));
  const output = (...args) =>
    execFileSync(process.execPath, [join(folder, bin['sbi-conform']), ...args], {
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    });
  const listed = JSON.parse(output('list', '--json'));
  const withRole = (kind) => listed[kind].map(({ role, name }) => `${role} ${name}`);
  const commands = [...output('--help').matchAll(/^ {2}([a-z]+) \[options]/gm)].map(([, name]) => name);
  const types = [...read(exports['.'].types).matchAll(/export (?:type )?\{([^}]+)\}/g)];
  const names = {
    cases: listed.cases.map(({ id }) => id),
    requirements: listed.requirements.map(({ id }) => id),
    capabilities: withRole('capabilities'),
    profiles: withRole('profiles'),
    faults: withRole('faults'),
    styles: withRole('styles'),
    exports: Object.keys(await import(pathToFileURL(join(folder, exports['.'].default)))),
    declarations: types.flatMap(([, list]) => list.match(/\w+(?=\s*(,|$))/g)),
    flags: commands.flatMap((command) => flagsIn(output(command, '--help')).map((flag) => `${command} ${flag}`)),
    settings: members(JSON.parse(read('vectors/schemas/target.json'))),
  };
  return Object.fromEntries(Object.entries(names).map(([kind, list]) => [kind, [...new Set(list)].sort()]));
}
