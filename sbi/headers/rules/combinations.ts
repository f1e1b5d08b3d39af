import type { CustomHeaderName } from '../catalogue.js';
import { textOf } from '../definitions/definition.js';
import { alternatives, type Field } from '../syntax/match.js';
import { type Finding, finding } from './finding.js';

/** A parameter's name, or `name=value` where the value matters. */
type Condition = string;
type Constraint = { when: Condition; clause?: string } & ({ needs: Condition[] } | { excludes: Condition });

/** Each inner list is one need, met by any of its members. */
const LEVEL_NEEDS: Record<string, string[][]> = {
  'nf-instance': [['nfinst']],
  'nf-set': [['nfset']],
  'nfservice-set': [['nfserviceset']],
  'nfservice-instance': [['nfservinst'], ['nfserviceset', 'nfinst']],
};

const BINDING: Constraint[] = [
  { when: 'backupamfinst', excludes: 'bl=nf-set', clause: '5.2.3.2.5' },
  { when: 'backupamfinst', excludes: 'nfset', clause: '5.2.3.2.5' },
  { when: 'oldgroupid', needs: ['groupid'] },
  { when: 'oldgroupid', needs: ['group=true'], clause: '6.12.1' },
  { when: 'uribase', needs: ['group=true'] },
  { when: 'no-redundancy', needs: ['bl=nfservice-instance'] },
];
const REPORT: Constraint[] = [
  { when: 'nf-service-instance', needs: ['nf-inst'] },
  { when: 'nfc-service-instance', needs: ['nf-inst'] },
];

const CONSTRAINTS: Partial<Record<CustomHeaderName, Constraint[]>> = {
  '3gpp-sbi-binding': BINDING,
  '3gpp-sbi-routing-binding': BINDING,
  '3gpp-sbi-oci': REPORT,
  '3gpp-sbi-lci': REPORT,
  '3gpp-sbi-nrf-uri': [{ when: 'oauth2-requested-services', needs: ['nnrf-oauth2'] }],
  '3gpp-sbi-nf-peer-info': [
    { when: 'srcservinst', needs: ['srcinst'] },
    { when: 'dstservinst', needs: ['dstinst'] },
  ],
};

// The clause does not confine these to one member of the list, so they are judged over all of its lines.
const SELECTION: Constraint[] = [
  { when: 'not-select-nfservinst', needs: ['not-select-nfserviceset', 'not-select-nfinst'] },
  { when: 'reselection=true', excludes: 'reselection=false' },
];

function holds(fields: Field[], condition: Condition): boolean {
  const [name, value] = condition.split('=');
  return fields.some((field) => field.name === name && (value === undefined || field.value === value));
}

/** The constraints that `fields` bring into play and `context` breaks. */
function broken(constraints: Constraint[], fields: Field[], context: Field[], clause: string): Finding[] {
  return constraints.flatMap((constraint) => {
    if (!holds(fields, constraint.when)) return [];
    const [isMet, demand] =
      'needs' in constraint
        ? [constraint.needs.some((need) => holds(context, need)), `needs ${alternatives(constraint.needs)}`]
        : [!holds(context, constraint.excludes), `cannot come with ${constraint.excludes}`];
    return isMet ? [] : [finding('parameter-combination', `${constraint.when} ${demand}`, constraint.clause ?? clause)];
  });
}

export function checkCombinations(header: CustomHeaderName, fields: Field[], clause: string): Finding[] {
  const findings = broken(CONSTRAINTS[header] ?? [], fields, fields, clause);
  if (header === '3gpp-sbi-nf-peer-info' && !fields.some(({ name }) => name.startsWith('src'))) {
    findings.push(finding('parameter-combination', 'the source of the message is not named', clause));
  }
  return findings;
}

export function checkSelection(line: Field[], allLines: Field[]): Finding[] {
  return broken(SELECTION, line, allLines, '5.2.3.3.10');
}

export function checkBindingLevel(fields: Field[]): Finding[] {
  const level = textOf(fields, 'bl');
  return (LEVEL_NEEDS[level] ?? [])
    .filter((names) => !names.some((name) => holds(fields, name)))
    .map((names) => finding('binding-identifiers', `bl=${level} needs ${alternatives(names)}`));
}
