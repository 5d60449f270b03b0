import { connect, isIP, type Socket } from 'node:net';
import { connect as connectSecurely } from 'node:tls';
import { Kafka, logLevel, type SASLOptions } from 'kafkajs';
import type { FullKafkaSettings } from './kafka-settings';
import { patchKafkaJs } from './patches';

const CONNECTION_TIMEOUT_MILLISECONDS = 10_000;
const KEEP_ALIVE_MILLISECONDS = 60_000;

/**
 * The sockets of one kafkajs client. kafkajs cannot cancel a request, and its `disconnect` waits for every answer, so
 * we hold the sockets ourselves. A client that has failed is never mended: its link is severed and a new one made.
 */
export class KafkaLink {
  readonly kafka: Kafka;
  /** A connection was lost. kafkajs may then fail in any way, even with a TypeError. */
  broken = false;
  /** kafkajs only logs this, and then reports a missing coordinator, which we would wait for. */
  groupWasRefused = false;
  private readonly sockets = new Set<Socket>();
  severed = false;

  constructor(
    brokers: readonly string[],
    private readonly settings: FullKafkaSettings,
  ) {
    const { clientId, sasl, log } = settings;
    patchKafkaJs();
    this.kafka = new Kafka({
      brokers: [...brokers],
      clientId,
      // kafkajs writes to this object.
      sasl: sasl && ({ ...sasl } as SASLOptions),
      connectionTimeout: CONNECTION_TIMEOUT_MILLISECONDS,
      // Its own retries cannot be stopped, and multiply as they nest.
      retry: { retries: 0 },
      socketFactory: ({ host, port, onConnect }) => this.open(host, port, onConnect),
      // It logs routine events as errors. What matters reaches us as a failure, and is logged then.
      logLevel: logLevel.INFO,
      logCreator: () => (entry) => {
        const { message, ...fields } = entry.log;
        this.groupWasRefused ||= String(fields.error).includes('Group authorization failed');
        log('debug', message, fields);
      },
    });
  }

  /** Fails the requests that are waiting for an answer. The client may connect again. */
  interrupt(): void {
    for (const socket of this.sockets) socket.destroy(new Error('closed by this client'));
  }

  sever(): void {
    this.severed = true;
    this.broken = true;
    this.interrupt();
  }

  private open(host: string, port: number, onConnect: () => void): Socket {
    if (this.severed) throw new Error('closed by this client');
    const { tls } = this.settings;
    const servername = isIP(host) === 0 ? host : undefined;
    const socket =
      tls === undefined
        ? connect({ host, port }, onConnect)
        : connectSecurely({ host, port, servername, ca: tls.authority, rejectUnauthorized: true }, onConnect);
    socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_MILLISECONDS);
    this.sockets.add(socket);
    for (const event of ['end', 'error']) socket.on(event, () => (this.broken = true));
    return socket.on('close', () => this.sockets.delete(socket));
  }
}
