// @ts-check
"use strict";

/** @typedef {[chapter: number, set: number, line: number]} Pointer */

/** @param {string} selector */
const one = selector => /** @type {HTMLElement} */ (document.querySelector(selector));
const root = document.documentElement;
const main = one("main");
const sections = [...main.querySelectorAll("section")];
const links = [...document.querySelectorAll("nav a")];
const placeKey = `dragoman-book-1-${root.dataset.book}`;
const themeKey = "dragoman-book-1-theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const rightward = main.dir === "rtl" ? -1 : 1;

/** Each line's HTML, by chapter, set and line. @type {string[][][]} */
const steps = JSON.parse(one("#steps").textContent ?? "");

/** @type {Pointer} */
let at = [0, 0, 0];
/** Puts the sentence being read back as it was. */
let leave = () => {};
/** @type {Touch | undefined} */
let touched;

/**
 * Reads a value, after storing a new one if that is given. A browser may refuse, and the book then just forgets.
 * @param {string} key
 * @param {string} [value]
 */
function stored(key, value) {
  try {
    if (value !== undefined) localStorage.setItem(key, value);
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {string | null | undefined} text
 * @returns {Pointer | undefined} Nothing if the book has no such line.
 */
function pointerIn(text) {
  const [chapter = -1, set = -1, line = -1] = /^#?(\d+)\.(\d+)\.(\d+)$/.exec(text ?? "")?.slice(1).map(Number) ?? [];
  return steps[chapter]?.[set]?.[line] === undefined ? undefined : [chapter, set, line];
}

/** @param {number} chapter @param {number} set */
const linesOf = (chapter, set) => steps[chapter]?.[set] ?? [];

/**
 * @param {number} way 1 for forward, -1 for back.
 * @returns {Pointer | undefined} The first line of the neighbouring sentence.
 */
function sentence(way) {
  const [chapter, set] = at;
  if (linesOf(chapter, set + way).length > 0) return [chapter, set + way, 0];
  const sets = steps[chapter + way];
  return sets && [chapter + way, way > 0 ? 0 : sets.length - 1, 0];
}

/**
 * @param {number} way
 * @returns {Pointer | undefined}
 */
function step(way) {
  const [chapter, set, line] = at;
  if (linesOf(chapter, set)[line + way] !== undefined) return [chapter, set, line + way];
  const next = sentence(way);
  return next && way < 0 ? [next[0], next[1], linesOf(next[0], next[1]).length - 1] : next;
}

/** @param {Pointer | undefined} pointer */
function show(pointer) {
  if (!pointer) return;
  const [chapter, set, line] = (at = pointer);
  const lines = linesOf(chapter, set);
  leave();
  sections.forEach((section, index) => (section.hidden = index !== chapter));
  links.forEach((link, index) => (link.ariaCurrent = index === chapter ? "true" : null));
  const element = one(`[data-ptr^="${chapter}.${set}."]`);
  const [restingPointer, resting] = [element.dataset.ptr, [...element.childNodes]];
  leave = () => {
    element.dataset.ptr = restingPointer;
    element.replaceChildren(...resting);
  };
  element.dataset.ptr = at.join(".");
  element.innerHTML = lines[line] ?? "";
  element.scrollIntoView({ block: "nearest" });

  one("#spoken").innerHTML = (lines[line] ?? "").replaceAll(/ class="[^"]*"/g, "");
  one("#dots").innerHTML = lines.map((_, index) => (index <= line ? '<i class="done"></i>' : "<i></i>")).join("");
  one("#place").textContent = `Chapter ${chapter + 1}/${steps.length} · step ${line + 1}/${lines.length}`;
  one("#previous").ariaDisabled = String(!step(-1));
  one("#next").ariaDisabled = String(!step(1));
  stored(placeKey, at.join("."));
}

/** A pointer in the address counts once. Left there, it would beat the remembered place at the next visit. */
function followAddress() {
  const pointer = pointerIn(location.hash);
  if (pointer) history.replaceState(null, "", location.href.split("#")[0]);
  return pointer;
}

/** @param {string | null} theme */
function showTheme(theme) {
  if (theme) root.dataset.theme = theme;
  one("#theme").ariaPressed = String(root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);
}

addEventListener("keydown", event => {
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || one("nav").matches(":popover-open")) return;
  /** @type {Record<string, Pointer | undefined>} */
  const moves = { ArrowRight: step(rightward), ArrowLeft: step(-rightward), ArrowDown: sentence(1), ArrowUp: sentence(-1) };
  if (!(event.key in moves)) return;
  event.preventDefault();
  show(moves[event.key]);
});

main.addEventListener("click", event => {
  const element = /** @type {Element} */ (event.target).closest("[data-ptr]");
  const pointer = pointerIn(element?.getAttribute("data-ptr"));
  // Whoever selects words wants to copy them or look them up.
  if (!pointer || getSelection()?.isCollapsed === false) return;
  show(pointer[1] === at[1] ? step(1) : [pointer[0], pointer[1], 0]);
});
// Quick clicks are steps, and must not select a word.
main.addEventListener("mousedown", event => {
  if (event.detail > 1) event.preventDefault();
});

main.addEventListener("touchstart", event => (touched = event.touches.length === 1 ? event.touches[0] : undefined), { passive: true });
main.addEventListener("touchend", event => {
  const end = event.changedTouches[0];
  if (!touched || !end || (visualViewport?.scale ?? 1) > 1.01) return;
  const [across, down] = [end.clientX - touched.clientX, end.clientY - touched.clientY];
  if (Math.abs(across) > 40 && Math.abs(across) > 2 * Math.abs(down)) show(step(-Math.sign(across) * rightward));
});

links.forEach((link, chapter) => link.addEventListener("click", event => {
  event.preventDefault();
  one("nav").hidePopover();
  show([chapter, 0, 0]);
}));
one("#previous").addEventListener("click", () => show(step(-1)));
one("#next").addEventListener("click", () => show(step(1)));
one("#theme").addEventListener("click", () => {
  const theme = one("#theme").ariaPressed === "true" ? "light" : "dark";
  stored(themeKey, theme);
  showTheme(theme);
});
systemIsDark.addEventListener("change", () => showTheme(null));
addEventListener("hashchange", () => show(followAddress()));

history.scrollRestoration = "manual";
root.classList.add("reading");
showTheme(stored(themeKey));
show(followAddress() ?? pointerIn(stored(placeKey)) ?? at);
