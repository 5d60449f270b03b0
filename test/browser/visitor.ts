import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, chromium, type ConsoleMessage, type Locator, type Page } from 'playwright-core';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function launchBrowser(): Promise<Browser> {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.SEISAN_CHROMIUM || onPath.find((path) => existsSync(path));
  if (executablePath === undefined)
    throw new Error('There is no Chromium on the path. Install it, or set SEISAN_CHROMIUM.');
  return chromium.launch({ executablePath, args: FLAGS });
}

/** One person at a browser. It notes every error of the page, and every request to a site that is not the test's. */
export class Visitor {
  private readonly faults: string[] = [];
  private readonly expectedRefusals = new Map<string, number>();

  private constructor(
    readonly page: Page,
    private readonly origin: string,
    private readonly name: string,
  ) {}

  static async arrive(browser: Browser, name: string, [origin, ...others]: readonly string[]): Promise<Visitor> {
    // Far from Tokyo, so that a time shown in the browser's own zone would be seen to be wrong.
    const context = await browser.newContext({
      viewport: { width: 1440, height: 800 },
      locale: 'en-GB',
      timezoneId: 'America/Los_Angeles',
    });
    context.setDefaultTimeout(30_000);
    await context.addInitScript(axe.source);
    const visitor = new Visitor(await context.newPage(), origin!, name);
    visitor.page.on('console', (message) => visitor.note(message));
    visitor.page.on('pageerror', (error) => visitor.faults.push(error.message));
    visitor.page.on('request', (request) => {
      if (![origin, ...others].includes(new URL(request.url()).origin))
        visitor.faults.push(`it asked for ${request.url()}`);
    });
    return visitor;
  }

  /**
   * The action must meet this refusal. Chromium logs it as an error, and again whenever a live update has the view read
   * once more, so from now on this status from this address is no fault.
   */
  async isRefused(status: number, path: string, action: () => Promise<unknown>): Promise<void> {
    const url = new URL(path, this.origin).href;
    this.expectedRefusals.set(url, status);
    const [response] = await Promise.all([this.page.waitForResponse(url), action()]);
    expect(response.status()).toBe(status);
  }

  async open(path: string): Promise<void> {
    await this.page.goto(new URL(path, this.origin).href);
    await this.settled();
  }

  async follow(link: string | Locator): Promise<void> {
    const target = typeof link === 'string' ? this.page.getByRole('link', { name: link, exact: true }).first() : link;
    await target.click();
    await this.settled();
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  panel(title: string | RegExp): Locator {
    return this.page.getByRole('region', { name: title });
  }

  /** Opens a command's dialog, fills it in by label, sends it, and waits for the words of its outcome. */
  async command(title: string, values: Record<string, string>, outcome: string): Promise<void> {
    await this.page.getByRole('button', { name: title, exact: true }).click();
    const dialog = this.page.getByRole('dialog');
    await this.fill(dialog, values);
    await this.check(`dialog ${title}`);
    await dialog.getByRole('button', { name: 'Send' }).click();
    await dialog
      .getByText(outcome)
      .waitFor()
      .catch(async (cause) => {
        throw new Error(`The dialog says: ${await dialog.innerText()}`, { cause });
      });
    await this.page.keyboard.press('Escape');
  }

  async fill(form: Locator, values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      const control = form.getByLabel(new RegExp(`^${label}\\s*(\\(optional\\))?$`));
      if (await control.evaluate((element) => element.tagName === 'SELECT')) await control.selectOption(value);
      else await control.fill(value);
    }
  }

  /** In English and then in Japanese: no error, nothing serious for axe, and nothing wider than the window. */
  async checkBoth(view: string): Promise<void> {
    await this.check(view);
    await this.page.getByRole('button', { name: '日本語' }).click();
    await this.page.getByRole('link', { name: '本日' }).waitFor();
    // Contrast is most of axe's time, and the colours are the same.
    await this.check(`${view} ja`, { 'color-contrast': { enabled: false } });
    await this.page.getByRole('button', { name: 'English' }).click();
  }

  async check(view: string, rules: axe.RuleObject = {}): Promise<void> {
    await this.settled();
    const folder = process.env.SEISAN_SCREENSHOTS;
    if (folder) mkdirSync(folder, { recursive: true });
    if (folder) await this.page.screenshot({ path: join(folder, `${this.name} ${view}.png`.replaceAll(' ', '-')) });
    const { violations } = await this.page.evaluate<axe.AxeResults>(
      `axe.run(${JSON.stringify({ resultTypes: ['violations'], rules })})`,
    );
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
    const overflows = await this.page.evaluate('document.documentElement.scrollWidth > innerWidth');
    expect({ view, serious, overflows, faults: this.faults.splice(0) }).toEqual({
      view,
      serious: [],
      overflows: false,
      faults: [],
    });
  }

  private note(message: ConsoleMessage): void {
    if (message.type() !== 'error') return;
    const [text, { url }] = [message.text(), message.location()];
    if (!text.includes(`status of ${this.expectedRefusals.get(url)} `)) this.faults.push(`${text} (${url})`);
  }

  private async settled(): Promise<void> {
    await this.page.evaluate('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');
    await this.page.locator('h1').waitFor();
    await this.page.locator('.loading').first().waitFor({ state: 'detached' });
  }
}
