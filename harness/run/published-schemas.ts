import { NamesFile } from '../capture/names-file.js';
import { ROLE_DEFINITIONS } from '../roles/index.js';
import { TargetFile } from '../target/schema.js';
import { CatalogueFile } from '../vectors/catalogue.js';
import { BaselineFile } from './baseline-file.js';

const SCHEMAS = {
  target: TargetFile,
  vector: ROLE_DEFINITIONS.scp.schema,
  'producer-vector': ROLE_DEFINITIONS.producer.schema,
  'consumer-vector': ROLE_DEFINITIONS.consumer.schema,
  'nrf-vector': ROLE_DEFINITIONS.nrf.schema,
  catalogue: CatalogueFile,
  baseline: BaselineFile,
  names: NamesFile,
};

/** The reader takes a single value for a list of one, so an editor must too. */
function forEditors(key: string, node: Record<string, unknown> | undefined): unknown {
  if (key === 'moreNames') return undefined;
  const item = node?.items as Record<string, unknown> | undefined;
  if (node?.type !== 'array' || !item || item.type === 'object') return node;
  return { ...item, ...node, type: [item.type, 'array'].flat(), enum: undefined };
}

/** The text of each file in vectors/schemas/. */
export function publishedSchemas(): [name: string, text: string][] {
  return Object.entries(SCHEMAS).map(([name, schema]) => [
    `${name}.json`,
    `${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', ...schema }, forEditors)}\n`,
  ]);
}
