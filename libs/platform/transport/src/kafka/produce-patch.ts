import { createRequire } from 'node:module';
import { CompressionTypes, type Message } from 'kafkajs';
import type { OutgoingRecord } from '../transport';
import { recordBatchOf } from './record-batch';

interface Encoder {
  writeInt16(value: number): Encoder;
  writeInt32(value: number): Encoder;
  writeString(value: string | null): Encoder;
  writeBytes(value: Buffer): Encoder;
}

interface Produce<Record> {
  readonly acks: number;
  readonly timeout: number;
  readonly compression?: CompressionTypes;
  readonly producerId: unknown;
  readonly topicData: readonly {
    readonly topic: string;
    readonly partitions: readonly { readonly partition: number; readonly messages: readonly Record[] }[];
  }[];
}

interface Api {
  protocol: (choice: { version: number }) => (produce: Produce<unknown>) => { request: { encode(): Promise<Encoder> } };
}

const FIRST_VERSION_WITH_BATCHES = 3;
const NO_PRODUCER = -1;
const load = createRequire(__filename);

/**
 * kafkajs builds each record in a buffer of its own, which would take a third of intake's time. Requests such as ours are
 * written in one pass instead, to the same bytes.
 */
export function patchProduce(): void {
  const api = load('kafkajs/src/protocol/requests/produce') as Api;
  const { protocol } = api;
  api.protocol = (choice) => (produce) => {
    const exchange = protocol(choice)(produce);
    if (choice.version >= FIRST_VERSION_WITH_BATCHES && isPlain(produce))
      exchange.request.encode = () => Promise.resolve(encode(produce));
    return exchange;
  };
}

function isPlain(produce: Produce<unknown>): produce is Produce<OutgoingRecord> {
  const { compression = CompressionTypes.None, producerId, topicData } = produce as Produce<Message>;
  const isOutgoing = ({ key, value, timestamp, headers }: Message): boolean =>
    typeof key === 'string' &&
    Buffer.isBuffer(value) &&
    timestamp === undefined &&
    (headers === undefined || Object.values(headers).every((text) => typeof text === 'string'));
  return (
    compression === CompressionTypes.None &&
    producerId === NO_PRODUCER &&
    topicData.every(({ partitions }) => partitions.every(({ messages }) => messages.every(isOutgoing)))
  );
}

function encode({ acks, timeout, topicData }: Produce<OutgoingRecord>): Encoder {
  const request = new (load('kafkajs/src/protocol/encoder') as new () => Encoder)();
  request.writeString(null).writeInt16(acks).writeInt32(timeout).writeInt32(topicData.length);
  for (const { topic, partitions } of topicData) {
    request.writeString(topic).writeInt32(partitions.length);
    for (const { partition, messages } of partitions)
      request.writeInt32(partition).writeBytes(recordBatchOf(messages, Date.now()));
  }
  return request;
}
