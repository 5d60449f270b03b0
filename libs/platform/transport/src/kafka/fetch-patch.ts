import { createRequire } from 'node:module';

interface Fetched {
  readonly responses: readonly { partitions: readonly { readonly messages: readonly unknown[] }[] }[];
}

/**
 * A poll's answer lists every partition, and kafkajs queues each as a batch though nearly all are empty. They are left out
 * here, once kafkajs has checked them for errors.
 */
export function patchFetch(): void {
  const response = createRequire(__filename)('kafkajs/src/protocol/requests/fetch/v11/response') as {
    parse: (decoded: Fetched) => Promise<Fetched>;
  };
  const { parse } = response;
  response.parse = async (decoded) => {
    const fetched = await parse(decoded);
    for (const topic of fetched.responses)
      topic.partitions = topic.partitions.filter(({ messages }) => messages.length > 0);
    return fetched;
  };
}
