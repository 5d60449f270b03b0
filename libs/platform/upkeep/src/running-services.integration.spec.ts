import { Connection } from '@seisan/platform/client';
import { withClient } from '@seisan/platform/persistence';
import { MemoryTransport } from '@seisan/platform/transport';
import { testDatabaseUrl } from '@seisan/testing';
import type pg from 'pg';
import { Books } from './books';
import { refuseWhileRunning } from './running-services';

const namespace = `leaving_${process.pid}`;
const check = (work = refuseWhileRunning) =>
  Books.write({ connection: new Connection(new MemoryTransport(), namespace), databaseUrl: testDatabaseUrl() }, work);
const connectedAs = (name: string, work: (client: pg.Client) => Promise<unknown>) =>
  withClient(testDatabaseUrl(), async (client) => {
    await client.query(`SET application_name = '${name}'`);
    await work(client);
  });

test('a service that stays connected is refused by name', () =>
  connectedAs(`margin:1:${namespace}`, () =>
    expect(check()).rejects.toThrow('stop the services first; still connected: margin'),
  ));

test('a service that leaves after the first look is waited for', () =>
  connectedAs(`margin:1:${namespace}`, async (service) => {
    const found: number[] = [];
    await check((books) => {
      const query = books.query.bind(books);
      jest.spyOn(books, 'query').mockImplementation(async (sql, parameters) => {
        const rows = await query(sql, parameters);
        if (sql.includes('pg_stat_activity') && found.push(rows.length) === 1) await service.end();
        return rows;
      });
      return refuseWhileRunning(books);
    });
    expect(found).toEqual([1, 0]);
  }));
