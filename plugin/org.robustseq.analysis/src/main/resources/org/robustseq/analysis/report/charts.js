// Draws each chart of the page with ECharts, from the JSON that ChartJson writes.
// Names come from users' data: they only ever reach the page as text nodes.
// Gives each plot's box, its points that are rows of the input, and a way to ring those that are selected.
const plots = (function () {
  "use strict";

  // Okabe and Ito's colours, which stay apart for colour-blind readers. A legend stretches any symbol but a path.
  const TONES = {
    DATA: { color: "#7d8a96", symbol: "circle", dash: "solid" },
    RESULT: { color: "#0072b2", symbol: "circle", dash: "solid" },
    COMPARISON: { color: "#cc79a7", symbol: "path://M0 0H2V2H0Z", dash: "dashed" },
    ALERT: { color: "#d55e00", symbol: "path://M1 0L2 1L1 2L0 1Z", dash: "dotted" },
    TARGET: { color: "#009e73", symbol: "path://M1 0L2 2H0Z", dash: [10, 3, 2, 3] },
  };
  const SPAN_AXIS = { BAND: "y", WHISKERS: "y", BARS: "x", LEVEL_WHISKERS: "x" };
  const FILL = { BAND: 0.18, BARS: 0.55 };
  const MOST_NAMED_PLACES = 30;

  function readMark([label, x, y, lower = NaN, upper = NaN], id) {
    return { label, id, x: Number(x), y: Number(y), lower: Number(lower), upper: Number(upper) };
  }

  // ---- Axes. ECharts rounds ticks to ten decimals, so it is given places from 0 and never the values themselves.

  function valuesOn(key, layers) {
    return layers
      .flatMap((layer) => layer.marks.flatMap((mark) => [
        key === "y" && layer.shape === "OFF_SCALE" ? NaN : mark[key],
        ...(SPAN_AXIS[layer.shape] === key ? [mark.lower, mark.upper] : []),
        key === "y" && layer.shape === "BARS" ? 0 : NaN,
      ]))
      .filter(Number.isFinite);
  }

  function roundStep(rough) {
    const power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  }

  function format(value, step) {
    if (!Number.isFinite(value)) {
      return value > 0 ? "∞" : "−∞";
    }
    if (Math.abs(value) < step * 1e-9) {
      return "0";
    }
    const digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(step)) + 1;
    return String(Number(value.toPrecision(Math.min(15, Math.max(4, digits))))).replace(/^-/, "−");
  }

  function linearScale(values, whole, ticks) {
    const low = values.length ? values.reduce((a, b) => Math.min(a, b)) : 0;
    const high = values.length ? values.reduce((a, b) => Math.max(a, b)) : 1;
    const size = Math.max(Math.abs(low), Math.abs(high));
    const rough = high - low > size * 1e-14 ? high / ticks - low / ticks : size / 10 || 1;
    const step = Math.max(roundStep(rough), whole ? 1 : 0);
    const first = Math.max(Math.floor(low / step - 0.05), low >= 0 ? 0 : -Infinity);
    return {
      last: Math.ceil(high / step + 0.05) - first,
      place: (value) => value / step - first,
      tick: (place) => format((first + place) * step, step),
      text: (value) => format(value, whole ? Math.min(1, step / 1000) : step / 1000),
    };
  }

  function namedScale(labels, reversed) {
    const last = 2 * labels.length;
    const shown = labels.length <= MOST_NAMED_PLACES;
    const short = (label) => (Array.from(label).length > 22 ? Array.from(label).slice(0, 21).join("") + "…" : label);
    return {
      last,
      named: true,
      interval: shown ? 1 : last,
      crowded: shown && !reversed && labels.length * Math.max(...labels.map((label) => label.length + 1)) > 55,
      place: (value) => (reversed ? last - 2 * value - 1 : 2 * value + 1),
      tick: (place) => (place % 2 ? short(labels[(reversed ? last - place - 1 : place - 1) / 2]) : ""),
      text: (value) => labels[Math.round(value)],
    };
  }

  function scaleOf(key, chart) {
    const axis = chart[key];
    if (axis.scale === "NAMED") {
      return namedScale(axis.labels, key === "y");
    }
    const values = valuesOn(key, chart.layers);
    const scale = linearScale(values, axis.scale === "WHOLE", 8);
    return key === "x" && scale.tick(1).length > 7 ? linearScale(values, axis.scale === "WHOLE", 3) : scale;
  }

  function axisOption(scale) {
    return {
      type: "value",
      min: 0,
      max: scale.last,
      interval: scale.interval || 1,
      axisLine: { show: false, onZero: false },
      axisTick: { show: false },
      splitLine: { show: !scale.named, lineStyle: { color: "#e8e8e8" } },
      axisLabel: { color: "#444", formatter: scale.tick, rotate: scale.crowded ? 40 : 0 },
    };
  }

  // ---- Layers. Each shape gives the ECharts series that draw it.

  function dots(layer, tone, at, size) {
    return {
      type: "scatter",
      symbol: tone.symbol,
      symbolSize: size,
      progressive: 0,
      clip: false,
      data: layer.marks.filter((mark) => !isNaN(mark.x + mark.y)).map((mark) => ({ value: at(mark.x, mark.y), mark })),
    };
  }

  function stroke(tone, points, width) {
    return { type: "line", symbol: "none", data: points, lineStyle: { type: tone.dash, width } };
  }

  function segments(tone, pairs, width) {
    return stroke(tone, pairs.flatMap((pair) => [...pair, [NaN, NaN]]), width);
  }

  function polygons(outlines, style) {
    return {
      type: "custom",
      data: outlines.map(({ corners, mark }) => ({ value: corners[0], mark })),
      renderItem: (item, api) => ({
        type: "polygon",
        shape: { points: outlines[item.dataIndex].corners.map((corner) => api.coord(corner)) },
        style,
      }),
    };
  }

  function whiskers(layer, tone, at, ends) {
    const few = layer.marks.length <= 60;
    const spans = layer.marks.filter((mark) => !isNaN(mark.lower)).map(ends);
    return [
      { ...dots(layer, tone, at, few ? 9 : 3), z: 4 },
      segments({ dash: "solid" }, spans, few ? 2 : 0.6),
    ];
  }

  const SHAPES = {
    POINTS: (layer, tone, at) => [dots(layer, tone, at, layer.marks.length > 400 && layer.tone === "DATA" ? 4 : 8)],
    OFF_SCALE: (layer, tone, at) => {
      const series = dots(layer, TONES.TARGET, at, 11);
      series.data.forEach((item) => (item.symbolRotate = item.value[1] === 0 ? 180 : 0));
      return [series];
    },
    LINE: (layer, tone, at) => [stroke(tone, layer.marks.map((mark) => at(mark.x, mark.y)), 2)],
    BAND: (layer, tone, at) => {
      const lower = layer.marks.map((mark) => at(mark.x, mark.lower));
      const upper = layer.marks.map((mark) => at(mark.x, mark.upper));
      return [polygons([{ corners: lower.concat(upper.reverse()) }], { fill: tone.color, opacity: FILL.BAND })];
    },
    BARS: (layer, tone, at) => [
      polygons(
        layer.marks.map((mark) => ({
          mark,
          corners: [at(mark.lower, mark.y), at(mark.upper, mark.y), at(mark.upper, 0), at(mark.lower, 0)],
        })),
        { fill: tone.color, opacity: FILL.BARS, stroke: "#fff", lineWidth: 0.5 },
      ),
    ],
    WHISKERS: (layer, tone, at) => whiskers(layer, tone, at, (mark) => [at(mark.x, mark.lower), at(mark.x, mark.upper)]),
    LEVEL_WHISKERS: (layer, tone, at) =>
      whiskers(layer, tone, at, (mark) => [at(mark.lower, mark.y), at(mark.upper, mark.y)]),
    UPRIGHT_RULES: (layer, tone, at) => [
      segments(tone, layer.marks.map((mark) => [at(mark.x, -Infinity), at(mark.x, Infinity)]), 1.5),
    ],
    LEVEL_RULES: (layer, tone, at) => [
      segments(tone, layer.marks.map((mark) => [at(-Infinity, mark.y), at(Infinity, mark.y)]), 1.5),
    ],
  };

  function tooltip(chart, scales, layer, mark) {
    const named = !mark.id || mark.label.includes(`"${mark.id}"`);
    const lines = [mark.label, named ? "" : "RowID: " + mark.id, layer.name];
    for (const key of ["x", "y"]) {
      const scale = scales[key];
      const value = isNaN(mark[key]) ? [] : [scale.text(mark[key])];
      if (SPAN_AXIS[layer.shape] === key && !isNaN(mark.lower)) {
        value.push("from " + scale.text(mark.lower) + " to " + scale.text(mark.upper));
      }
      lines.push((chart[key].name ? chart[key].name + ": " : "") + value.join(", "));
    }
    const box = document.createElement("div");
    box.className = "tooltip";
    box.style.cssText = "white-space: pre-line; max-width: 320px";
    box.textContent = [...new Set(lines.filter(Boolean))].join("\n");
    return box;
  }

  function legend(layers) {
    const firstOfName = layers.filter((layer, i) => layer.name && layers.findIndex((l) => l.name === layer.name) === i);
    return {
      top: 4,
      left: 0,
      itemHeight: 10,
      itemWidth: 18,
      itemGap: 15,
      symbolKeepAspect: true,
      textStyle: { color: "#444" },
      data: firstOfName.map((layer) => ({
        name: layer.name,
        icon: layer.shape === "BAND" || layer.shape === "BARS" ? "rect" : undefined,
        itemStyle: { opacity: /LINE|RULES/.test(layer.shape) ? 0 : FILL[layer.shape] || 1 },
      })),
    };
  }

  function option(chart, width) {
    const scales = { x: scaleOf("x", chart), y: scaleOf("y", chart) };
    const place = (scale, value) =>
      value === -Infinity ? 0 : Math.max(0, Math.min(scale.last, value === Infinity ? value : scale.place(value)));
    const at = (x, y) => [place(scales.x, x), place(scales.y, y)];
    const key = legend(chart.layers);
    const legendRows = Math.ceil(key.data.reduce((sum, item) => sum + 42 + 6.5 * item.name.length, 0) / width);
    const title = (text, position) => ({ type: "text", silent: true, style: { text, fill: "#222", fontSize: 12 }, ...position });
    return {
      animation: false,
      legend: key,
      tooltip: { confine: true },
      grid: { left: chart.y.name ? 28 : 8, right: 36, top: 14 + 28 * legendRows, bottom: 26, containLabel: true },
      graphic: [
        title(chart.x.name, { left: "center", bottom: 4 }),
        title(chart.y.name, { left: 2, top: "middle", rotation: Math.PI / 2 }),
      ],
      xAxis: axisOption(scales.x),
      yAxis: axisOption(scales.y),
      series: chart.layers.flatMap((layer) =>
        SHAPES[layer.shape](layer, TONES[layer.tone], at).map((series) => ({
          name: layer.name,
          color: TONES[layer.tone].color,
          tooltip: { formatter: ({ data }) => (data.mark ? tooltip(chart, scales, layer, data.mark) : "") },
          ...series,
        })),
      ),
    };
  }

  function rings(points) {
    return {
      id: "selection",
      type: "scatter",
      silent: true,
      clip: false,
      progressive: 0,
      z: 5,
      symbolSize: 13,
      itemStyle: { color: "transparent", borderColor: "#000", borderWidth: 1.5, opacity: 1 },
      data: points.map((point) => point.value),
    };
  }

  return [...document.querySelectorAll(".chart")].map((box) => {
    const chart = JSON.parse(box.nextElementSibling.textContent);
    chart.layers.forEach((layer) => (layer.marks = layer.marks.map((mark, i) => readMark(mark, layer.ids?.[i]))));
    if (chart.y.scale === "NAMED") {
      box.style.height = 110 + Math.min(chart.y.labels.length, MOST_NAMED_PLACES) * 32 + "px";
    }
    const plot = echarts.init(box, null, { renderer: "svg" });
    let rows = [];
    const draw = () => {
      plot.resize();
      const drawn = option(chart, plot.getWidth() || 500);
      rows = drawn.series.flatMap((series) => series.data.filter((item) => item.mark?.id));
      plot.setOption(drawn);
      plot.getZr().flush();
      box.querySelector("svg").setAttribute("viewBox", `0 0 ${plot.getWidth()} ${plot.getHeight()}`);
    };
    draw();
    window.addEventListener("resize", draw);
    return {
      box,
      isOnLegend: ([, y]) => y < plot.getOption().grid[0].top - 8,
      rows: () => rows.map((item) => ({ id: item.mark.id, pixel: plot.convertToPixel("grid", item.value) })),
      ring: (ids) => plot.setOption({ series: [rings(rows.filter((item) => ids.has(item.mark.id)))] }),
    };
  });
})();
