import type { ResponseOf, Route, Subject } from '@seisan/platform/api';
import { QueryCache, QueryClient, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { type Address, API_ROOT, ApiError, fetchJson, urlOf } from './client';
import { readAgain } from './read-again';

export const SIGN_IN_STATE = ['sign-in'];

const RECONNECT_MILLISECONDS = 5000;

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error) {
      if (error instanceof ApiError && error.problem.status === 401)
        void queryClient.invalidateQueries({ queryKey: SIGN_IN_STATE });
    },
  }),
  defaultOptions: {
    queries: {
      refetchOnWindowFocus: false,
      retry: (failures, error) => failures < 2 && !(error instanceof ApiError && error.problem.status < 500),
    },
  },
});

/** Which routes are read again when a subject changes. */
const ROUTES_OF: Readonly<Record<Subject, RegExp>> = {
  today: /\/(clock|timetable|stages|alarms)/,
  reference: /\/(session|issues|timetable)/,
  trades: /\/(trades|commands\/)/,
  allocation: /\/(positions|pairs|notices|issue-uses|draw|trades\/|commands\/)/,
  settlement: /\/(instructions|settlement|trades\/)/,
  margin: /\/(margin|accounts|collateral|deposits|fund-shares|backtest|swap-|commands\/)/,
  fees: /\/(invoices|commands\/)/,
  defaults: /\/(defaults|commands\/)/,
  commands: /\/(commands|audit)/,
};

export function useApi<Name extends Route>(
  route: Name,
  address: Address<Name> = {},
  enabled = true,
): UseQueryResult<ResponseOf<Name>> {
  const url = urlOf(route, address);
  return useQuery({ queryKey: [route, url], queryFn: () => fetchJson<ResponseOf<Name>>(url), enabled });
}

/** Keeps what is on show up to date, and says whether it is connected. */
export function useLiveUpdates(): boolean {
  const [connected, setConnected] = useState(false);
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const source = new EventSource(`${API_ROOT}/events`);
    let timer: number | undefined;
    source.addEventListener('changed', ({ data }: MessageEvent<string>) => {
      setConnected(true);
      const { subjects } = JSON.parse(data) as ResponseOf<'GET /events'>;
      readAgain(queryClient, (route) => subjects.some((subject) => ROUTES_OF[subject].test(route)));
    });
    source.addEventListener('error', () => {
      setConnected(false);
      source.close();
      void queryClient.invalidateQueries({ queryKey: SIGN_IN_STATE });
      timer = window.setTimeout(() => setAttempt(attempt + 1), RECONNECT_MILLISECONDS);
    });
    return () => {
      source.close();
      window.clearTimeout(timer);
    };
  }, [attempt]);
  return connected;
}
