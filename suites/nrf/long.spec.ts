import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.long');
test.describe('Long waits', () => {
  for (const one of cases) test(...one);
});
