import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.nrf-failures');
test.describe('Failures of the NRF', () => {
  for (const one of cases) test(...one);
});
