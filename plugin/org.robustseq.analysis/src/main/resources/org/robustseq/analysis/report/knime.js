// Talks to KNIME, which shows the page in a frame: the selection both ways, and the page for a report or an image.
// The messages are those of KNIME's UI extension service. Outside KNIME none is answered, and nothing happens.
(async function () {
  "use strict";

  /** How far from a point a click may fall, and how far the mouse may move in a click, in pixels. */
  const NEAR = 6;
  const SCOPE = "robustseq-view";

  let requests = 0;

  function listen(type, handler) {
    addEventListener("message", ({ source, data }) => source === parent && data?.type === type && handler(data));
  }

  function call(method, ...params) {
    const requestId = String(++requests);
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
    return requestId;
  }

  function configuration() {
    const requestId = call("getConfig");
    return new Promise((resolve) =>
      listen("UIExtensionResponse", (response) => response.requestId === requestId && resolve(response.payload)));
  }

  // ---- Selection

  function rowsBetween(plot, [x0, y0], [x1, y1]) {
    if (Math.hypot(x1 - x0, y1 - y0) > NEAR) {
      return plot.rows().filter(({ pixel: [x, y] }) => (x - x0) * (x - x1) <= 0 && (y - y0) * (y - y1) <= 0);
    }
    const distance = ({ pixel: [x, y] }) => Math.hypot(x - x1, y - y1);
    return plot.rows().filter((row) => distance(row) <= NEAR).sort((a, b) => distance(a) - distance(b)).slice(0, 1);
  }

  /** Reports each click or dragged rectangle, with the IDs that it caught. One on the legend is not meant as either. */
  function watch(plot, onPick) {
    const pixel = (event) => {
      const { left, top } = plot.box.getBoundingClientRect();
      return [event.clientX - left, event.clientY - top];
    };
    plot.box.addEventListener("mousedown", (down) => {
      const from = pixel(down);
      if (down.button !== 0 || plot.isOnLegend(from)) {
        return;
      }
      down.preventDefault();
      const band = plot.box.appendChild(Object.assign(document.createElement("div"), { className: "band" }));
      const drag = (move) => {
        const [x, y] = pixel(move);
        band.style.cssText = `left: ${Math.min(x, from[0])}px; top: ${Math.min(y, from[1])}px;
          width: ${Math.abs(x - from[0])}px; height: ${Math.abs(y - from[1])}px`;
      };
      addEventListener("mousemove", drag);
      addEventListener("mouseup", (up) => {
        removeEventListener("mousemove", drag);
        band.remove();
        onPick(rowsBetween(plot, from, pixel(up)).map((row) => row.id), up.shiftKey || up.ctrlKey || up.metaKey);
      }, { once: true });
    });
  }

  function shareSelection({ projectId, workflowId, nodeId, initialSelection }) {
    const selectable = plots.filter((plot) => plot.rows().length);
    const selected = new Set();
    const apply = (mode, ids) => {
      if (mode === "REPLACE") {
        selected.clear();
      }
      ids.forEach((id) => (mode === "REMOVE" ? selected.delete(id) : selected.add(id)));
      selectable.forEach((plot) => plot.ring(selected));
    };
    apply("ADD", (typeof initialSelection === "string" ? JSON.parse(initialSelection) : initialSelection) ?? []);
    listen("UIExtensionPushEvent", ({ payload: { eventType, payload } }) => {
      if (eventType === "SelectionEvent" && payload.nodeId === nodeId && payload.selection) {
        apply(payload.mode, payload.selection);
      }
    });
    selectable.forEach((plot) => watch(plot, (selection, keepsOthers) => {
      const mode = !keepsOthers ? "REPLACE" : selection.every((id) => selected.has(id)) ? "REMOVE" : "ADD";
      apply(mode, selection);
      call("updateDataPointSelection", { projectId, workflowId, nodeId, mode, selection });
    }));
  }

  // ---- Reports and images

  const svgAddress = (svg) =>
    "data:image/svg+xml;charset=utf-8," + encodeURIComponent(new XMLSerializer().serializeToString(svg));

  /** The page's styles with those for paper, confined to one element, as a report holds other views too. */
  function confinedStyles(rules) {
    const confined = (selector) => `.${SCOPE} ${selector.trim().replace(/^body$/, "")}`;
    return [...rules].map((rule) => rule instanceof CSSMediaRule
      ? confinedStyles(rule.cssRules)
      : `${rule.selectorText.split(",").map(confined).join()} { ${rule.style.cssText} }`).join("\n");
  }

  /** KNIME takes one element. It would cut that to the view's shape, which it too lifts for a long table. */
  function reportContent() {
    const page = Object.assign(document.createElement("div"), { className: SCOPE });
    page.appendChild(document.createElement("style")).textContent = confinedStyles(document.styleSheets[0].cssRules)
      + `.reporting-replaceable:has(> .${SCOPE}) { aspect-ratio: auto; max-height: none; overflow: visible; }`;
    page.append(...[...document.body.children].map((child) => child.cloneNode(true)));
    page.querySelectorAll("script").forEach((script) => script.remove());
    // As images, the charts of several views cannot mistake each other's element IDs.
    page.querySelectorAll(".chart").forEach((box) => box.replaceWith(Object.assign(new Image(), {
      src: svgAddress(box.querySelector("svg")),
      alt: box.getAttribute("aria-label"),
      style: "max-width: 100%",
    })));
    return page.outerHTML;
  }

  /** The charts, one below the other. */
  async function image(format) {
    const all = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    const size = { width: 1, height: 1 };
    for (const { box } of plots) {
      all.appendChild(box.querySelector("svg").cloneNode(true)).setAttribute("y", size.height);
      size.width = Math.max(size.width, box.clientWidth);
      size.height += box.clientHeight;
    }
    Object.entries(size).forEach(([name, value]) => all.setAttribute(name, value));
    if (format === "SVG") {
      return svgAddress(all);
    }
    const picture = new Image();
    await new Promise((onload) => Object.assign(picture, { onload, src: svgAddress(all) }));
    const canvas = Object.assign(document.createElement("canvas"), size);
    canvas.getContext("2d").drawImage(picture, 0, 0);
    return canvas.toDataURL();
  }

  if (parent !== window) {
    const config = await configuration();
    if (config.renderingConfig?.type === "REPORT") {
      call("setReportingContent", reportContent());
    } else if (config.renderingConfig?.type === "IMAGE") {
      call("imageGenerated", await image(config.renderingConfig.imageFormat));
    } else {
      shareSelection(config);
      // Later releases than 5.8 push no event before this.
      parent.postMessage({ type: "UIExtensionReady" }, "*");
    }
  }
})();
