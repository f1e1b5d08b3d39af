import type { Results } from '../../harness/results/model.js';
import { printable } from '../../sbi/headers/index.js';
import { coverageLine, coverageOf, requirementName, STATES } from '../coverage.js';
import { property } from '../escape.js';
import { MARK } from '../output-folder.js';
import { caveats, DISCLAIMER, headline, profileLine, tally, targetName } from '../overview.js';
import { capabilityState, roleName } from '../wording.js';
import { categoriesFile } from './categories.js';
import { type Attach, digest, testResult } from './test-result.js';

/** The names that the suite gives to cases and attachments, by which a later run tells its own files from a user's. */
export const ALLURE_FILE = /^sbi-conform-[\da-f]{24}-(result\.json|attachment\.(txt|svg))$/;
export const ALLURE_FIXED_FILES = ['environment.properties', 'categories.json'];

function environment(results: Results): string {
  const { target, tool, options, capabilities } = results;
  const coverage = coverageOf(results);
  const lists = [...new Set(coverage.map(({ role }) => role))].flatMap((role) =>
    STATES.map((state) => {
      const rows = coverage.filter((row) => row.role === role && row.state === state);
      return [
        `${roleName(role)} requirements: ${state}`,
        rows.map(({ requirement }) => requirementName(requirement)).join(', '),
      ];
    }),
  );
  // Allure shows the first five without a click.
  const entries = [
    ['Verdict', [`${headline(results)}: ${tally(results)}.`, profileLine(results) ?? []].flat().join(' ')],
    ['Target', targetName(results)],
    ['Take note', caveats(results).join(' ')],
    ['Coverage', coverageLine(coverage)],
    ['Statuses', 'Broken: a "should" is unmet. Skipped: not applicable. Unknown: inconclusive.'],
    ['Systems', target.systems.map(({ role, address }) => `${roleName(role)} at ${address}`).join(', ')],
    ['Suite', `${tool.name} ${tool.version}`],
    ['Seed', String(options.seed)],
    [
      'Claims',
      [...new Set(capabilities.filter(({ claimed }) => claimed).map(({ name }) => name))].join(', ') || 'none',
    ],
    ...capabilities.map((one) => [`${roleName(one.role)} capability: ${one.name}`, capabilityState(one)]),
    ...lists,
    ['About', DISCLAIMER],
  ];
  return [`# ${MARK}`, ...entries.filter(([, value]) => value).map((entry) => entry.map(property).join('='))].join(
    '\n',
  );
}

/** The files from which Allure builds its page, by name. */
export function allureFiles(results: Results): Map<string, string> {
  const files = new Map([
    ['environment.properties', environment(results)],
    ['categories.json', categoriesFile(results)],
  ]);
  const attach: Attach = (name, type, content) => {
    const source = `sbi-conform-${digest(content)}-attachment.${type === 'text/plain' ? 'txt' : 'svg'}`;
    files.set(source, content);
    return { name, type, source };
  };
  const logs = results.target.systems.flatMap(({ role, address, log }) => {
    const name = printable(`Log of the ${roleName(role)} at ${address}, for the whole run`);
    return log ? { role, attachment: attach(name, 'text/plain', log.split(/\r?\n/).map(printable).join('\n')) } : [];
  });
  for (const result of results.cases) {
    const test = testResult(result, results, attach);
    test.attachments.push(...logs.filter(({ role }) => role === result.role).map(({ attachment }) => attachment));
    files.set(`sbi-conform-${digest(result.id)}-result.json`, JSON.stringify(test));
  }
  return files;
}

/** It stands beside Allure's pass rate, which leaves out the cases that an absent capability skipped. */
export function pageName(results: Results): string {
  const absent = results.capabilities.filter(({ status }) => status === 'absent').length;
  const lacking = absent > 0 ? `, ${absent} ${absent > 1 ? 'capabilities' : 'capability'} absent` : '';
  return `TS 29.500: ${headline(results)}${lacking}`;
}
