import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.retrieval');
test.describe('Retrieval', () => {
  for (const one of cases) test(...one);
});
