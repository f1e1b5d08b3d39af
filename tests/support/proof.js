import assert from 'node:assert/strict';
import { test } from 'node:test';
import { auditHeadings } from '../../dist/harness/judge/rules/audit.js';
import { builtInSuite } from '../../dist/harness/run/plan.js';
import { testStatus } from '../../dist/harness/vectors/catalogue.js';
import { examine, explained, unmet, withVerdict } from './examine.js';

const { catalogue, cases } = builtInSuite();

/** Checked only when the target names 3GPP's files, so its proof needs them. */
export const NEEDS_OPENAPI = 'body-matches-openapi';

/** Checked only with TLS, which the built-in systems do not use. tests/deployment has their proofs. */
export const needsTls = (id) => id === 'https-authority-is-an-fqdn' || /-tls$|\.tls\./.test(id);

export function proveStyles(role, styles) {
  const runs = [];
  for (const style of Object.keys(styles)) {
    test(`the ${role} style "${style}" gets no fail, warn or inconclusive`, async () => {
      // In an NF, member-service rests on binding.
      const proposal = styles[style].binding === false ? [] : ['member-service'];
      const options = style === 'full' ? { claims: ['all'] } : { claims: proposal, runs: 8 };
      runs.push(examine({ role, style, ...options }));
      const results = await runs.at(-1);
      assert.deepEqual(explained(withVerdict(results, 'fail', 'warn', 'inconclusive')), []);
      assert.equal(results.verdict, 'conformant');
    });
  }

  test(`each ${role} case is passed by some style`, async () => {
    const results = (await Promise.all(runs)).flatMap((run) => run.cases);
    const passed = new Set(withVerdict({ cases: results }, 'pass').map(({ id }) => id));
    assert.deepEqual(explained(results.filter(({ id }) => !passed.has(id) && !needsTls(id))), []);
  });
}

/** Runs each fault against the cases of the requirements that list it. `traffic` are cases that feed the checks on every message.
 * The catalogue lists only the SCP's faults for those checks; `shared` gives another role's, each with its requirement. */
export function proveFaults(role, faults, traffic, shared = {}) {
  const requirements = [...catalogue.requirements.values()].filter(
    (entry) =>
      (entry.role === role || (entry.role === 'any' && role === 'scp')) &&
      entry.id !== NEEDS_OPENAPI &&
      !needsTls(entry.id) &&
      testStatus(entry) === 'tested',
  );
  const audited = auditHeadings(role, false).flatMap((heading) => heading.requirements);
  const ownCases = cases.filter(({ id }) => id.startsWith(`${role}.`) && !needsTls(id));
  const missed = new Set();
  const runs = [];

  for (const fault of Object.keys(faults)) {
    const named = requirements
      .filter((entry) => entry.faults?.includes(fault))
      .map(({ id }) => id)
      .concat(shared[fault] ?? []);
    test(`the ${role} fault "${fault}" misses ${named.join(', ')}`, async () => {
      assert.notEqual(named.length, 0, 'no requirement lists this fault');
      const feedsAudit = named.some((id) => audited.includes(id));
      const select = ({ id, requirements: own }) =>
        own.some((one) => named.includes(one)) || (feedsAudit && traffic.includes(id));
      const isUnproven = ({ id, requirements: own }) =>
        own.some((one) => named.includes(one) && !missed.has(`${id} ${one}`));
      const chosen = ownCases.filter(select);
      // Once the fault is caught, only the cases that have yet to show a miss are worth their time.
      const drive = async (run) => {
        const caught = new Set();
        for (const one of new Set([...chosen.filter(isUnproven), ...chosen])) {
          if (!isUnproven(one) && named.every((id) => caught.has(id))) continue;
          for (const { requirement } of unmet(await run.runCase(one.id))) caught.add(requirement);
        }
      };
      runs.push(examine({ role, faults: [fault], claims: ['all'], drive, shrinkMs: 0 }));
      const results = await runs.at(-1);
      const misses = results.cases.flatMap((result) =>
        unmet(result).map(({ requirement }) => [result.id, requirement]),
      );
      for (const miss of misses) missed.add(miss.join(' '));
      assert.deepEqual(
        named.filter((id) => !misses.some(([, requirement]) => requirement === id)),
        [],
        'the fault went unnoticed by these requirements',
      );
    });
  }

  test(`each ${role} case has been seen to miss each requirement that it names`, async () => {
    // A role may prove its faults side by side.
    await Promise.allSettled(runs);
    const unproven = ownCases.flatMap(({ id, requirements: own }) => {
      const unseen = own.map((requirement) => `${id} ${requirement}`).filter((pair) => !missed.has(pair));
      // A generated case stops at its first miss, so one is all that it can show for a fault.
      return id.includes('.generated.') && unseen.length < own.length ? [] : unseen;
    });
    assert.deepEqual(unproven, []);
  });

  test(`each tested ${role} requirement has a case and a fault that exists`, () => {
    const checked = new Set([...ownCases.flatMap((one) => one.requirements), ...audited]);
    for (const { id, faults: listed = [] } of requirements) {
      assert.ok(checked.has(id), `${id} has no case`);
      assert.notEqual(listed.length, 0, `${id} has no fault`);
      for (const fault of listed) assert.ok(fault in faults, `${id} lists the unknown fault ${fault}`);
    }
    for (const id of checked) assert.ok(catalogue.requirements.has(id), `a check names the unknown requirement ${id}`);
  });
}
