document.getElementById("print-slips").addEventListener("click", () => print());
