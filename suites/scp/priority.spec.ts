import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.priority');
test.describe('Message priority', () => {
  for (const one of cases) test(...one);
});
