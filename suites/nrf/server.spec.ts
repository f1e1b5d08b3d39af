import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.server');
test.describe('Duties of a server', () => {
  for (const one of cases) test(...one);
});
