import { type Listener, type ListenOptions, listen, type SignallingHandler } from '../../sbi/http2-server.js';
import { emptyResponse } from '../../sbi/responses.js';
import { causeOf, errorCode, UsageError } from '../errors.js';

interface PortSettings {
  socket: Omit<ListenOptions, 'port'>;
  firstPort?: number;
}

export const OPEN_PORTS = 8;
export const CLOSED_PORTS = 6;

const BLOCKS = 700;
const OPEN_RANGE_START = 20000;
/** Apart from the open range, so that a second lab on this host never listens on a port that must stay closed. */
const CLOSED_RANGE_START = 27000;
const SEARCH_WIDTH = 200;

export async function listenOrExplain(
  options: ListenOptions,
  handler: SignallingHandler,
  what: string,
  fix: string,
): Promise<Listener> {
  try {
    return await listen(options, handler);
  } catch (error) {
    throw new UsageError(`${what} cannot listen on ${options.host} port ${options.port}: ${causeOf(error)}. ${fix}`);
  }
}

/** Takes ports upward from `first`. Only a derived block may skip a port, since a chosen one is what a firewall has open. */
async function takePorts(
  lab: PortSettings,
  first: number,
  handlers: SignallingHandler[],
  reserved: number[],
): Promise<Listener[]> {
  const listeners: Listener[] = [];
  let port = first;
  try {
    for (const handler of handlers) {
      for (let listener: Listener | undefined; !listener; port++) {
        try {
          if (reserved.includes(port)) throw Object.assign(new Error(), { code: 'EADDRINUSE' });
          listener = await listen({ ...lab.socket, port }, handler);
          listeners.push(listener);
        } catch (error) {
          if (errorCode(error) !== 'EADDRINUSE' || lab.firstPort || port > first + SEARCH_WIDTH) throw error;
        }
      }
    }
    return listeners;
  } catch (error) {
    await Promise.all(listeners.map((listener) => listener.close()));
    const fix = `Set lab.firstPort to the first of ${OPEN_PORTS + CLOSED_PORTS} free ports.`;
    throw new UsageError(`A mock NF cannot use ${lab.socket.host} port ${port}: ${causeOf(error)}. ${fix}`);
  }
}

/**
 * The mock NFs' ports follow from the NRF's, so they are the same on every run:
 * a system that cached a profile last night still finds a mock there.
 */
export async function takePeerPorts(
  lab: PortSettings,
  nrfPort: number,
  handlerFor: (slot: number) => SignallingHandler,
  reserved: number[],
): Promise<{ open: Listener[]; closed: number[] }> {
  const offset = (nrfPort % BLOCKS) * OPEN_PORTS;
  const firstClosed = lab.firstPort ? lab.firstPort + OPEN_PORTS : CLOSED_RANGE_START + offset;
  // Listening once proves that nothing else is there.
  const probes = await takePorts(
    lab,
    firstClosed,
    Array(CLOSED_PORTS).fill(() => emptyResponse(503)),
    reserved,
  );
  await Promise.all(probes.map((probe) => probe.close()));
  const handlers = Array.from({ length: OPEN_PORTS }, (_, slot) => handlerFor(slot));
  const open = await takePorts(lab, lab.firstPort ?? OPEN_RANGE_START + offset, handlers, reserved);
  return { open, closed: probes.map(({ port }) => port) };
}
