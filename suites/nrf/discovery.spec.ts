import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.discovery');
test.describe('Discovery', () => {
  for (const one of cases) test(...one);
});
