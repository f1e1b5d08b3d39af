function message(body, type = 'application/json') {
  const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
  return { headers: [['content-type', type]], body: Buffer.from(isRaw ? body : JSON.stringify(body)) };
}

export const request = (method, path, body, type) => ({ method, authority: 'nf', path, ...message(body, type) });
export const response = (status, body, type) => ({ status, ...message(body, type) });

/** A body with a JSON part and a binary part, and its media type. */
export function multipart(json) {
  const body = Buffer.concat([
    Buffer.from(`--a b\r\nContent-Type: application/json\r\n\r\n${JSON.stringify(json)}\r\n`),
    Buffer.from(
      '--a b\r\nContent-Id: n1\r\nContent-Type: application/vnd.3gpp.5gnas\r\n\r\n\xff\0\r\n--a b--',
      'latin1',
    ),
  ]);
  return [body, 'multipart/related; type="application/json"; boundary="a b"'];
}
