// The steps of a launch that happen in the browser, often inside an LMS's frame.

// An LMS that names its storage will answer, but a slow phone may still be loading its page.
const PATIENCE_MS = 10_000;
const isFramed = window.top !== window;

// One request to the LMS's platform storage. Only the origin that the administrator registered is told or believed.
function askStorage({ frame, origin, key }, subject, value) {
  return new Promise((resolve) => {
    const id = `${key}-${subject}`;
    addEventListener("message", ({ origin: sender, data }) => {
      if (sender === origin && data?.message_id === id && data.subject === `${subject}.response`) {
        resolve(data.error ? null : data);
      }
    });
    setTimeout(() => resolve(null), PATIENCE_MS);
    try {
      const host = isFramed ? parent : opener;
      (frame === "_parent" ? host : host.frames[frame]).postMessage({ subject, message_id: id, key, value }, origin);
    } catch {
      resolve(null);
    }
  });
}

function hasCookie(name) {
  try {
    return document.cookie.includes(`${name}=`);
  } catch {
    return false;
  }
}

const login = document.querySelector("#login");
if (login) {
  const { key, frame, proof } = login.dataset;
  const isKept = hasCookie(key) || (frame && (await askStorage(login.dataset, "lti.put_data", proof)));
  if (isKept || !isFramed) {
    location.replace(login.dataset.next);
  } else {
    login.hidden = true;
    document.querySelector("#own-window").hidden = false;
  }
}

const recall = document.querySelector("#recall");
if (recall) {
  recall.elements.proof.value = (await askStorage(recall.dataset, "lti.get_data"))?.value ?? "";
  recall.submit();
}

const atOnce = document.querySelector(isFramed ? "[data-submit=always]" : "[data-submit]");
if (!isFramed) document.querySelector("[data-stay-if-unframed]")?.removeAttribute("target");
atOnce?.submit();
