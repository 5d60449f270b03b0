import { once } from 'node:events';
import type pg from 'pg';

/** The connections that a pool has lent. Its own `end` resolves once it has asked them to close, not once they have. */
export class OpenConnections {
  private readonly open = new Set<pg.PoolClient>();

  constructor(private readonly pool: pg.Pool) {
    pool.on('acquire', (client) => this.open.add(client));
    pool.on('remove', (client) => this.open.delete(client));
  }

  /** Gives up quietly at the limit, so that a server that has stopped answering cannot hold up a shutdown. */
  async untilClosed(limitMilliseconds: number): Promise<void> {
    const signal = AbortSignal.timeout(limitMilliseconds);
    while (this.open.size > 0 && !signal.aborted) await once(this.pool, 'remove', { signal }).catch(() => undefined);
  }
}
