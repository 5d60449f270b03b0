import { createRequire } from 'node:module';
import type { ICustomPartitioner, Message, PartitionMetadata } from 'kafkajs';

interface Send {
  readonly topic: string;
  readonly partitionMetadata: PartitionMetadata[];
  readonly messages: readonly Message[];
  readonly partitioner: ReturnType<ICustomPartitioner>;
}

function groupByPartition({ topic, partitionMetadata, messages, partitioner }: Send): Record<number, Message[]> {
  const groups: Record<number, Message[]> = {};
  if (partitionMetadata.length === 0) return groups;
  for (const message of messages) (groups[partitioner({ topic, partitionMetadata, message })] ??= []).push(message);
  return groups;
}

// kafkajs copies a partition's whole list for each record that it adds, which would take a tenth of intake's time.
// It keeps the function that it finds on loading, so this patch, unlike the others, has to be imported before kafkajs is.
const load = createRequire(__filename);
const path = load.resolve('kafkajs/src/producer/groupMessagesPerPartition');
load(path);
const loaded = load.cache[path];
if (loaded !== undefined) loaded.exports = groupByPartition;
