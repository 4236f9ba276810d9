// Shows the form that KNIME sent twice: as a new user meets it, and with the advanced settings.
import { JsonFormsDialog, controls, layouts, toRenderers } from "@knime/jsonforms";
import consola from "consola";
import { createApp, h } from "vue";

window.consola = consola;
const renderers = toRenderers({ renderers: [], controls: Object.values(controls), layouts: Object.values(layouts) });

/** The package has no switch for the advanced settings and no layout for a list, which becomes its first item. */
function drawable(element, advanced) {
  if (element.options?.isAdvanced && !advanced) {
    return [];
  }
  if (element.options?.detail) {
    return element.options.detail.map((inner) => ({ ...inner, scope: `${element.scope}/properties/0${inner.scope.slice(1)}` }));
  }
  return [{ ...element, elements: element.elements?.flatMap((child) => drawable(child, advanced)) }];
}

function withFirstItems(key, schema) {
  return schema?.items?.properties ? { type: "object", properties: { 0: schema.items } } : schema;
}

function show(text, advanced) {
  const form = JSON.parse(text);
  const provide = ({ scope, providedOptionName }, listener) =>
    (form.initialUpdates ?? [])
      .filter((update) => update.scope === scope && update.providedOptionName === providedOptionName)
      .forEach((update) => listener(update.values[0].value));
  const properties = {
    data: form.data,
    schema: JSON.parse(text, withFirstItems).schema,
    uischema: drawable(form.ui_schema, advanced)[0],
    renderers,
    onStateProviderListener: provide,
  };
  createApp(() => h(JsonFormsDialog, properties)).mount(document.body.appendChild(document.createElement("div")));
}

const text = await (await fetch("/form.json")).text();
show(text, false);
show(text, true);
