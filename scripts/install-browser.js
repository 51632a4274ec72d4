import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findBrowser } from "./browser.js";

const isDebianRoot =
  process.getuid?.() === 0 &&
  existsSync("/etc/os-release") &&
  /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"));

if (!findBrowser()) {
  const command = isDebianRoot
    ? "apt-get update && apt-get install -y chromium"
    : "npx playwright install chromium";
  console.log(`The tests need Chromium, and none was found. Running: ${command}`);
  execSync(command, { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } });
}
