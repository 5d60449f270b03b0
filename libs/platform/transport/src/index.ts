import './kafka/grouping-patch';

export type { AclOperation, Grant } from './kafka/kafka-acls';
export type { KafkaLog, KafkaSettings } from './kafka/kafka-settings';
export { KafkaTransport } from './kafka/kafka-transport';
export { MemoryTransport } from './memory/memory-transport';
export { partitionOfKey } from './partitioning';
export * from './transport';
