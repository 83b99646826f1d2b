// Small helpers. Text goes into the page only as text, never as markup.

export function byId<Type extends Element>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no ${id}`);
  return found;
}

/** An unchanged text is left alone, or a screen reader would read it out again. */
export function say(id: string, text: string): void {
  const place = byId(id, HTMLElement);
  if (place.textContent !== text) place.textContent = text;
}

export function show(id: string, isShown: boolean): void {
  byId(id, HTMLElement).hidden = !isShown;
}

export function enable(id: string, isEnabled: boolean): void {
  byId(id, HTMLElement).toggleAttribute("disabled", !isEnabled);
}

export function press(id: string, isPressed: boolean): void {
  set(byId(id, HTMLElement), { "aria-pressed": String(isPressed) });
}

/** An unchanged value is left alone, or the caret would jump. */
export function fill(id: string, value: string): void {
  const field = byId(id, HTMLElement) as HTMLInputElement;
  if (field.value !== value) field.value = value;
}

/** Returns a function that moves the focus nearby, if the control that has it now goes away. */
export function keepingFocus(): () => void {
  const controls = "button:enabled, textarea, [tabindex='0']";
  const isUsable = (own: Element) => own.getClientRects().length > 0 && !own.matches(":disabled");
  const focused = document.activeElement ?? document.body;
  // A button hands the focus to what it controls, since Enter would press a button beside it.
  const controlled = document.getElementById(focused.getAttribute("aria-controls") ?? "");
  const around: Element[] = controlled ? [controlled] : [];
  for (let own = focused.parentElement; own; own = own.parentElement) around.push(own);
  return () => {
    if (isUsable(focused) || ![focused, document.body, null].includes(document.activeElement))
      return;
    const usableIn = (own: Element) =>
      [...own.querySelectorAll<HTMLElement>(controls)].filter(isUsable);
    const nearest = around.map(usableIn).find((all) => all.length > 0) ?? [];
    const pressed = nearest.find((own) => own.matches("[aria-pressed=true]"));
    (pressed ?? nearest.at(-1))?.focus({ preventScroll: true });
  };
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

/** Lets a drawing grow with the page's text, and returns the room in the drawing's own units. */
export function fitted(drawing: SVGSVGElement): { width: number; height: number; zoom: number } {
  const zoom = Number.parseFloat(getComputedStyle(document.documentElement).fontSize) / 15;
  const box = drawing.getBoundingClientRect();
  const [width, height] = [box.width / zoom, box.height / zoom];
  set(drawing, { viewBox: `0 0 ${width} ${height}` });
  return { width, height, zoom };
}

/** For a figure from the engine, which escapes all that it quotes. */
export function showFigure(place: Element, figure: string): void {
  place.replaceChildren(new DOMParser().parseFromString(figure, "image/svg+xml").documentElement);
}

export function download(name: string, content: string): void {
  // A browser would add ".txt" to the name of a plain text.
  const type = name.endsWith(".svg") ? "image/svg+xml" : "application/octet-stream";
  const href = URL.createObjectURL(new Blob([content], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
