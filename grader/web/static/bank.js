// Searches the bank as the instructor types, and previews a question beside the list.

import { fetchPart } from "./page.js";
import "./reading.js";

const filters = document.getElementById("filters");
const picked = document.getElementById("picked");
const preview = document.getElementById("preview");
const ticked = new Set(); // Ticks outlive the search and the page that showed them.
let searchTimer;
let newestPreview = 0;

async function search(page) {
  const wish = () => `?${new URLSearchParams(new FormData(filters))}`;
  const asked = wish();
  const query = page ? `${asked}&page=${page}` : asked;
  const found = await fetchPart(query, "#found");
  if (asked !== wish()) return;
  history.replaceState(null, "", query);
  for (const box of found.querySelectorAll("[name=id]")) box.checked = ticked.has(box.value);
  document.getElementById("found").replaceWith(found);
  if (page) {
    found.focus({ preventScroll: true });
    found.scrollIntoView();
  }
}

async function showPreview(url, options) {
  const request = ++newestPreview;
  const fresh = await fetchPart(url, "#preview", options).catch(() => null);
  if (request !== newestPreview) return;
  preview.replaceChildren(...(fresh?.childNodes ?? ["The preview could not be loaded. Try again."]));
}

filters.addEventListener("input", () => {
  clearTimeout(searchTimer);
  searchTimer = setTimeout(search, 200);
});
filters.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});

if (filters.elements.q.value !== filters.elements.q.defaultValue) search(); // Typed before this script arrived.

picked.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-page]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  search(link.dataset.page);
});
picked.addEventListener("change", ({ target }) => {
  if (target.checked) ticked.add(target.value);
  else ticked.delete(target.value);
  document.getElementById("ticked").textContent = `${ticked.size} ticked`;
});
picked.addEventListener("formdata", ({ formData }) => {
  const all = new Set([...ticked, ...formData.getAll("id")]);
  formData.delete("id");
  for (const id of all) formData.append("id", id);
});

document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-preview]");
  // A narrow screen has no room for the pane, so there the link opens its own page.
  if (!link || event.ctrlKey || event.metaKey || !preview.offsetParent) return;
  event.preventDefault();
  if (picked.contains(link)) {
    picked.querySelector("[aria-current]")?.removeAttribute("aria-current");
    link.setAttribute("aria-current", "true");
  }
  await showPreview(link.href);
  preview.scrollTop = 0;
});

preview.addEventListener("submit", (event) => {
  if (event.target.closest("[data-leaves]")) return;
  event.preventDefault();
  showPreview(event.target.action, { method: "POST", body: new URLSearchParams(new FormData(event.target)) });
});
