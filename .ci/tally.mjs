// Prints the last line of a CI run. A failed step, or a test run that broke outside any test, counts as one failure.
import { existsSync, readFileSync } from "node:fs";

const [testStatus, failedSteps] = process.argv.slice(2).map(Number);
const report = existsSync(".ci/tests.json") ? JSON.parse(readFileSync(".ci/tests.json", "utf8")) : {};
const failed = failedSteps + (report.numFailedTests || (testStatus === 0 ? 0 : 1));

console.log(`${report.numPassedTests ?? 0} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
