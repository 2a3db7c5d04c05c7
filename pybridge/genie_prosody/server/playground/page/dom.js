// Making and replacing elements. Text is only ever added as text.

export const byId = (id) => document.getElementById(id);

/** Attributes that start with "on" are listeners, and those that are false or null are left out. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (name.startsWith("aria-")) made.setAttribute(name, value);
    else if (value !== false && value != null) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...shown(children));
  return made;
}

export function button(attributes, ...children) {
  return element("button", { type: "button", ...attributes }, ...children);
}

/** For the server's own drawings, in which it has escaped all text. */
export function drawing(svg) {
  const holder = document.createElement("template");
  holder.innerHTML = svg;
  return holder.content;
}

/** The focus, and what was unfolded, pass to the new elements with the same data-key. */
export function refill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  const open = new Set(
    [...parent.querySelectorAll("[open][data-key]")].map((one) => one.dataset.key),
  );
  parent.replaceChildren(...shown(children));
  const keyed = [...parent.querySelectorAll("[data-key]")];
  for (const one of keyed) if (open.has(one.dataset.key)) one.open = true;
  keyed.find((one) => one.dataset.key === focused)?.focus({ preventScroll: true });
}

function shown(children) {
  return children.flat(Infinity).filter((child) => child || child === 0);
}
