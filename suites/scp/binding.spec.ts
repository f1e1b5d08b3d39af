import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.binding');
test.describe('Binding indications', () => {
  for (const one of cases) test(...one);
});
