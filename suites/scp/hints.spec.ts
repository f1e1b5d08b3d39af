import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.hints');
test.describe('What an SCP may add', () => {
  for (const one of cases) test(...one);
});
