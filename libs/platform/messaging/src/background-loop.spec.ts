import { BackgroundLoop } from './background-loop';

beforeEach(() => jest.useFakeTimers({ now: 0 }));
afterEach(() => jest.useRealTimers());

/** The seconds at which it looks for work in twelve, when it is woken at the seventh. */
async function attemptsOf({ watchesClock = false, findsWorkAt = -1 }) {
  const seconds: number[] = [];
  const work = async () => {
    const now = Date.now() / 1000;
    return seconds.push(now) > 0 && now === findsWorkAt && seconds.at(-2) !== now;
  };
  const loop = new BackgroundLoop({} as never, 'test', work, watchesClock);
  loop.start();
  await jest.advanceTimersByTimeAsync(7000);
  loop.wake();
  await jest.advanceTimersByTimeAsync(5000);
  await loop.stop();
  return seconds;
}

test('it sweeps less often while sweeps find nothing, until it is woken', async () => {
  expect(await attemptsOf({})).toEqual([0, 2, 6, 7, 9]);
});

test('a sweep that finds work ends the quiet too', async () => {
  expect(await attemptsOf({ findsWorkAt: 2 })).toEqual([0, 2, 2, 4, 7, 9]);
});

test('one that watches the clock keeps its pace', async () => {
  expect(await attemptsOf({ watchesClock: true })).toEqual([0, 2, 4, 6, 7, 9, 11]);
});
