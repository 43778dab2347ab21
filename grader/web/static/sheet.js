// A homework or practice question; also a finished attempt, whose page sends anything still waiting.

import { connect, sheetOf, textOf, trackVisits } from "./answers.js";
import { Saver } from "./saving.js";
import { startTimer } from "./timer.js";

const root = document.querySelector("[data-attempt]");
const saver = new Saver(root);

if (!saver.finished) {
  connect(saver);
  trackVisits(saver)(sheetOf(root.querySelector("[data-part]")));
  if (document.getElementById("timer")) startTimer(saver);

  // Leaving while offline would show the browser's error page, so go only once the answers are saved.
  let cleared = false;
  root.addEventListener("submit", async (event) => {
    if (cleared) return;
    event.preventDefault();
    if (!(await saver.flush()) || !navigator.onLine || cleared) return;
    cleared = true;
    for (const was of root.querySelectorAll("[name^=was-]")) was.value = textOf(was.closest("[data-part]"));
    setTimeout(() => {
      if (event.submitter) delete event.submitter.dataset.confirm;
      root.requestSubmit(event.submitter);
    });
    setTimeout(() => (cleared = false), 3000);
  });
}
