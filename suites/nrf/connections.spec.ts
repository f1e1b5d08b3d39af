import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.connections');
test.describe('Connections', () => {
  for (const one of cases) test(...one);
});
