// Adds up passes, failures and skips across the two test runners, through the file that TEST_COUNTS names.
import { appendFileSync } from 'node:fs';

function report(passed, failed, skipped) {
  if (process.env.TEST_COUNTS) appendFileSync(process.env.TEST_COUNTS, `${passed} ${failed} ${skipped}\n`);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** A reporter for Web Test Runner. A file that fails to load counts as one failure. */
export const countReporter = () => ({
  onTestRunFinished({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    // One that `--grep` left out has neither passed nor an error.
    const skipped = tests.filter(
      (test) => test.skipped || (process.env.TEST_GREP && !test.passed && !test.error),
    ).length;
    const passed = tests.filter((test) => test.passed && !test.skipped).length;
    const failed = tests.length - passed - skipped + sessions.filter((session) => session.errors.length).length;
    console.log(`In the browser, ${passed} tests pass, ${failed} fail and ${skipped} are skipped.`);
    report(passed, failed, skipped);
  },
});

/** A reporter for Node's test runner, which never sees the tests of a skipped suite: that counts as one skip. */
export default async function* countNodeTests(events) {
  const counts = { 'test:pass': 0, 'test:fail': 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (!(type in counts)) continue;
    if (data.skip || data.todo) counts.skipped++;
    else if (data.details.type !== 'suite') counts[type]++;
  }
  report(counts['test:pass'], counts['test:fail'], counts.skipped);
  yield '';
}
