import { TOKEN_CHARACTER } from '../syntax/common.js';
import type { Field } from '../syntax/match.js';
import { excerpt, percentDecode } from '../text.js';
import { type Finding, finding } from './finding.js';

export function checkEncoding({ name, value, encoded }: Field): Finding[] {
  const problem = encoded ? encodingProblem(value) : undefined;
  return problem ? [finding('percent-encoding', `${name} ${excerpt(value)} ${problem}`)] : [];
}

function encodingProblem(token: string): string | undefined {
  if (/%(?![\da-f]{2})/i.test(token)) return 'has a bare %, which is written %25';
  const needless = token.match(/%(?!25)../g)?.find((code) => TOKEN_CHARACTER.test(percentDecode(code)));
  return needless && `writes ${excerpt(percentDecode(needless))} as ${needless}, though a token can hold it`;
}
