import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.own-services');
test.describe('Tokens for its own services', () => {
  for (const one of cases) test(...one);
});
