import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { packageRoot } from '@seisan/infra/local';
import type { Browser } from 'playwright-core';
import { eventually } from '../support/api-client';
import { scratchFolders, seisan, succeed } from '../support/command';
import { TestProvider } from '../support/identity-provider';
import { VIEWS, visit } from './tour';
import { launchBrowser, Visitor } from './visitor';

const HOSTILE = '<img src=x onerror=alert(1)>';
const CASE = '/default/case?line=jgb&defaulter=P04';

let browser: Browser, provider: TestProvider, link: string, environment: Record<string, string>;
let operator: Visitor, second: Visitor, member: Visitor;

const arrive = (name: string) => Visitor.arrive(browser, name, [new URL(link).origin, provider.issuer]);

/** A stack outlives the command that started it, and `afterAll` does not run when the test is interrupted. */
function stopWithThisProcess(): void {
  const command = [process.execPath, join(packageRoot(), 'bin', 'seisan.js')];
  const options = { env: { ...process.env, ...environment }, detached: true };
  const watcher = spawn('sh', ['-c', 'cat; exec "$0" "$1" down', ...command], {
    ...options,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  watcher.unref();
  (watcher.stdin as Socket).unref();
}

afterAll(async () => {
  await browser?.close();
  provider?.stop();
  await seisan(['down'], environment);
});

const scratch = scratchFolders();

/** The sample has no CDS members. */
async function publishCdsAccounts(): Promise<void> {
  const accounts = join(scratch(), 'cds-accounts.csv');
  const rows = ['P01,900000000,500000000,ITX,-1000000000', 'P05,900000000,500000000,ITX,1000000000'];
  writeFileSync(accounts, ['participant,margin,clearing_fund,issue,notional', ...rows, ''].join('\n'));
  await succeed(['publish', accounts], environment);
}

beforeAll(async () => {
  browser = await launchBrowser();
  provider = await TestProvider.reserve();
  environment = { SEISAN_HOME: scratch(), ...provider.environment };
  stopWithThisProcess();
  const { stdout } = await succeed(['up', '--sample'], environment);
  link = /http:\S+\/sign-in#\S+/.exec(stdout)![0];
  await publishCdsAccounts();
  await provider.start(new URL(link).origin);
  [operator, second, member] = [await arrive('operator'), await arrive('second'), await arrive('member')];
}, 600_000);

describe('signing in', () => {
  test('the link that `up` prints works once', async () => {
    await operator.page.goto(link);
    await operator.sees('2025-06-18 Wed 11:00 JST');
    expect(operator.page.url()).not.toContain('#');

    await second.isRefused(401, '/auth/link', () => second.page.goto(link));
    await second.sees('This link has been used.');
    await second.check('used link');
    await second.page.goto((await succeed(['sign-in', '--name', 'suzuki'], environment)).stdout.trim());
    await second.sees('suzuki');
  });

  test('a member signs in at the provider, and comes back to the view that it asked for', async () => {
    await member.open('/trades?status=rejected');
    await member.check('sign-in');
    await member.page.getByRole('link', { name: 'Sign in with your organisation' }).click();
    await member.page.getByRole('textbox').fill('Yamada/member/P01');
    await member.page.getByRole('button', { name: 'Continue' }).click();
    await member.sees('Yamada');
    expect(member.page.url()).toMatch(/\/trades\?status=rejected$/);
  });

  test('a cookie is no good for a command from another page', async () => {
    const headers = { origin: provider.issuer, 'idempotency-key': 'forged' };
    const response = await operator.page.request.post(new URL('/api/v1/reference-updates', link).href, {
      headers,
      data: {},
    });
    expect(response.status()).toBe(403);
  });
});

describe.each(['operator', 'member'])('as %s, in both languages', (role) => {
  test.each(VIEWS)('$name', async (view) => {
    const visitor = role === 'operator' ? operator : member;
    await visit(visitor, view);
    if (role === 'member') expect(await visitor.page.locator('body').innerText()).not.toMatch(/\bP(0[2-9]|1\d)\b/);
  });

  test('what-if', async () => {
    const visitor = role === 'operator' ? operator : member;
    await visitor.open('/margin/what-if');
    const terms = { 'Start amount': '900,000,000,000', 'End date': '2025-09-18', 'End amount': '901,000,000,000' };
    await visitor.fill(visitor.panel('A further trade'), { 'Basket or ISIN': 'JGBB-Fixed', ...terms });
    await visitor.page.getByRole('button', { name: 'Calculate' }).click();
    expect(
      await visitor.page
        .getByRole('row', { name: /^Required/ })
        .getByRole('cell')
        .last()
        .innerText(),
    ).toMatch(/\d,\d{3}$/);
    await visitor.checkBoth('what-if');
  });
});

describe('at work', () => {
  test("a member's trade appears on an operator's open page, and its id stays text", async () => {
    await operator.open(`/trades?search=${encodeURIComponent('<img')}`);
    await operator.sees('No trade matches.');
    await member.open('/trades');
    const terms = {
      'Start amount': '５，０００，０００，０００',
      'End date': '2025-06-19',
      'End amount': '5000070000',
    };
    const trade = {
      'Trade id': HOSTILE,
      Deliverer: 'P01-1',
      Receiver: 'P02-1',
      'Basket or ISIN': 'JGBB-Fixed',
      ...terms,
    };
    await member.command('New trade', trade, 'Accepted');
    await operator.follow(HOSTILE);
    await operator.sees('5,000,000,000');
    expect(await operator.page.locator('main img').count()).toBe(0);
  });

  test('a list is searched, paged and downloaded by keyboard, and Back undoes each step', async () => {
    const { page } = operator;
    const firstId = () => page.locator('tbody a').first().innerText();
    await operator.open('/trades');
    for (const key of ['Tab', 'Enter', 'Tab', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('T00001\n');
    await eventually(async () => expect(await firstId()).toMatch(/^T00001/));
    const first = await firstId();
    await page.getByRole('button', { name: 'Next page' }).press('Enter');
    await eventually(async () => expect(await firstId()).not.toBe(first));
    await page.goBack();
    await eventually(async () => expect(await firstId()).toBe(first));
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: /^CSV/ }).press('Enter'),
    ]);
    expect(readFileSync(await download.path(), 'utf8').match(/^T00001/gm)!.length).toBeGreaterThanOrEqual(100);
  });

  test('what does not exist, and a day with no steps, are said in words', async () => {
    await operator.isRefused(404, '/api/v1/trades/none', () => operator.open('/trades/trade?id=none'));
    await operator.sees('There is no such trade.');
    await operator.check('not found');
    await operator.open('/?date=2025-06-21');
    await operator.sees('There are no steps on this day.');
  });

  test('a parameter change waits for a second operator, and is in the audit log', async () => {
    await operator.open('/commands');
    await operator.command(
      'Change a parameter',
      { Parameter: 'margin-floor', 'Effective from': '2025-07-01', Value: '12' },
      'Awaiting approval',
    );
    await operator.sees('margin-floor');
    await operator.checkBoth('commands');
    await second.open('/commands?state=awaiting-approval');
    await second.follow(second.page.locator('tbody a').first());
    await second.checkBoth('command');
    await second.page.getByRole('button', { name: 'Approve' }).click();
    await second.page.getByRole('button', { name: 'Send' }).click();
    await second.sees('Accepted');
    await operator.follow('Audit log');
    await operator.page.getByRole('row', { name: /suzuki.*Approved/ }).waitFor();
    await operator.checkBoth('audit');
    await member.open('/commands');
    await member.checkBoth('commands');
  });

  test('the clock is advanced from Today', async () => {
    await operator.open('/');
    const time = await operator.page.locator('.timeline [aria-current] time').innerText();
    await operator.page.getByRole('button', { name: `Next step ${time}` }).click();
    await operator.page.locator('.timeline li', { hasText: time }).getByText('Done').waitFor();
    await member.sees(`Wed ${time} JST`);
  });

  test('a default is declared by two operators, bid for, and shared out', async () => {
    await operator.open('/default');
    await operator.command('Declare a default', { Participant: 'P04' }, 'Accepted');
    await operator.follow('P04');
    await second.open(CASE);
    await second.command('Confirm the default', {}, 'Accepted');
    await operator.command('Open an auction', { 'Until \\(Tokyo time\\)': '2025-06-18T13:40' }, 'Accepted');

    await member.open(CASE);
    await member.panel('Lots').locator('tbody tr').first().waitFor();
    const lots = await member.panel('Lots').locator('tbody td:first-child').allInnerTexts();
    await member.command('Bid', { Lot: lots[0]!, 'Price or rate': '0.475' }, 'Accepted');
    await member.checkBoth('bidding');
    await operator.panel('Bid ladder').getByText('Sealed').waitFor();
    await operator.checkBoth('bidding');

    await second.open('/');
    await second.command('Advance to…', { 'Tokyo time': '2025-06-18T13:40' }, 'Sent');
    await operator.sees('13:40 JST');
    await operator.command('Close the auction', {}, 'Accepted');
    await operator.panel('Awards').getByText('0.475').waitFor();
    await operator.checkBoth('awards');
  });

  test("a CDS case has forms of its own, and shows the rules' answers to them", async () => {
    await operator.open('/default');
    await operator.command('Declare a default', { Participant: 'P05', 'Business line': 'cds' }, 'Accepted');
    await operator.follow('P05');
    await second.open('/default/case?line=cds&defaulter=P05');
    await second.command('Confirm the default', {}, 'Accepted');

    const matched = {
      "The defaulter's matched amount": '1,000,000,000',
      "The house's matched amount": '4,000,000,000',
    };
    await operator.command('Share a physical settlement', { Amount: '600,000,000', ...matched }, 'Accepted');
    await operator.sees('This case bears 150,000,000 yen of a physical settlement of 600,000,000');
    const payment = { Participant: 'P01', Lot: 'none', 'Variation margin to net': '1' };
    await operator.command("Net a winner's payment", payment, 'has no award of');
    await operator.checkBoth('cds case');
  });

  test('signing out ends the session', async () => {
    const cookies = await member.page.context().cookies();
    await member.page.getByRole('button', { name: 'Sign out' }).click();
    await member.sees('Sign in with your organisation');
    await member.page.context().addCookies(cookies);
    expect((await member.page.request.get(new URL('/api/v1/session', link).href)).status()).toBe(401);
  });
});
