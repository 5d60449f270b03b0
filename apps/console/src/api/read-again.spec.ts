import { setTimeout as pause } from 'node:timers/promises';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { readAgain } from './read-again';

/** A query on show, whose requests the test answers. */
function shown() {
  const client = new QueryClient();
  const requests: ((value: string) => void)[] = [];
  const observer = new QueryObserver(client, {
    queryKey: ['GET /trades', '/trades'],
    queryFn: () => new Promise<string>((resolve) => requests.push(resolve)),
  });
  observer.subscribe(() => undefined);
  return {
    requests,
    change: (changed = 'GET /trades') => readAgain(client, (route) => route === changed),
    async answer(value: string) {
      requests.at(-1)!(value);
      await pause(0);
      return observer.getCurrentResult().data;
    },
  };
}

test('changes during a first load let it appear, and are then read, once', async () => {
  const { requests, change, answer } = shown();
  change();
  change();
  expect(await answer('sent')).toBe('sent');
  expect(await answer('accepted')).toBe('accepted');
  expect(requests).toHaveLength(2);
  change();
  expect(await answer('assumed')).toBe('assumed');
});

test('what has loaded is read once for a change of its own, and not for another', async () => {
  const { requests, change, answer } = shown();
  await answer('sent');
  change('GET /invoices');
  change();
  expect(await answer('accepted')).toBe('accepted');
  expect(requests).toHaveLength(2);
});
