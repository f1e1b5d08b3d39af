import { basename } from 'node:path';
import { VERSION } from '../package.js';
import { type CaseResult, RESULTS_FORMAT_VERSION, type Results, type RunOptions } from '../results/model.js';
import { concluded, decide } from '../results/verdict.js';
import { ROLES } from '../role-names.js';
import { builtInCatalogue } from '../vectors/catalogue.js';
import type { Analysis } from './analysis.js';
import { notesOn } from './notes.js';
import type { Party } from './parties.js';
import { withoutPersonalData } from './privacy.js';
import { StandIns } from './stand-ins.js';
import type { Input } from './tshark.js';

const LISTED_FILES = 3;

export interface Reading extends Input, Pick<RunOptions, 'arguments' | 'failOn'> {
  startedAt: string;
  /** Why the input was not read to its end. */
  problem?: string;
  keepsIdentifiers?: boolean;
}

const byName = new Intl.Collator('en', { numeric: true });

/** A case for each group of rules that met a message of an NF. Its id is that of a run's case, and then the NF's name. */
function casesOf({ audits }: Analysis, parties: Party[], startedAt: string): CaseResult[] {
  const slugs = new Set<string>();
  return parties.flatMap((party) => {
    let slug = party.name.toLowerCase().replace(/[^a-z\d]+/g, '-');
    while (slugs.has(slug)) slug += '_';
    slugs.add(slug);
    const outcomes = ROLES.flatMap((role) =>
      (audits.all.get(party)?.get(role)?.outcomes({}) ?? []).map(([heading, outcome]) => ({ role, heading, outcome })),
    );
    return outcomes
      .filter(({ outcome }) => outcome.checks.length > 0)
      .map(
        ({ role, heading, outcome }): CaseResult => ({
          ...heading,
          id: `${heading.id}.${slug}`,
          role,
          party: party.name,
          source: 'published',
          ...decide(outcome, builtInCatalogue(), new Set()),
          steps: [],
          messages: outcome.transcript.messages(),
          startedAt,
          durationMs: 0,
        }),
      );
  });
}

export function resultsOf(analysis: Analysis, reading: Reading): Results {
  const { files, keyLog, startedAt, problem, failOn } = reading;
  const { examiner, traffic, requests, foreign } = analysis;
  const parties = [...examiner.parties.all.values()].sort((one, other) => byName.compare(one.name, other.name));
  const cases = withoutPersonalData(casesOf(analysis, parties, startedAt), new StandIns(reading.keepsIdentifiers));
  const summaries = parties.map(({ name, basis, addresses, messages }) => {
    const roles = ROLES.filter((role) => cases.some((result) => result.party === name && result.role === role));
    return { name, roles, addresses, basis, messages };
  });
  const listed = new Set(cases.flatMap((result) => result.requirements));
  const more = files.length > LISTED_FILES ? ` and ${files.length - LISTED_FILES} more` : '';
  const merged = 'Frame numbers are those of all files merged by time, as "mergecap -w merged.pcapng FILE…" does.';
  return concluded({
    formatVersion: RESULTS_FORMAT_VERSION,
    tool: { name: 'sbi-conform', version: VERSION },
    startedAt,
    finishedAt: new Date().toISOString(),
    complete: problem === undefined,
    verdict: 'inconclusive',
    target: {
      name:
        files
          .slice(0, LISTED_FILES)
          .map((file) => basename(file))
          .join(', ') + more,
      systems: summaries.flatMap(({ name, roles }) => roles.map((role) => ({ role, address: name, builtIn: false }))),
      notes: [problem ?? [], notesOn(analysis, keyLog !== undefined), files.length > 1 ? merged : []].flat(),
    },
    options: { arguments: reading.arguments, failOn, seed: 0, runs: 0, filtered: false },
    capture: {
      requests,
      parties: summaries,
      connections: { ...traffic.census },
      messages: { ...examiner.treatment, foreign },
    },
    capabilities: [],
    requirements: [...builtInCatalogue().requirements.values()]
      .filter(({ id }) => listed.has(id))
      .map(({ faults: _, ...requirement }) => requirement),
    cases,
  });
}
