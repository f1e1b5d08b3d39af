import { isIP } from 'node:net';
import type { ContainerRuntimeClient } from 'testcontainers';
import { type ApiRoot, apiRootAt } from '../../../sbi/api-root.js';
import { UsageError } from '../../errors.js';
import type { Lab } from '../../lab/lab.js';
import { type Container, HOST_FROM_BRIDGE } from '../deployment-schema.js';
import { accepts, filledSetting, filledTemplates, type Launched, Log, labPlaceholders } from './launch.js';
import { whenReady } from './ready.js';

const GRACE_MS = 3000;

/** Where a container on a bridge finds the mocks. */
async function labFromBridge(engine: ContainerRuntimeClient, bind: string): Promise<string> {
  if (isIP(bind) && !/^(127\.|0\.0\.0\.0$|::1?$)/.test(bind)) return bind;
  const { dockerode } = engine.container;
  const version = await dockerode.version().catch(() => undefined);
  const podman = version?.Components?.find(({ Name }) => Name === 'Podman Engine');
  // Podman 4 may refuse the word "host-gateway".
  if (!podman || Number.parseInt(podman.Version, 10) > 4) return 'host-gateway';
  const bridge = await dockerode
    .getNetwork('bridge')
    .inspect()
    .catch(() => undefined);
  return bridge?.IPAM?.Config?.[0]?.Gateway ?? 'host-gateway';
}

/** Starts the target's image, with the lab's addresses filled in. */
export async function launchContainer(spec: Container, onHost: ApiRoot, lab: Lab): Promise<Launched> {
  // These take long to load, and most runs have no container.
  const { GenericContainer, getContainerRuntimeClient, getReaper, Wait } = await import('testcontainers');
  const { engineSays, provideImage } = await import('./image.js');
  const { image, port, scheme = 'http', network = 'host' } = spec;
  const engine = await getContainerRuntimeClient().catch(() => {
    throw new UsageError(
      `No container engine answers, so "${image}" cannot be started: start Docker or Podman, or set DOCKER_HOST.`,
    );
  });
  if (network === 'host' && (await accepts(onHost, 1000))) {
    throw new UsageError(
      `Something already listens on port ${port}, and would be tested in place of "${image}". Stop it first.`,
    );
  }
  const known = labPlaceholders(lab);
  const log = new Log();
  let id: string | undefined;
  class Tracked extends GenericContainer {
    override async containerCreated(created: string): Promise<void> {
      id = created;
    }
  }
  const container = new Tracked(image)
    .withEnvironment(filledSetting(spec.env ?? {}, known))
    .withCopyContentToContainer(
      filledTemplates(spec, lab.target.folder, known).map(([target, content]) => ({ target, content })),
    )
    // Readiness is judged from outside, as for a command, so that the image needs no shell.
    .withWaitStrategy(Wait.forAll([]))
    .withLogConsumer((stream) => {
      stream.on('data', (chunk: string) => log.add(chunk));
      stream.on('end', () => {
        log.ended = 'ended';
      });
    });
  if (spec.arguments) container.withCommand(filledSetting(spec.arguments, known));
  if (network === 'host') container.withNetworkMode('host');
  else {
    const ipAddress = await labFromBridge(engine, lab.target.lab.bind);
    container.withExposedPorts(port).withExtraHosts([{ host: HOST_FROM_BRIDGE, ipAddress }]);
  }
  log.note(`The image "${image}" is ${await provideImage(engine, spec, log)}.`);
  // The reaper matters only if the suite is killed, so a lab that cannot have it goes on without.
  await getReaper(engine).catch((error) => {
    container.withAutoCleanup(false);
    log.warn(
      `The clean-up container of testcontainers did not start (${engineSays(error)}). If the suite is killed, remove the container of "${image}" yourself. Set TESTCONTAINERS_RYUK_DISABLED=true not to try.`,
    );
  });
  const what = `The container of "${image}"`;
  const started = await container.start().catch(async (error) => {
    // The library leaves a container that it could not start. One that ends at once never gets its port.
    const left = id && engine.container.getById(id);
    if (left) {
      for await (const chunk of await engine.container.logs(left).catch(() => [])) log.add(chunk);
      await left.remove({ force: true, v: true }).catch(() => undefined);
    }
    throw new UsageError(`${what} did not start: ${engineSays(error)}. Check its settings.${log.lastWords}`);
  });
  const launched: Launched = {
    apiRoot:
      network === 'host' ? onHost : apiRootAt(scheme, started.getHost(), started.getMappedPort(port), onHost.prefix),
    hosts: started
      .getNetworkNames()
      .map((name) => started.getIpAddress(name))
      .filter(Boolean),
    log,
    stop: async () => {
      await started.stop({ timeout: GRACE_MS, remove: true });
    },
  };
  return whenReady(launched, what, spec.ready, lab.tls?.client);
}
