// Draws each form that NewDialogCheck left in test-workflows/target/dialogs, into a picture beside it.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";

const here = import.meta.dirname;
const forms = process.argv[2] ?? join(here, "../../test-workflows/target/dialogs");

/** Answers every request from a file, so that no port is opened. KNIME's style sheets import without the extension. */
function serve(route, form) {
  const { pathname } = new URL(route.request().url());
  const file = pathname === "/form.json" ? form : join(here, pathname);
  const path = [`${file}.css`, file].find(existsSync);
  return path ? route.fulfill({ path }) : route.abort();
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--host-resolver-rules=MAP * ~NOTFOUND"],
});
try {
  for (const name of readdirSync(forms).filter((file) => file.endsWith(".json"))) {
    const page = await browser.newPage();
    page.on("pageerror", (error) => {
      console.error(`${name}: ${error.message}`);
      process.exitCode = 1;
    });
    await page.route("**", (route) => serve(route, join(forms, name)));
    await page.goto("http://localhost/index.html", { waitUntil: "networkidle" });
    await page.locator("body > div:nth-of-type(2) .section").first().waitFor();
    await page.waitForFunction(() => document.fonts.status === "loaded");
    const path = join(forms, name.replace(/json$/, "png"));
    await page.locator("body").screenshot({ path });
    console.log(path);
    await page.close();
  }
} finally {
  await browser.close();
}
