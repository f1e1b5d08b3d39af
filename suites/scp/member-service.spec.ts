import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.member-service');
test.describe('Group binding', () => {
  for (const one of cases) test(...one);
});
