import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.profiles');
test.describe('Profiles', () => {
  for (const one of cases) test(...one);
});
