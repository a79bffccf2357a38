// Back and Forward return to a page as it was left: scrolled, unfolded and focused.

const MOST_VISITS_KEPT = 100;
const visits = new Map();
let visit = null;
let focused = null;

const scrollers = () => [view.parentElement, view.querySelector(".scroller"), inspector];

function leave() {
  visits.delete(visit);
  visits.set(visit, {
    scrolls: scrollers().map((each) => [each?.scrollLeft, each?.scrollTop]),
    explanation: inspector.hidden ? null : inspector.firstChild,
    focused: pressed ?? focused,
  });
  if (visits.size > MOST_VISITS_KEPT) visits.delete(visits.keys().next().value);
}

// A page is made afresh, so the element may have a successor.
function successorOf(element) {
  if (!element || element.isConnected) return element;
  const href = element.getAttribute("href");
  return element.id ? byId(element.id) : [...view.querySelectorAll("a")].find((each) => each.getAttribute("href") === href);
}

function arrive() {
  if (!history.state) history.replaceState(Math.random(), "");
  visit = history.state;
  pressed = null;
  route();
  const left = visits.get(visit);
  if (!left) return;
  if (left.explanation) inspector.replaceChildren(left.explanation);
  const element = successorOf(left.focused);
  if (element?.matches("td[id]")) moveTo(element);
  else element?.focus({ preventScroll: true });
  scrollers().forEach((each, at) => each?.scrollTo(...left.scrolls[at]));
}

// What was clicked to leave the page, which not every browser focuses.
let pressed = null;
document.addEventListener("click", (event) => { pressed = event.target.closest("main a, aside a, td[id]"); }, true);
document.addEventListener("focusin", (event) => {
  if (!event.target.closest("header")) [focused, pressed] = [event.target, null];
});
window.addEventListener("hashchange", () => {
  leave();
  arrive();
});
arrive();
document.body.dataset.ready = "";
