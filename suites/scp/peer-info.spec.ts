import { casesOf, test } from '../cases.js';

const cases = await casesOf('scp.peer-info');
test.describe('Peer information', () => {
  for (const one of cases) test(...one);
});
