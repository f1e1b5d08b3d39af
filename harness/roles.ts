import type { TSchema } from '@sinclair/typebox';
import type { Driver, Witness } from './driver.js';
import type { SourceDocument } from './files/documents.js';
import type { Lab } from './lab/lab.js';
import { openConsumer } from './nf/consumer/driver.js';
import { ConsumerVector, findConsumerMistake } from './nf/consumer/schema.js';
import { openNrf } from './nf/nrf/driver.js';
import { findNrfMistake, NrfVector } from './nf/nrf/schema.js';
import { openProducer } from './nf/producer/driver.js';
import { findProducerMistake, ProducerVector } from './nf/producer/schema.js';
import type { Role } from './role-names.js';
import { openScp } from './scp/open.js';
import { findMistake, type Mistake } from './scp/vector-check.js';
import { Vector } from './vectors/schema.js';

export type AnyVector = Vector | ProducerVector | ConsumerVector | NrfVector;

/** What differs from role to role. A vector's id names its role, so each gets only its own vectors. */
interface RoleKit {
  schema: TSchema;
  findMistake(vector: AnyVector): Mistake | undefined;
  open(lab: Lab, witness: Witness): Promise<Driver<AnyVector>>;
}

export const ROLE_KITS: Record<Role, RoleKit> = {
  scp: { schema: Vector, findMistake, open: openScp },
  producer: { schema: ProducerVector, findMistake: findProducerMistake, open: openProducer },
  consumer: { schema: ConsumerVector, findMistake: findConsumerMistake, open: openConsumer },
  nrf: { schema: NrfVector, findMistake: findNrfMistake, open: openNrf },
};

export function readVector(document: SourceDocument, role: Role): AnyVector {
  return document.checked(ROLE_KITS[role].schema) as AnyVector;
}

export function expectationsOf({ steps }: AnyVector): { requirement: string }[][] {
  return steps.map(({ expect = [] }) => expect);
}
