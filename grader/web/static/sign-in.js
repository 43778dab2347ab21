// Keeps trying while the server is busy, so that a hall of students need not type their passwords again.

const form = document.querySelector("main form");
const button = form.querySelector("button");

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  button.disabled = true;
  const body = new URLSearchParams(new FormData(form));
  for (;;) {
    const response = await fetch(location.href, { method: "POST", body, redirect: "manual" }).catch(() => null);
    if (response?.type === "opaqueredirect") return location.assign(form.closest("[data-next]").dataset.next);
    if (response && ![502, 503].includes(response.status)) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const notice = page.querySelector("[role=alert]");
      if (!notice) return form.submit();
      form.querySelector("[role=alert]")?.remove();
      form.prepend(notice);
      [button.disabled, button.textContent] = [false, "Sign in"];
      return form.elements.password.select();
    }
    button.textContent = response ? "The server is busy. Still trying…" : "No connection. Still trying…";
    await new Promise((resolve) => setTimeout(resolve, 1000 * (Number(response?.headers.get("Retry-After") ?? 2) + Math.random())));
  }
});
