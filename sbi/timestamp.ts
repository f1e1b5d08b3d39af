/** The value of 3gpp-Sbi-Sender-Timestamp: an HTTP date with milliseconds. */
export function senderTimestamp(time: number): string {
  const milliseconds = String(time % 1000).padStart(3, '0');
  return new Date(time).toUTCString().replace(' GMT', `.${milliseconds} GMT`);
}
