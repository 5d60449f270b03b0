import fc from 'fast-check';

const GROUPING = 'kafkajs/src/producer/groupMessagesPerPartition';
const loadGrouping = async () => (await import(GROUPING)).default;

beforeEach(() => jest.resetModules());

test('records are grouped as kafkajs would group them, in the same order', async () => {
  const stock = await loadGrouping();
  await import('./grouping-patch');
  const patched = await loadGrouping();
  expect(patched).not.toBe(stock);
  fc.assert(
    fc.property(fc.nat(6), fc.array(fc.nat(), { maxLength: 50 }), (partitions, messages) => {
      const send = {
        topic: 'trades',
        partitionMetadata: new Array(partitions).fill({}),
        messages,
        partitioner: ({ message, partitionMetadata }) => message % partitionMetadata.length,
      };
      expect(patched(send)).toEqual(stock(send));
    }),
  );
});

test('the library has it in place by the time that it loads kafkajs', async () => {
  const found: string[] = [];
  jest.doMock('kafkajs', () => {
    found.push(jest.requireActual(GROUPING).name);
    return jest.requireActual('kafkajs');
  });
  await import('../index');
  expect(found).toEqual(['groupByPartition']);
});
