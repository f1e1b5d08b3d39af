import { Lab } from '../lab/lab.js';
import type { Role } from '../role-names.js';
import { Driver } from '../run/driver.js';
import { signerFor } from '../target/signing-key.js';
import { rolesIn, type Target } from '../target/target.js';
import { failed, type Hop, ok } from './hop.js';
import { networkHops } from './network.js';
import { scpHops } from './scp.js';

async function* nfHops(role: Role, lab: Lab): AsyncGenerator<Hop> {
  const system = lab.target[role];
  if (system) yield* networkHops(system.apiRoot, lab);
  const driver = await Driver.open(role, lab);
  try {
    const problem = (await driver.ready()).all;
    yield problem ? failed('a plain exchange', problem) : ok('a plain exchange', 'it went as a run needs');
  } finally {
    await driver.stop();
  }
}

/** Checks one hop at a time. The caller stops at the first that fails, which ends the lab. */
export async function* diagnose(target: Target, begin: (role: Role) => void): AsyncGenerator<Hop> {
  const named = rolesIn(target);
  for (const role of named.length > 0 ? named : (['scp'] as const)) {
    begin(role);
    const lab = await Lab.start(target, signerFor(target.lab.signingKey));
    try {
      yield* role === 'scp' ? scpHops(lab) : nfHops(role, lab);
    } finally {
      await lab.stop();
    }
  }
}
