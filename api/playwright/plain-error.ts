/** An error that Playwright shows without a stack or a snippet of the suite's code, which would explain nothing. */
export function plainError(message: string): Error {
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
