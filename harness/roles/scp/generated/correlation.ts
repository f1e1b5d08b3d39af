import fc, { type Arbitrary } from 'fast-check';
import type { ScpScenario } from '../schema.js';
import { crossing } from './crossing.js';

const matching = (pattern: RegExp): Arbitrary<string> => fc.stringMatching(pattern);

const address = matching(/^([A-Za-z0-9_.!~*'+-]|%25|%2F|%3a){1,16}@[a-z]{1,12}\.example\.org$/);

const VALUES: Record<string, Arbitrary<string>> = {
  imsi: matching(/^[0-9]{14,15}$/),
  impi: address,
  suci: matching(/^0-[0-9]{3}-[0-9]{2,3}-[0-9]{1,4}-(0-0-[0-9]{10}|[12]-[1-9]-[0-9a-fA-F]{90})$/),
  nai: address,
  gci: address,
  gli: address,
  impu: matching(/^(sip%3A[a-zA-Z0-9_.]{1,12}@[a-z]{2,10}\.example\.org|tel%3A\+[0-9]{5,15})$/),
  msisdn: matching(/^[0-9]{5,15}$/),
  extid: address,
  imei: matching(/^[0-9]{15}$/),
  imeisv: matching(/^[0-9]{16}$/),
  mac: matching(/^[0-9a-fA-F]{2}(-[0-9a-fA-F]{2}){5}(-untrusted)?$/),
  eui: matching(/^[0-9a-fA-F]{2}(-[0-9a-fA-F]{2}){7}$/),
};

const identifier: Arbitrary<string> = fc.oneof(
  ...Object.entries(VALUES).map(([type, value]) => value.map((text) => `${type}-${text}`)),
  matching(/^x[A-Za-z0-9!#$&'*+.^_`|~]{1,8}-[A-Za-z0-9!#$&'*+.^_`|~@-]{1,20}$/),
);

const correlationValue: Arbitrary<string> = fc
  .tuple(
    fc.uniqueArray(identifier, { minLength: 1, maxLength: 6, selector: (id) => id.split('-')[0]?.toLowerCase() }),
    fc.constantFrom('; ', ';', ';  '),
  )
  .map(([ids, separator]) => ids.join(separator));

export const correlationScenarios: Arbitrary<ScpScenario> = fc
  .tuple(correlationValue, fc.boolean())
  .map(([value, notifies]) =>
    crossing('3gpp-Sbi-Correlation-Info', 'correlation', 'unchanged', {
      ...(notifies
        ? { send: 'nudm-sdm/notify', receiver: 'consumer' }
        : { send: 'nudm-sdm/get-am-data', receiver: 'udm' }),
      inRequest: [value],
      inResponse: [value],
    }),
  );
