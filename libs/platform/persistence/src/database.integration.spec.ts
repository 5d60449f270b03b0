import { testDatabaseUrl } from '@seisan/testing';
import { Database, dropSchemas, withClient } from './database';

test('once a database is closed, the server has none of its connections', async () => {
  const [url, name] = [testDatabaseUrl(), `closing_${process.pid}`];
  const settings = { url, schema: name, tables: [], applicationName: name, onConnectionError: () => undefined };
  await withClient(url, async (watcher) => {
    const connected = async () =>
      (await watcher.query('SELECT FROM pg_stat_activity WHERE application_name = $1', [name])).rowCount;
    for (let round = 0; round < 3; round++) {
      const database = await Database.open(settings);
      // A backend drops its temporary tables as it leaves, so these make it slow to go.
      const linger = `DO $$ BEGIN FOR n IN 1..50 LOOP EXECUTE format('CREATE TEMP TABLE t%s (a text)', n); END LOOP; END $$`;
      await Promise.all([1, 2, 3].map(() => database.autocommit.query(linger)));
      expect(await connected()).toBe(3);
      await database.close();
      expect(await connected()).toBe(0);
    }
  }).finally(() => dropSchemas(url, [name]));
});
