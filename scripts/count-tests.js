// Prints the counts of the last test run. A file that fails outside its tests counts as one failure.

import { readFileSync } from "node:fs";

const report = JSON.parse(readFileSync(new URL("../.reports/tests.json", import.meta.url), "utf8"));
const brokenFiles = report.testResults.filter(
  (file) => file.status === "failed" && !file.assertionResults.some((test) => test.status === "failed"),
);
const skipped = report.numPendingTests > 0 ? `, ${report.numPendingTests} skipped` : "";
console.log(
  `${report.numPassedTests} passed, ${report.numFailedTests + brokenFiles.length} failed${skipped}`,
);
