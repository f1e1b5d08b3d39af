import { type ApiRoot, apiRootAt } from '../../../sbi/api-root.js';
import { causeOf, UsageError } from '../../errors.js';
import type { Lab } from '../../lab/lab.js';
import { type Container, HOST_FROM_BRIDGE } from '../deployment-schema.js';
import { accepts, filledSetting, filledTemplates, type Launched, Log, labPlaceholders, whenReady } from './launch.js';

const GRACE_MS = 3000;

/** Starts the target's image, with the lab's addresses filled in. */
export async function launchContainer(spec: Container, onHost: ApiRoot, lab: Lab): Promise<Launched> {
  const { GenericContainer, getContainerRuntimeClient, Wait } = await import('testcontainers');
  await getContainerRuntimeClient().catch(() => {
    throw new UsageError(
      `No container engine answers, so "${spec.image}" cannot be started: start Docker or Podman, or set DOCKER_HOST.`,
    );
  });
  const { image, port, scheme = 'http', network = 'host' } = spec;
  if (network === 'host' && (await accepts(onHost, 1000))) {
    throw new UsageError(
      `Something already listens on port ${port}, and would be tested in place of "${image}". Stop it first.`,
    );
  }
  const known = labPlaceholders(lab);
  const log = new Log();
  const container = new GenericContainer(image)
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
  else container.withExposedPorts(port).withExtraHosts([{ host: HOST_FROM_BRIDGE, ipAddress: 'host-gateway' }]);
  const started = await container.start().catch((error) => {
    throw new UsageError(
      `The image "${image}" cannot be started: ${causeOf(error).trim()}. Check its name and your access to it.`,
    );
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
  return whenReady(launched, `The container of "${image}"`, spec.ready);
}
