import response from 'kafkajs/src/protocol/requests/fetch/v11/response';
import { patchFetch } from './fetch-patch';

patchFetch();
const fetched = (...partitions) => ({ errorCode: 0, responses: [{ topicName: 'trades', partitions }] });
const EMPTY = { partition: 0, errorCode: 0, messages: [] };

test('partitions with no records are left out', async () => {
  const full = { partition: 1, errorCode: 0, messages: [{ offset: '7' }] };
  expect(await response.parse(fetched(EMPTY, full))).toEqual(fetched(full));
});

test("an empty partition's error still fails the poll", () =>
  expect(response.parse(fetched({ ...EMPTY, errorCode: 1 }))).rejects.toMatchObject({ type: 'OFFSET_OUT_OF_RANGE' }));
