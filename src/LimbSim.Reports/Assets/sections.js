// A link to a section opens it, and so does printing.
(() => {
  "use strict";
  const open = hash => document.getElementById(hash.slice(1))?.closest("details")?.setAttribute("open", "");
  for (const link of document.querySelectorAll(".contents a")) link.addEventListener("click", () => open(link.hash));
  addEventListener("hashchange", () => open(location.hash));
  open(location.hash);

  let folded = [];
  addEventListener("beforeprint", () => {
    folded = [...document.querySelectorAll("details:not([open])")];
    for (const section of folded) section.open = true;
  });
  addEventListener("afterprint", () => folded.forEach(section => section.open = false));
})();
