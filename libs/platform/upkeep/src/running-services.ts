import { setTimeout as pause } from 'node:timers/promises';
import type { Books } from './books';
import { UpkeepRefusal } from './snapshot-folder';

/** PostgreSQL still lists the connections of a service that was killed until their backends have wound up. */
const LEAVING_MILLISECONDS = 5000;
const POLL_MILLISECONDS = 100;

export async function refuseWhileRunning(books: Books): Promise<void> {
  const giveUpAt = Date.now() + LEAVING_MILLISECONDS;
  for (;;) {
    const running = await connectedServices(books);
    if (running.length === 0) return;
    if (Date.now() >= giveUpAt)
      throw new UpkeepRefusal(`stop the services first; still connected: ${running.join(', ')}`);
    await pause(POLL_MILLISECONDS);
  }
}

async function connectedServices(books: Books): Promise<string[]> {
  // A transaction would otherwise keep its first view of the connections.
  await books.query('SELECT pg_stat_clear_snapshot()');
  const rows = await books.query<{ service: string }>(
    `SELECT DISTINCT split_part(application_name, ':', 1) AS service FROM pg_stat_activity
    WHERE datname = current_database() AND split_part(application_name, ':', 3) = $1 ORDER BY 1`,
    [books.namespace],
  );
  return rows.map(({ service }) => service);
}
