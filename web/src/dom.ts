// Small helpers. Text goes into the page only as text, never as markup.

export function byId<Type extends Element>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

export function say(id: string, text: string): void {
  byId(id, HTMLElement).textContent = text;
}

export function onClick(id: string, action: () => void): void {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

type Attributes = Record<string, string | number>;

export function set<Type extends Element>(target: Type, attributes: Attributes): Type {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}

export function html(
  tag: string,
  attributes: Attributes,
  ...content: (Node | string)[]
): HTMLElement {
  const made = set(document.createElement(tag), attributes);
  made.append(...content);
  return made;
}

export function svg(tag: string, attributes: Attributes, text = ""): SVGElement {
  const made = set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  made.textContent = text;
  return made;
}

/** For a figure from the engine, which escapes all that it quotes. */
export function showFigure(place: Element, figure: string): void {
  place.replaceChildren(new DOMParser().parseFromString(figure, "image/svg+xml").documentElement);
}

export function download(name: string, type: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
