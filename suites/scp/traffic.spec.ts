import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.messages');
test.describe('Every message', () => {
  for (const one of cases) test(...one);
});
