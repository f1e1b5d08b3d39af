import { casesOf, test } from '../cases.js';

const cases = await casesOf('nrf.notifications');
test.describe('Notifications', () => {
  for (const one of cases) test(...one);
});
