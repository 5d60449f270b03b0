const { compilerOptions } = require('./tsconfig.base.json');
const jsc = require('./tools/swc-options.cjs');

// swc resolves the workspace's aliases itself, because Jest does not map modules for a global set-up file.
const compile = ['@swc/jest', { jsc: { ...jsc, baseUrl: __dirname, paths: compilerOptions.paths }, swcrc: false }];
const ES_MODULES = 'jose|openid-client|oauth4webapi|@opentelemetry/otlp-exporter-base';
const common = {
  testEnvironment: 'node',
  // Node can require an ES module and call `import()`, as these need, but Jest cannot.
  transform: { '\\.ts$': compile, [`/node_modules/(${ES_MODULES})/.+\\.js$`]: compile },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES})/)`],
  // A global is many times slower to reach in Jest's sandbox than outside it, unless it is passed in.
  sandboxInjectedGlobals: ['Math', 'BigInt', 'Number', 'Float64Array', 'JSON'],
  roots: ['apps', 'libs', 'infra', 'test', 'tools'],
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
};
const withServers = {
  ...common,
  globalSetup: '<rootDir>/test/support/start-servers.ts',
  globalTeardown: '<rootDir>/test/support/stop-servers.ts',
};

const suitesIn = (places) => places.map((place) => `**/${place}.integration.spec.ts`);

/** What an SRE relies on: security, backups, lost brokers and a standing stack. They are too slow for every change. */
const OPERATING = suitesIn([
  'test/security/*',
  'test/e2e/{upkeep,defaults/upkeep,stack,kafka-cluster}',
  'libs/**/broker-outage',
]);

/** Each clears several scenarios, or a whole week, for one subject. They are too slow for every change as well. */
const SCENARIOS = suitesIn(['test/e2e/{margin,swap-commands,swaps/week,defaults/kafka}']);

module.exports = {
  // It only ends a hang. Two stacks at once on a slow machine can take minutes.
  testTimeout: 600_000,
  maxWorkers: 2,
  projects: [
    {
      ...common,
      displayName: 'unit',
      testMatch: ['**/*.spec.ts'],
      testPathIgnorePatterns: ['\\.integration\\.spec\\.ts$', '<rootDir>/test/conformance/'],
    },
    {
      ...withServers,
      displayName: 'integration',
      testMatch: ['**/*.integration.spec.ts', ...[...OPERATING, ...SCENARIOS].map((glob) => `!${glob}`)],
    },
    { ...withServers, displayName: 'scenarios', testMatch: SCENARIOS },
    { ...withServers, displayName: 'operating', testMatch: OPERATING },
    { ...withServers, displayName: 'conformance', testMatch: ['<rootDir>/test/conformance/**/*.spec.ts'] },
  ],
};
