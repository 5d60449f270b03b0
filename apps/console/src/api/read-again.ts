import type { Query, QueryClient } from '@tanstack/react-query';

const owedAnotherRead = new WeakSet<Query>();

/**
 * TanStack Query does not restart a first load that is under way, though the server may have answered it before the
 * change. Such a load is left to finish, so that a slow page still appears, and is then read once more.
 */
export function readAgain(client: QueryClient, hasChanged: (route: string) => boolean): void {
  const changed = client.getQueryCache().findAll({ predicate: ({ queryKey }) => hasChanged(String(queryKey[0])) });
  for (const query of changed) {
    if (owedAnotherRead.has(query)) continue;
    const isFirstLoad = query.state.data === undefined && query.state.fetchStatus === 'fetching';
    const read = (): Promise<void> => client.invalidateQueries({ queryKey: query.queryKey, exact: true });
    const reading = read();
    if (!isFirstLoad) continue;
    owedAnotherRead.add(query);
    void reading.then(() => {
      owedAnotherRead.delete(query);
      return read();
    });
  }
}
