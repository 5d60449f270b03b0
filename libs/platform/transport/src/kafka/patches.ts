import { boundDecoder } from './decoder-bounds';
import { patchFetch } from './fetch-patch';
import { patchIdleTimer } from './idle-timer-patch';
import { patchProduce } from './produce-patch';

let applied = false;

/** Each patch wraps a part of kafkajs for the whole process, so they are applied once. */
export function patchKafkaJs(): void {
  if (applied) return;
  applied = true;
  patchIdleTimer();
  patchProduce();
  patchFetch();
  boundDecoder();
}
