// Small conveniences that every page may use. Each page works without them.

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !confirm(question)) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}, true);

for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", async () => {
    const source = document.getElementById(button.dataset.copy);
    source.select();
    // The clipboard API needs HTTPS, which a server on a lab's network may not have.
    await (navigator.clipboard?.writeText(source.value) ?? document.execCommand("copy"));
    button.textContent = "Copied";
  });
}

const resend = document.querySelector("[data-resend]");
if (resend) setTimeout(() => HTMLFormElement.prototype.submit.call(resend), 1000 * (Number(resend.dataset.resend) + Math.random()));

const zones = document.querySelector("[data-guess-time-zone] [name=time_zone]");
if (zones?.value === "UTC" && !document.querySelector("[role=alert]")) {
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone.replace("Calcutta", "Kolkata");
  if ([...zones.options].some((option) => option.value === own)) zones.value = own;
}

// Whatever scrolls sideways must be reachable by keyboard.
function markScrollers() {
  for (const box of document.querySelectorAll(".scroll, math[display=block]")) {
    if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
  }
}
new ResizeObserver(markScrollers).observe(document.body);
document.fonts.addEventListener("loadingdone", markScrollers);

export async function fetchPart(url, selector, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return new DOMParser().parseFromString(await response.text(), "text/html").querySelector(selector);
}

const live = document.querySelector("#live[data-refresh]");
async function refresh() {
  try {
    if (document.hidden || live.contains(document.activeElement)) return;
    const fresh = await fetchPart(location.href, "#live");
    const across = live.querySelector(".scroll")?.scrollLeft;
    if (fresh) live.replaceChildren(...fresh.childNodes);
    else if ("reloadWhenGone" in live.dataset) location.reload();
    live.querySelector(".scroll")?.scrollTo(across, 0);
  } catch {
    // The page says when it was last brought up to date.
  } finally {
    setTimeout(refresh, live.dataset.refresh * 1000);
  }
}
if (live) setTimeout(refresh, live.dataset.refresh * 1000);
