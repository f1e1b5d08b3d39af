import { type ContainerRuntimeClient, ImageName } from 'testcontainers';
import { getAuthConfig } from 'testcontainers/build/container-runtime/index.js';
import { causeOf, UsageError } from '../../errors.js';
import { interrupted } from '../../interruption.js';
import type { Container } from '../deployment-schema.js';
import type { Log } from './launch.js';

interface LocalImage {
  Id: string;
  RepoDigests?: string[] | null;
}

export const engineSays = (error: unknown): string =>
  causeOf(error)
    .replace(/^\(HTTP code \d+\)[^-]*- /, '')
    .replace(/[.\s]+$/, '');

function localCopy(engine: ContainerRuntimeClient, name: ImageName): Promise<LocalImage | undefined> {
  return engine.container.dockerode
    .getImage(name.string)
    .inspect()
    .catch((error) => {
      if (error.statusCode === 404) return undefined;
      throw new UsageError(`The image "${name.string}" cannot be started: ${engineSays(error)}. Check its name.`);
    });
}

/** Says why the pull failed, if it did. The library's own pull misses an error that comes with the progress. */
async function pullError(engine: ContainerRuntimeClient, name: ImageName): Promise<string | undefined> {
  const { dockerode } = engine.container;
  try {
    const authconfig = await getAuthConfig(name.registry ?? engine.info.containerRuntime.indexServerAddress);
    const progress = await dockerode.pull(name.string, { authconfig, abortSignal: interrupted });
    const events = await new Promise<{ error?: string }[]>((resolve, reject) =>
      dockerode.modem.followProgress(progress, (error, all) => (error ? reject(error) : resolve(all))),
    );
    const error = events.find((event) => event.error)?.error;
    return error && engineSays(error);
  } catch (error) {
    return engineSays(error);
  }
}

/** An image that was built here must not be replaced by a stranger's of the same name. */
const cameFromRegistry = ({ RepoDigests }: LocalImage): boolean =>
  (RepoDigests ?? []).some((digest) => !digest.startsWith('localhost/'));

/** Has the engine hold the image, as fresh as the target asks. Gives its id. */
export async function provideImage(
  engine: ContainerRuntimeClient,
  { image, pull }: Pick<Container, 'image' | 'pull'>,
  log: Log,
): Promise<string> {
  const name = ImageName.fromString(image);
  const refusal = (cause: string): UsageError => new UsageError(`The image "${image}" cannot be started: ${cause}.`);
  const local = await localCopy(engine, name);
  const mayBeStale = name.tag === 'latest' && local && cameFromRegistry(local);
  if (local && (pull ? pull !== 'always' : !mayBeStale)) return local.Id;
  if (pull === 'never') throw refusal('the engine does not have it, and "pull" is "never". Load or build it first');
  const error = await pullError(engine, name);
  if (interrupted.aborted) throw refusal('its pull was interrupted');
  if (error && local && !pull) {
    log.warn(
      `The image "${image}" could not be refreshed (${error}), so the engine's older copy is tested. Set "pull" to "always" to stop here, or to "never" not to try.`,
    );
    return local.Id;
  }
  const pulled = error ? undefined : await localCopy(engine, name);
  if (pulled) return pulled.Id;
  throw refusal(`its pull failed (${error ?? 'nothing came'}). Check its name and your access to it`);
}
