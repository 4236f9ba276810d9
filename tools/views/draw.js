// Makes docs/images: the README's picture, and each node's from the first command on its page. Arguments pick pictures by name.
import { execSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import UPNG from "upng-js";

const root = join(import.meta.dirname, "../..");
const launcher = process.env.ROBUSTSEQ ?? "./robustseq";
const WIDTH = 1000;
const COLOURS = 48;

/** The arguments of each picture's command, by the picture's name. */
function examples() {
  const found = new Map([["outlier", "huber examples/flour-copper.csv"]]);
  for (const page of readdirSync(join(root, "docs/nodes"))) {
    const text = readFileSync(join(root, "docs/nodes", page), "utf8");
    const command = text.match(/^\.\/robustseq (.*)/m);
    if (!command) {
      throw new Error(`${page} has no example.`);
    }
    found.set(basename(page, ".md"), command[1]);
  }
  return found;
}

/** The answer, the warnings and the figures. The tables are on the page as text. */
async function picture(browser, report) {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 100 } });
  await page.goto(pathToFileURL(report).href);
  await page.addStyleTag({ content: ".table, footer { display: none }" });
  const image = UPNG.decode(await page.screenshot({ fullPage: true }));
  await page.close();
  return Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLOURS));
}

const picked = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "views-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  args: ["--host-resolver-rules=MAP * ~NOTFOUND", "--disable-lcd-text"],
});
try {
  for (const [name, command] of examples()) {
    if (picked.length === 0 || picked.includes(name)) {
      const report = join(folder, `${name}.html`);
      execSync(`${launcher} ${command} --report "${report}"`, { cwd: root, stdio: "pipe" });
      const png = await picture(browser, report);
      writeFileSync(join(root, "docs/images", `${name}.png`), png);
      console.log(`${name}.png, ${Math.round(png.length / 1000)} KB: ${command}`);
    }
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
