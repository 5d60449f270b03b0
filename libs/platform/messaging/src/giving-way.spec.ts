import { GivingWay, PATIENCE_MILLISECONDS } from './giving-way';
import { stagesAwaitingReports } from './service-plan';

const evening = (sequence: number) => ({ sequence, events: ['evening'] }) as never;
const view = (changes = {}) => ({ progress: null, reports: [], ...changes }) as never;

test("the assumed answers wait for the evening's cash, and are woken by it", () => {
  const way = new GivingWay('assumption');
  expect(way.holds(evening(7), view({ reports: [{ stage: 'cash', step: evening(6) }] }))).toBe(true);
  expect(way.holds(evening(7), view({ reports: [{ stage: 'cash', step: evening(7) }] }))).toBe(false);
  expect(stagesAwaitingReports('trade-intake').get('cash')).toEqual(['assumption']);
});

test('cash that is stopped delays them by the same patience each evening, and no longer', () => {
  const way = new GivingWay('assumption');
  const times = [0, PATIENCE_MILLISECONDS - 1, PATIENCE_MILLISECONDS];
  for (const step of [7, 8])
    expect(times.map((time) => way.holds(evening(step), view(), step * 1e6 + time))).toEqual([true, true, false]);
});

test('no other step or stage waits, nor work that has begun', () => {
  expect([
    new GivingWay('assumption').holds({ sequence: 7, events: ['cycle-1'] } as never, view()),
    new GivingWay('billing').holds(evening(7), view()),
    new GivingWay('assumption').holds(evening(7), view({ progress: 'T5000' })),
  ]).toEqual([false, false, false]);
});
