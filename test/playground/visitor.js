/** A person at the playground, in Chromium. */
export class Visitor {
  /** Uncaught errors, and requests to anywhere but the page's own files. */
  mishaps = [];

  async open(browser, url) {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.setDefaultTimeout(30_000);
    this.page = await context.newPage();
    this.page.on("pageerror", (error) => this.mishaps.push(error.message));
    this.page.on("request", (request) => {
      const isOwn =
        /^(blob|data):/.test(request.url()) || /\/(index\.html|main\.js|style\.css)?(#.*)?$/.test(request.url());
      if (!isOwn) this.mishaps.push(request.url());
    });
    await this.page.goto(url);
    return this;
  }

  editor(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  press(name) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  async choose(language) {
    await this.page.getByLabel("Language").selectOption({ label: language });
    return this.result();
  }

  async result() {
    await this.page.locator('[aria-label="Result"][aria-busy="false"]').waitFor();
    return this.page.getByLabel("Result").textContent();
  }

  /** For a result that follows something that takes a moment, such as reading a file. */
  shows(text) {
    return this.page.locator('[aria-label="Result"][aria-busy="false"]', { hasText: text }).waitFor();
  }

  status() {
    return this.page.locator("#status").textContent();
  }

  messages() {
    return this.page.getByLabel("Messages").getByRole("listitem").allTextContents();
  }

  async run(query, input = "") {
    await this.editor("Input").fill(input);
    await this.editor("Query").fill(query);
    return this.result();
  }

  async openFiles(button, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.press(button)]);
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "text/plain",
      buffer: Buffer.from(content),
    }));
    await chooser.setFiles(chosen);
  }

  /** The editor that has the focus, and its text after the cursor. */
  cursor() {
    return this.page.evaluate(() => {
      const range = getSelection().getRangeAt(0).cloneRange();
      range.setEndAfter(range.startContainer.parentElement.closest(".cm-content").lastChild);
      return [document.activeElement.ariaLabel, range.toString()];
    });
  }
}
