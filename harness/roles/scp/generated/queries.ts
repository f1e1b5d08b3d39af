import fc, { type Arbitrary } from 'fast-check';
import type { ScpScenario } from '../schema.js';

const digits = (min: number, max = min): Arbitrary<string> => fc.stringMatching(new RegExp(`^[0-9]{${min},${max}}$`));
const plmn = fc.record({ mcc: digits(3), mnc: digits(2, 3) });
const snssai = fc.record({ sst: fc.nat(255), sd: fc.stringMatching(/^[0-9A-F]{6}$/) }, { requiredKeys: ['sst'] });
const json = (value: Arbitrary<unknown>): Arbitrary<string> =>
  value.map((one) => encodeURIComponent(JSON.stringify(one)));

/** Parameters of the UDM's GET operations, each as it stands in a query. */
const PARAMETERS: Record<string, Arbitrary<string>> = {
  'plmn-id': json(plmn),
  'adjacent-plmns': json(fc.array(plmn, { minLength: 1, maxLength: 3 })),
  'single-nssai': json(snssai),
  'supported-features': fc.stringMatching(/^[0-9A-Fa-f]{0,8}$/),
  'dataset-names': fc.subarray(['AM', 'SMF_SEL', 'UEC_SMF', 'TRACE'], { minLength: 2 }).map((names) => names.join(',')),
  'disaster-roaming-ind': fc.boolean().map(String),
  dnn: fc.constantFrom('internet', 'Ims.mnc001.mcc001.gprs', '%2A'),
  // A list may also repeat its name.
  'shared-data-ids': fc.array(digits(5), { minLength: 2, maxLength: 3 }).map((ids) => ids.join('&shared-data-ids=')),
  // Free texts, whose characters mean something to a query. None of them is the ck parameter.
  'af-id': fc.constantFrom('a b', 'a+b', 'a&b=c', '100%', '%41', 'a/b?c#d', 'café', 'a&ck=1').map(encodeURIComponent),
  'mtc-provider-info': fc.constantFrom('stock=1', 'ck').map(encodeURIComponent),
  // Its name only ends like the cache key's.
  'vendor-check': digits(1, 3),
  ck: fc.stringMatching(/^[0-9a-f]{4,12}$/),
};

const query = fc
  .shuffledSubarray(Object.entries(PARAMETERS), { minLength: 1, maxLength: 6 })
  .chain((chosen) => fc.tuple(...chosen.map(([name, value]) => value.map((text) => `${name}=${text}`))))
  .map((parameters) => parameters.join('&'));

export const queryScenarios: Arbitrary<ScpScenario> = fc
  .record({ query, route: fc.constantFrom('api-root' as const, 'set' as const) })
  .map((step) => {
    const requirement = /(^|&)ck=/.test(step.query) ? 'cache-key-is-removed' : 'request-crosses-unchanged';
    const expect = [{ requirement, reached: ['udm'], udm: { right: ['query'] } }];
    return { steps: [{ send: 'nudm-sdm/get-am-data', ...step, expect }] };
  });
