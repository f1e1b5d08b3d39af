// Plays each seeded fault that a rule for every message can show, captures the real traffic, and judges that.
// Needs root, tshark and a build. Usage: node scripts/prove-captures.js ROLE [FAULT…]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { auditHeadings } from '../dist/harness/judge/rules/audit.js';
import { builtInSuite } from '../dist/harness/run/plan.js';
import { REFERENCES } from '../dist/mocks/reference/index.js';
import { judgeRecorded, record } from '../tests/capture/recorded.js';

const MOST_OWN_CASES = 6;
/** For a requirement that no case names. */
const TRAFFIC = {
  scp: ['scp.binding.reaches-the-bound-member', 'scp.correlation.client-error', 'scp.denial.nrf-refuses'],
  producer: ['producer.errors.member-missing', 'producer.tokens.badly-signed', 'producer.overlap.subscriptions'],
  consumer: ['consumer.discovery.factors', 'consumer.binding.after-challenge'],
  nrf: ['nrf.management.register-and-deregister', 'nrf.tokens.overlap'],
};

const [role, ...named] = process.argv.slice(2);
if (!Object.hasOwn(TRAFFIC, role ?? '')) {
  console.error(`Name a role: ${Object.keys(TRAFFIC).join(', ')}.`);
  process.exit(2);
}
const { catalogue, cases } = builtInSuite();
const ruled = [...new Set(auditHeadings(role, false).flatMap(({ requirements }) => requirements))];
const faults = named.length > 0 ? named : Object.keys(REFERENCES[role].faults);
const jobs = faults.flatMap((fault) => {
  const until = ruled.filter((id) => catalogue.requirement(id).faults?.includes(fault));
  const own = cases.filter(
    ({ id, requirements }) => !id.includes('.generated.') && requirements.some((one) => until.includes(one)),
  );
  const ids = [...own.slice(0, MOST_OWN_CASES).map(({ id }) => id), ...TRAFFIC[role]];
  return until.length > 0 ? { role, faults: [fault], claims: ['all'], until, cases: [...new Set(ids)] } : [];
});

const folder = mkdtempSync(join(tmpdir(), 'sbi-proof-'));
try {
  record(folder, jobs);
  const counts = { same: 0, 'not in the capture': 0, 'not in the live run': 0 };
  for (const {
    faults: [fault],
    until,
    missed,
    results,
  } of await judgeRecorded(folder)) {
    const live = until.filter((id) => missed.includes(id));
    const found = results.findings.flatMap(({ requirements }) => requirements);
    const outcome =
      live.length === 0 ? 'not in the live run' : live.some((id) => found.includes(id)) ? 'same' : 'not in the capture';
    counts[outcome]++;
    if (outcome !== 'same') console.log(`${fault}: ${until.join(', ')} is ${outcome}`);
  }
  console.log(`${role}: ${faults.length} faults, ${jobs.length} played.`, counts);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
