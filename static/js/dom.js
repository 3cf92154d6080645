export const FIELDS = "input:not([type=hidden]), select, textarea";

// Strings among the children become text, never markup.
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(words, onclick) {
  return element("button", { type: "button", onclick }, words);
}

export function parse(html) {
  return new DOMParser().parseFromString(html, "text/html");
}

export const isTick = (field) => field.type === "checkbox" || field.type === "radio";

export function valueOf(field) {
  if (isTick(field)) return field.checked;
  return field.multiple ? [...field.selectedOptions].map((each) => each.value).join("\n") : field.value;
}

// What the server put there.
export function defaultOf(field) {
  if (isTick(field)) return field.defaultChecked;
  if (!field.options) return field.defaultValue;
  const chosen = [...field.options].filter((each) => each.defaultSelected).map((each) => each.value);
  return field.multiple ? chosen.join("\n") : (chosen.at(-1) ?? field.options[0]?.value ?? "");
}

export function fill(field, value) {
  if (isTick(field)) {
    field.checked = value;
  } else if (field.multiple) {
    for (const option of field.options) option.selected = value.split("\n").includes(option.value);
  } else {
    const isOffered = !field.options || [...field.options].some((each) => each.value === value);
    if (!isOffered) field.add(new Option(value, value)); // the server says if it will not do
    field.value = value;
  }
}

export const isEdited = (field) => valueOf(field) !== defaultOf(field);

export function labelOf(field) {
  return (field.ariaLabel ?? field.labels?.[0]?.textContent ?? field.name).trim();
}

export function reveal(node) {
  for (let each = node.closest("details"); each; each = each.parentElement.closest("details")) {
    if (!each.firstElementChild.contains(node)) each.open = true;
  }
}
