// 3GPP's schemas, read by plain ajv and none of the product's code, as the oracle for ours.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';
import { specDir } from '../support/prerequisites.js';

export const FILES = {
  common: 'TS29571_CommonData.yaml',
  token: 'TS29510_Nnrf_AccessToken.yaml',
  management: 'TS29510_Nnrf_NFManagement.yaml',
  discovery: 'TS29510_Nnrf_NFDiscovery.yaml',
};
const ALSO_REFERRED_TO = ['TS29518_Namf_Communication.yaml', 'TS29503_Nudm_SDM.yaml', 'TS29503_Nudm_UECM.yaml'];

function createAjv() {
  const options = { strict: false, allErrors: true, validateSchema: false, inlineRefs: false, unicodeRegExp: false };
  return addFormats(new Ajv({ ...options, logger: false, code: { optimize: false } }));
}

export function loadPublished() {
  const names = [...Object.values(FILES), ...ALSO_REFERRED_TO];
  const ajv = createAjv();
  const documents = {};
  for (const name of names) {
    const withAbsoluteReferences = (_, node) => {
      if (typeof node?.$ref !== 'string') return node;
      const [file, pointer] = node.$ref.split('#');
      return names.includes(file || name) ? { $ref: `${file || name}#${pointer}` } : {};
    };
    documents[name] = parse(readFileSync(join(specDir, 'openapi', name), 'utf8'), withAbsoluteReferences);
    ajv.addSchema({ components: { schemas: documents[name].components.schemas } }, name);
  }

  /** Follows references and merges `allOf`, so that two layouts of one type can be compared. */
  function flatten(schema) {
    if (schema.$ref) {
      const [file, pointer] = schema.$ref.split('#');
      return flatten(documents[file].components.schemas[pointer.split('/').at(-1)]);
    }
    const { allOf = [], ...own } = schema;
    const isExtensibleEnum = own.anyOf?.length === 2 && own.anyOf[0].enum && own.anyOf[1].type === 'string';
    if (isExtensibleEnum) return { type: 'string', examples: own.anyOf[0].enum };
    const merged = { ...own };
    for (const part of allOf.map(flatten)) {
      const properties = (merged.properties || part.properties) && { ...part.properties, ...merged.properties };
      const required = [...(merged.required ?? []), ...(part.required ?? [])];
      Object.assign(merged, { ...part, ...merged }, { properties, required });
    }
    return merged;
  }

  const type = (file, name) => ({ $ref: `${file}#/components/schemas/${name}` });
  return { ajv, documents, flatten, type };
}
