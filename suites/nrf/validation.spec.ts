import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.validation');
test.describe('Validation', () => {
  for (const one of cases) test(...one);
});
