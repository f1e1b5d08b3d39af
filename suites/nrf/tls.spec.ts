import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.tls');
test.describe('TLS versions', () => {
  for (const one of cases) test(...one);
});
