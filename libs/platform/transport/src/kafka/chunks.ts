import { MEBIBYTE, MOST_RECORDS_IN_BATCH } from '../limits';
import type { OutgoingRecord, TopicRecords } from '../transport';

/** Under Kafka's default limit of a mebibyte, so that it also fits a topic that someone else created. */
export const MOST_CHUNK_BYTES = 0.75 * MEBIBYTE;
/** For records so small that the bytes would not limit them: a request then fills one of its reader's batches at most. */
export const MOST_CHUNK_RECORDS = MOST_RECORDS_IN_BATCH;
/** The most that a record's lengths, offset and time add to its key and value. */
const FRAMING_BYTES = 32;

/** One request's records. */
export type Chunk = { readonly topic: string; readonly messages: OutgoingRecord[] }[];

/** Splits records, in order, into requests of a bounded size. A record that is over the bound goes alone. */
export function chunksOf(sends: readonly TopicRecords[]): Chunk[] {
  const chunks: Chunk[] = [];
  let chunk: Chunk = [];
  let room = { records: 0, bytes: 0 };
  for (const { topic, records } of sends) {
    for (const record of records) {
      const bytes = bytesOf(record);
      if (room.records === 0 || bytes > room.bytes) {
        chunks.push((chunk = []));
        room = { records: MOST_CHUNK_RECORDS, bytes: MOST_CHUNK_BYTES };
      }
      const last = chunk.at(-1);
      if (last?.topic === topic) last.messages.push(record);
      else chunk.push({ topic, messages: [record] });
      room.records--;
      room.bytes -= bytes;
    }
  }
  return chunks;
}

function bytesOf({ key, value, headers }: OutgoingRecord): number {
  const headerBytes = headers === undefined ? 0 : Buffer.byteLength(JSON.stringify(headers));
  return FRAMING_BYTES + Buffer.byteLength(key) + value.length + headerBytes;
}
