// Holds a page in a frame as a host does, acts on it as a user would, and leaves "kind:text" findings for the test.
// It is given the page as `html`, and the answer to the page's first request as `config`.
const findings = [];
const note = (kind, text) => findings.push(encodeURIComponent(kind + ":" + text));
const pause = () => new Promise((resolve) => setTimeout(resolve, 200));
const frame = Object.assign(document.createElement("iframe"), { srcdoc: html, width: 1000, height: 800 });
const post = (message) => frame.contentWindow.postMessage(message, "*");

async function select() {
  const view = frame.contentWindow;
  const box = view.document.querySelector(".chart");
  const plot = view.echarts.getInstanceByDom(box);
  const series = () => plot.getOption().series;
  const ringed = () => note("ringed", series().find((each) => each.id === "selection").data.length);
  const push = async (nodeId, mode, selection) => {
    post({ type: "UIExtensionPushEvent", payload: { eventType: "SelectionEvent", payload: { nodeId, mode, selection } } });
    await pause();
    ringed();
  };
  const at = (id) => plot.convertToPixel("grid", series().flatMap((each) => each.data).find((item) => item.mark?.id === id).value);
  const drag = async (from, to, shiftKey) => {
    const { left, top } = box.getBoundingClientRect();
    for (const [type, [x, y]] of [["mousedown", from], ["mousemove", to], ["mouseup", to]]) {
      box.dispatchEvent(new view.MouseEvent(type, { clientX: left + x, clientY: top + y, shiftKey, bubbles: true }));
    }
    await pause();
    ringed();
  };
  ringed();
  await push(config.nodeId, "ADD", ["id2", "id3", "not drawn"]);
  await push(config.nodeId, "REMOVE", ["id1"]);
  await push("another node", "REPLACE", []);
  await drag(at("id4"), at("id4"));
  await drag(at("id0"), at("id0"), true);
  await drag(at("id4"), at("id4"), true);
  await drag([at("id1")[0] - 9, at("id1")[1] + 9], [at("id3")[0] + 9, at("id3")[1] - 9]);
  const blank = [at("id0")[0], at("id4")[1]];
  await drag(blank, blank);
}

const loaded = (image) => new Promise((done) => image.complete ? done() : (image.onload = image.onerror = done));

async function show(content) {
  frame.remove();
  document.body.append(new DOMParser().parseFromString(content, "text/html").body.firstChild);
  for (const image of document.images) {
    await loaded(image);
    note(image.naturalWidth > 100 ? "image" : "error", image.src.slice(0, 14));
  }
  document.querySelectorAll("h1, th").forEach((text) => note("text", text.textContent));
  note("margin", getComputedStyle(document.body).marginTop);
}

addEventListener("message", async ({ data: { type, requestId, payload } }) => {
  const value = payload?.params[0];
  if (type === "UIExtensionReady") {
    await select();
  } else if (payload.method === "getConfig") {
    return post({ type: "UIExtensionResponse", requestId, payload: config });
  } else if (payload.method === "updateDataPointSelection") {
    return note("sent", [value.nodeId, value.mode, ...value.selection.sort()].join(" "));
  } else {
    note("called", payload.method);
    await show(payload.method === "imageGenerated" ? `<img src="${value}">` : value);
  }
  document.body.dataset.findings = findings.join(" ");
});
document.body.append(frame);
