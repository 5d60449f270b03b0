import { EventEmitter } from 'node:events';
import type pg from 'pg';
import { OpenConnections } from './open-connections';

test('a connection that never closes holds up a shutdown only until the limit', async () => {
  const pool = new EventEmitter();
  const connections = new OpenConnections(pool as pg.Pool);
  pool.emit('acquire', {});
  await expect(connections.untilClosed(1)).resolves.toBeUndefined();
});
