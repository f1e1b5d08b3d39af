import { isSuccess, type Request, type Response } from '../../../sbi/message.js';
import { problemResponse } from '../../../sbi/responses.js';
import { type Alteration, only } from '../fault-kit.js';

/** Alters the successful answers to one kind of request. */
export const answering = (is: (request: Request) => unknown, alteration: Alteration<Response>): Alteration<Response> =>
  only(({ status }, { request }) => isSuccess(status) && is(request), alteration);

export const refusing = (is: (request: Request) => unknown): Alteration<Response> =>
  answering(is, () => problemResponse(400, { cause: 'UNSPECIFIED_MSG_FAILURE' }));

export const withStatus = (wanted: number, alteration: Alteration<Response>): Alteration<Response> =>
  only(({ status }) => status === wanted, alteration);
