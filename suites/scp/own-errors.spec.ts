import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.own-errors');
test.describe('Malformed requests', () => {
  for (const one of cases) test(...one);
});
