import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.consumer-change');
test.describe('Notifications for another consumer', () => {
  for (const one of cases) test(...one);
});
