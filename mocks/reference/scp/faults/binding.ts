import {
  bothWays,
  dropHeader,
  editHeader,
  editLines,
  type Fault,
  hasCause,
  hasHeader,
  keepHeader,
  only,
  restate,
} from '../../fault-kit.js';

const BINDING = '3gpp-sbi-binding';

export const BINDING_FAULTS = {
  'drops-binding': { summary: 'Removes binding indications.', ...bothWays(dropHeader(BINDING)) },
  'first-binding-line-only': {
    summary: 'Keeps the first of several Binding lines.',
    ...bothWays(editLines(BINDING, (lines) => lines.slice(0, 1))),
  },
  'splits-binding-at-every-comma': {
    summary: 'Splits Binding at the comma inside recoverytime, and keeps the parts that start with bl=.',
    ...bothWays(
      editLines(BINDING, (lines) => lines.flatMap((line) => line.split(/, */)).filter((part) => /^bl=/i.test(part))),
    ),
  },
  'drops-group-parameters': {
    summary: 'Removes the group parameters of an indication.',
    ...bothWays(editHeader(BINDING, (line) => line.replace(/; *(group|groupid|oldgroupid)=[^;,]*/g, ''))),
  },
  'drops-member-scope': {
    summary: 'Removes scope=member-service, which it does not know.',
    ...bothWays(editHeader(BINDING, (line) => line.replace(/; *scope=member-service/g, ''))),
  },
  'keeps-routing-binding': {
    summary: 'Forwards Routing-Binding to the target NF.',
    toTarget: keepHeader('3gpp-sbi-routing-binding'),
  },
  'ignores-routing-binding': { summary: 'Selects and reselects as if there were no Routing-Binding.' },
  'binding-overrides-target': { summary: 'Prefers another entity of the indication although the bound one is up.' },
  'no-reselection': { summary: 'Gives up at the first refused connection.' },
  'ignores-backup': { summary: 'Ignores backupnf and backupamfinst.' },
  'reselects-by-priority': { summary: "Reselects among the named entities by priority, not in the standard's order." },
  'reselects-at-binding-level-only': { summary: 'Never falls back on the other entities of the indication.' },
  'reselects-outside-binding': { summary: 'Falls back on an NF that the indication does not name.' },
  'unreachable-is-500': {
    summary: 'Answers 500 when no target is reachable.',
    ownError: only(hasCause('TARGET_NF_NOT_REACHABLE'), restate(500, 'SYSTEM_FAILURE')),
  },
  'drops-members-from-notifications': {
    summary: "Removes the members' indications from a notification and its response.",
    ...bothWays(
      editLines(BINDING, (lines, { request }) =>
        lines.filter((line) => !hasHeader('3gpp-sbi-callback')(request) || !line.includes('member-service')),
      ),
    ),
  },
  'reads-first-set-only': { summary: 'Looks only at the first NF set of a profile.' },
} satisfies Record<string, Fault>;
