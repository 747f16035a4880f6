// Adds up passes and failures across the two test runners, through the file that TEST_COUNTS names.
import { appendFileSync } from 'node:fs';

function report(passed, failed) {
  if (process.env.TEST_COUNTS) appendFileSync(process.env.TEST_COUNTS, `${passed} ${failed}\n`);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A reporter for Web Test Runner. A file that fails to load counts as one failure. */
export const countReporter = () => ({
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    const failed = tests.length - passed + sessions.filter((session) => session.errors.length).length;
    console.log(`In the browser, ${passed} tests pass and ${failed} fail.`);
    report(passed, failed);
  },
});

/** A reporter for Node's test runner. */
export default async function* countNodeTests(events) {
  const counts = { 'test:pass': 0, 'test:fail': 0 };
  for await (const { type, data } of events) {
    if (type in counts && !data.skip && data.details.type !== 'suite') counts[type]++;
  }
  report(counts['test:pass'], counts['test:fail']);
  yield '';
}
