import { casesOf, test } from '../cases.js';

const cases = await casesOf('producer.late');
test.describe('Late requests', () => {
  for (const one of cases) test(...one);
});
